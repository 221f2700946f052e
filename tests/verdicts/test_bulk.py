"""The short cuts that many rows and elements take change no result."""

import random

import kantava
import numpy as np
import pytest
from kantava.formula.values import MANY, select
from kantava.model.read import read_model
from kantava.verdicts.run import audit_model
from support import EXAMPLES, member, model, row

DURATIONS = ("permanent", "medium-term", "short-term")


@pytest.mark.parametrize("share", [0.01, 0.5, 0.99])
def test_select_is_where(share):
    draw = np.random.default_rng(1)
    mask, values = draw.random(2 * MANY) < share, draw.choice([-0.0, 1.5, np.nan, np.inf, -np.inf], (2, 2 * MANY))
    for first, second in (values, (values[0], np.float64("-inf")), (np.float64(2), np.float64("nan"))):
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
