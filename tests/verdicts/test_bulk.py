"""The short cuts that many rows and elements take change no result."""

import copy
import random

import kantava
import numpy as np
import pytest
from kantava.evaluation import chunks, scan
from kantava.formula.values import MANY, select
from kantava.model.read import read_model
from kantava.verdicts.run import audit_model
from support import EXAMPLES, find, member, model, near, row, verdicts, write

DURATIONS = ("permanent", "medium-term", "short-term")


@pytest.mark.parametrize("share", [0.01, 0.5, 0.99])
def test_select_is_where(share):
    draw = np.random.default_rng(1)
    mask, values = draw.random(2 * MANY) < share, draw.choice([-0.0, 1.5, np.nan, np.inf, -np.inf], (2, 2 * MANY))
    for first, second in (
        values,
        (values[0], np.float64("-inf")),
        (values[0], np.float64(0)),
        (np.float64(2), np.float64("nan")),
    ):
        assert select(mask, first, second).tobytes() == np.where(mask, first, second).tobytes()


def without_steps(element):
    checks = [{k: v for k, v in check.items() if k not in ("steps", "diagram")} for check in element["checks"]]
    return {key: value for key, value in element.items() if key not in ("envelope")} | {"checks": checks}


def drawn(number, draw):
    rows = [
        row(
            DURATIONS[case % 3],
            f"C{case}",
            x=f"{x / 10} m",
            **{key: draw.randint(-9, 9) for key in ("N", "V_z", "M_y")},
        )
        for case in range(12)
        for x in range(10)
    ]
    keys = {"material": draw.choice(["C24", "GL30c", "Kerto-S"]), "b": draw.choice(["45 mm", "100 mm", "100 m"])}
    keys |= {"length": "3 m", "buckling_length_y": "3 m", "buckling_length_z": draw.choice(["1 m", "3 m", None])}
    return member(*rows, id=f"M{number}", lateral_restraint=draw.choice(["ends", "top", "1 m"]), **keys)


def test_many_rows_without_steps_give_what_each_element_gives_alone():
    draw = random.Random(1)
    elements = [drawn(number, draw) for number in range(MANY // 120 + 2)]
    together = audit_model(read_model(model(*elements)), steps=(), described=True)["elements"]
    assert len({element["status"] for element in together}) > 2
    for element, found in zip(elements, together, strict=True):
        assert without_steps(found) == without_steps(kantava.audit(model(element))["elements"][0])


@pytest.mark.parametrize("name", ["beams", "clt-wall", "roof-beams", "tables"])
def test_an_audit_leaves_the_model_as_it_was(name):
    read = read_model(EXAMPLES / f"{name}.yaml")
    first, second = audit_model(read), audit_model(read, steps=(), described=True)
    assert list(map(without_steps, first["elements"])) == list(map(without_steps, second["elements"]))
    with pytest.raises(TypeError):
        read.elements[0].values["b"] = None
    with pytest.raises(AttributeError):
        read.elements[0].forces = None


@pytest.mark.parametrize("name", ["floor-with-holes", "joints-in-fire", "moment-joints", "roof-beams", "clt-wall"])
def test_the_shortcuts_of_large_tables_change_no_bit(monkeypatch, name):
    plain = verdicts(EXAMPLES / f"{name}.yaml")
    monkeypatch.setattr(scan, "MANY", 0)
    monkeypatch.setattr(chunks, "CHUNK", 150)
    assert verdicts(EXAMPLES / f"{name}.yaml") == plain


@pytest.mark.parametrize("failing", [0, 2 * MANY + 7, 3 * MANY - 1])
def test_one_row_among_many_fails_under_its_own_duration(tmp_path, monkeypatch, failing):
    """150 kN on 100 x 200 mm of C24 is 7.5 MPa, which passes unless it is permanent: 0.6 * 14.5 / 1.3 = 6.69 MPa."""
    monkeypatch.setattr(chunks, "CHUNK", MANY + 1)
    lines = [f"M,C{n // 8},{DURATIONS[1 + n // 8 % 2]},150" for n in range(3 * MANY)]
    lines[failing] = "M,odd,permanent,150"
    write(tmp_path / "f.csv", "\n".join(["element,combination,duration,N [kN]", *lines]))
    content = model(member(), tables=[{"file": "f.csv", "holds": "forces"}])
    found = find(verdicts(write(tmp_path / "m.yaml", content)), "M", "tension")
    assert (found["status"], found["combination"]) == ("fail", "odd")
    assert found["utilisation"] == near(7.5 / (0.6 * 14.5 / 1.3))


def test_changing_a_trace_does_not_reach_the_next():
    content = model(member(row(N=10)))
    before = copy.deepcopy(first := kantava.audit(content))
    for step in find(first, "M", "tension")["steps"]:
        step["cite"]["clause"] = step["title"] = "changed"
    assert kantava.audit(content) == before
