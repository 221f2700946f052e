"""What must hold for any member."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from kantava.evaluation import chunks
from support import member, model, near, row, verdicts

FORCES = ("N", "V_y", "V_z", "M_y", "M_z", "T")
DURATIONS = ("permanent", "long-term", "medium-term", "short-term", "instantaneous")
LENGTHS = ("b", "h", "length", "buckling_length_y", "buckling_length_z")
packs = st.sampled_from(["EN", "FI", "FI-2009", "RIL-205-1-2017", "RIL-205-1-2009"]).map(lambda name: [name])
force = st.one_of(st.just(0.0), st.integers(-4000, 4000).map(lambda n: n / 100))
rows = st.lists(
    st.fixed_dictionaries(
        {"duration": st.sampled_from(DURATIONS), "combination": st.sampled_from("ABC"), **dict.fromkeys(FORCES, force)}
    ),
    min_size=1,
    max_size=5,
)


def sections(materials=("C24", "D40", "GL30c", "Kerto-S")):
    lengths = {key: st.integers(30, 600) if key in "bh" else st.integers(300, 9000) for key in LENGTHS}
    return st.fixed_dictionaries(
        {
            "material": st.sampled_from(materials),
            "lateral_restraint": st.sampled_from(["ends", "continuous", "1200 mm"]),
            **{key: length.map(lambda mm: f"{mm} mm") for key, length in lengths.items()},
        }
    )


def build(section, forces, change=lambda key, value: value):
    return member(*(row(**{k: change(k, v) if k in FORCES else v for k, v in r.items()}) for r in forces), **section)


def judged(*elements, packs):
    return verdicts(model(*elements, packs=packs))["elements"]


def outcomes(element):
    return {check["id"]: (check["status"], check["utilisation"]) for check in element["checks"]}


def results(element, packs):
    return outcomes(judged(element, packs=packs)[0])


def same(found):
    return {name: (status, use and near(use, 1e-9)) for name, (status, use) in found.items()}


@given(sections(), rows, packs, st.sets(st.sampled_from(FORCES[1:]), min_size=1))
def test_sign_of_a_moment_or_shear_force_changes_nothing(section, forces, packs, flipped):
    mirrored = build(section, forces, lambda key, value: -value if key in flipped else value)
    assert results(mirrored, packs) == results(build(section, forces), packs)


@given(sections(), rows, packs)
def test_other_units_give_the_same(section, forces, packs):
    metres = section | {key: f"{int(section[key][:-3]) / 1000} m" for key in LENGTHS}
    newtons = build(metres, forces, lambda key, v: f"{v * 1e6} Nmm" if key[0] in "MT" else f"{v / 1000} MN")
    assert results(newtons, packs) == same(results(build(section, forces), packs))


@given(sections(), rows, packs, st.floats(1, 20))
def test_larger_forces_never_lower_a_utilisation(section, forces, packs, scale):
    larger = results(build(section, forces, lambda _, value: value * scale), packs)
    for name, (_, use) in results(build(section, forces), packs).items():
        assert use is None or larger[name][1] >= use * (1 - 1e-12)


@given(sections(), rows, packs)
def test_removing_an_input_never_turns_a_failure_into_a_pass(section, forces, packs):
    element = build(section, forces)
    lesser = [{k: v for k, v in element.items() if k != key} | {"id": key} for key in (*section, "forces")]
    whole, *others = judged(element, *lesser, packs=packs)
    others += verdicts(model(element, packs=packs, service_class=None))["elements"]
    assert whole["status"] != "fail" or {other["status"] for other in others} <= {"fail", "incomplete"}


@given(sections(), rows, packs)
def test_a_combination_alone_gives_what_it_gives_in_bulk(section, forces, packs):
    names = {r["combination"] for r in forces}
    alone = [results(build(section, [r for r in forces if r["combination"] == name]), packs) for name in names]
    for name, (status, use) in results(build(section, forces), packs).items():
        if status != "incomplete":
            assert (use or 0) == near(max(found[name][1] or 0 for found in alone), 1e-12)


@given(st.lists(st.tuples(sections(), rows), min_size=2, max_size=5), packs)
def test_neither_neighbours_nor_chunks_change_an_element(parts, packs):
    elements = [build(section, forces) | {"id": str(n)} for n, (section, forces) in enumerate(parts)]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(chunks, "CHUNK", 2)
        together = judged(*elements, packs=packs)
    for element, found in zip(elements, together, strict=True):
        (alone,) = judged(element, packs=packs)
        assert (outcomes(found), found["assumptions"]) == (same(outcomes(alone)), alone["assumptions"])


@given(sections(["C24", "D40"]), force, force, packs)
def test_solid_member_on_its_side_has_the_same_highest_utilisation(section, about_y, about_z, packs):
    upright = member(row(M_y=about_y, M_z=about_z), **section)
    turned = member(row(M_y=about_z, M_z=about_y), **section | {"b": section["h"], "h": section["b"]})
    first, second = (max(use or 0 for _, use in results(e, packs).values()) for e in (upright, turned))
    assert first == near(second, 1e-9)
