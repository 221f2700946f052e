"""What must hold for any joint, and its failure modes against a calculation of their own."""

import random
from itertools import pairwise
from math import cos, pi, radians, sin, sqrt

import kantava
import pytest
from hypothesis import given
from hypothesis import strategies as st
from joint_support import ALONE, assert_values, fastener, joint, part, steel
from support import checks_of, model, near, values, verdicts

WOODS = {"C24": (350, 1.35), "GL30c": (390, 1.35), "Kerto-S": (480, 1.30), "D30": (530, 0.90)}
"""The density, and the constant of k_90."""
woods = st.builds(part, st.sampled_from(list(WOODS)), st.integers(20, 200), st.integers(0, 360), h=st.just("900 mm"))
plates = st.builds(steel, st.integers(2, 30))
panels = st.builds(part, st.sampled_from(["OSB/3", "plywood-birch"]), st.integers(9, 30))
pins = st.builds(fastener, st.sampled_from(["dowel", "bolt"]), st.integers(6, 30), washer=st.just("70 mm"))
stacks = st.one_of(
    st.tuples(woods, woods | plates | panels),
    st.tuples(woods, woods | plates | panels, woods),
    st.tuples(plates, woods, plates),
    st.tuples(woods, plates, woods, plates, woods),
)


def audited(elements, audit=kantava.audit, **top):
    named = [element | {"id": str(index)} for index, element in enumerate(elements)]
    return [checks_of(element) for element in audit(model(*named, **top))["elements"]]


def laterals(elements):
    return [values(checks["fasteners_lateral"]) for checks in audited(elements)]


@given(
    st.sampled_from([fastener("dowel", 12), fastener("bolt", 20), fastener("nail", 4, 110)]),
    st.sampled_from(["C24", "CLT-C24"]),
    st.integers(1, 30),
    st.integers(10, 500),
    st.floats(0, 360),
    st.floats(0, 360),
)
def test_effective_number_never_exceeds_the_number(pin, material, n, a_1, first, second):
    angles = [(first, second), *((angle, angle) for angle in (first, 0, 90, 135, 180, 270, 360))]
    keys = {"fastener": pin, "per_row": n, "a_1": f"{a_1} mm"}
    elements = [joint(*(part(material, 60, round(angle, 3)) for angle in pair), **keys) for pair in angles]
    assert all(0 < found["n_ef"] <= n for found in laterals(elements))


@given(pins, stacks, st.sampled_from([{"F": 10}, {"F": -10, "V": 3, "M": 1}]))
def test_reversing_the_parts_changes_nothing(pin, parts, load):
    keys = {
        "fastener": pin,
        "load": load,
        "a_4_t": "80 mm",
        "plate": {"width": "400 mm", "e_1": "60 mm", "e_2": "60 mm"},
    }
    forward, backward = audited([joint(*parts, **keys), joint(*parts[::-1], **keys)], verdicts)
    assert forward["fasteners_lateral"]["utilisation"] > 0
    for name, found in forward.items():
        assert found["status"] == backward[name]["status"], name
        assert (found["utilisation"] or 0) == near(backward[name]["utilisation"] or 0), name


@given(pins, woods, st.booleans())
def test_capacity_is_continuous_from_thin_to_thick_plates(pin, wood, double):
    d = int(pin["d"].split()[0])
    ratios = (0.3, 0.5, 0.5001, 0.75, 0.9999, 1.0, 1.2)
    elements = [joint(steel(r * d), wood, *[steel(r * d)] * double, fastener=pin, rope_effect=False) for r in ratios]
    thinner, thin, above, middle, below, thick, thicker = (found["F_v_Rk"] for found in laterals(elements))
    assert (thinner, above) == near((thin, thin)) and (below, thicker) == near((thick, thick))
    assert middle == near((thin + thick) / 2)


def embedment(material, d, angle):
    density, constant = WOODS[material]
    return (
        0.082
        * (1 - 0.01 * d)
        * density
        / ((constant + 0.015 * d) * sin(radians(angle)) ** 2 + cos(radians(angle)) ** 2)
    )


def one_hinge(f, t, other, d, moment):
    """From equilibrium: the fastener is straight in a part of strength f and thickness t, and yields in the other."""
    a, b, c = f * d * (1 / 4 + f / (2 * other)), f * d * t / 2, -f * d * t * t / 4 - moment
    return f * d * (-b + sqrt(b * b - 4 * a * c)) / (2 * a)


def turning(f_1, t_1, f_2, t_2, d):
    """From equilibrium: the force at which the moments of the two parts at the shear plane cancel."""
    a = (1 / f_1 + 1 / f_2) / (4 * d)
    b, c = (t_1 + t_2) / 2, -d * (f_1 * t_1**2 + f_2 * t_2**2) / 4
    return (-b + sqrt(b * b - 4 * a * c)) / (2 * a)


def modes(shape, f_1, t_1, f_2, t_2, d, moment, roped):
    """The sets of modes that a joint has: one, or those of a thin and of a thick plate."""
    hinges = roped(1.15 * sqrt(4 * moment * d / (1 / f_1 + 1 / f_2)))
    in_1, in_2 = (roped(1.05 * one_hinge(*side, d, moment)) for side in ((f_1, t_1, f_2), (f_2, t_2, f_1)))
    crushed, loose = f_1 * t_1 * d, roped(1.15 * sqrt(2 * moment * f_1 * d))
    clamped = crushed, roped(one_hinge(f_1, t_1, float("inf"), d, moment)), roped(2.3 * sqrt(moment * f_1 * d))
    sets = {
        "12": [("abcdef", (crushed, f_2 * t_2 * d, roped(turning(f_1, t_1, f_2, t_2, d)), in_1, in_2, hinges))],
        "121": [("ghjk", (crushed, f_2 * t_2 * d / 2, in_1, hinges))],
        "1s1": [("fgh", clamped)],
        "s1": [("ab", (0.4 * crushed, loose)), ("cde", clamped)],
        "s1s": [("jk", (crushed / 2, loose)), ("lm", (crushed / 2, clamped[2]))],
    }
    return [dict(zip(letters, found, strict=True)) for letters, found in sets[shape]]


def drawn(shape, draw):
    """A random joint, and the values that it must give."""
    d, f_u, kind = draw.choice([6, 8, 12, 16, 24]), draw.choice([360, 800]), draw.choice(["dowel", "bolt"])
    specs = [(draw.choice(list(WOODS)), draw.choice([12, 20, 35, 60, 100, 220]), draw.randint(0, 360)) for _ in "12"]
    t_steel, axial = d * draw.choice([0.25, 0.6, 0.9, 1.5]), draw.choice([1000, 40000])
    layers = {"1": part(*specs[0]), "2": part(*specs[1]), "s": steel(t_steel)}
    keys = {"fastener": fastener(kind, d, f_u=f_u), "given": {"F_ax_Rk": f"{axial} N"}, **ALONE}
    keys |= {"plate": {"d_0": f"{d} mm"}} if "s" in shape else {}
    sides = [value for material, t, angle in specs for value in (embedment(material, d, angle), t)]
    sets = modes(shape, *sides, d, 0.3 * f_u * d**2.6, lambda j: j + min(axial / 4, 0.25 * j) * (kind == "bolt"))
    weight = min(1, max(0, 2 * t_steel / d - 1))
    if len(sets) == 2 and weight in (0, 1):
        sets = [sets[weight]]
    wanted = {f"F_v_{letter}": value for found in sets for letter, value in found.items()}
    wanted["F_v_Rk"] = (1 - weight) * min(sets[0].values()) + weight * min(sets[-1].values())
    wanted["failure_mode"] = "interpolated" if len(sets) == 2 else min(sets[0], key=sets[0].get)
    return joint(*(layers[letter] for letter in shape), **keys), wanted


@pytest.mark.parametrize(
    ("shape", "letters"), [("12", "abcdef"), ("121", "ghjk"), ("1s1", "fgh"), ("s1", "abcde"), ("s1s", "jklm")]
)
def test_failure_modes_against_equilibrium(shape, letters):
    draw = random.Random(shape)
    elements, expected = zip(*(drawn(shape, draw) for _ in range(150)), strict=True)
    for found, wanted in zip(laterals(elements), expected, strict=True):
        assert_values(found, wanted, 1e-9)
    assert {wanted["failure_mode"] for wanted in expected} >= set(letters)


@given(st.integers(1, 5), st.integers(2, 5), st.integers(-30, 30), st.integers(-30, 30), st.integers(0, 180))
def test_largest_fastener_force_against_a_sum_over_the_group(rows, per_row, f, v, angle):
    element = joint(part(angle=angle), part(angle=angle), rows=rows, per_row=per_row, load={"F": f, "V": v, "M": 2})
    points = [(120 * (i - (per_row - 1) / 2), 60 * (j - (rows - 1) / 2)) for i in range(per_row) for j in range(rows)]
    polar, turn = sum(x * x + y * y for x, y in points), angle * pi / 180
    along, across = (f * cos(turn) - v * sin(turn)) / len(points), (f * sin(turn) + v * cos(turn)) / len(points)
    largest = max(sqrt((along - 2000 * y / polar) ** 2 + (across + 2000 * x / polar) ** 2) for x, y in points)
    assert values(audited([element])[0]["fasteners_moment"])["F_fastener"] == near(largest)


def test_a_batch_gives_what_each_joint_gives_alone():
    nail = fastener("nail", 4, 90, d_h="9 mm")
    elements = [joint(), joint(steel(3), part(), fastener=nail), joint(part(), part("OSB/3", 12), fastener=nail)]
    elements += [joint(part(), steel(), load={"F": 5, "M": 1}), joint(part("CLT-C24"), steel(), a_1=None)]
    for element, together in zip(elements, audited(elements), strict=True):
        for name, alone in audited([element])[0].items():
            assert together[name] | {"steps": []} == alone | {"steps": []}


def test_a_thicker_part_never_weakens_a_joint():
    capacities = [found["F_v_Rk"] for found in laterals([joint(part(t=t), part(), part()) for t in range(10, 130, 10)])]
    assert all(first <= second for first, second in pairwise(capacities))
    assert capacities[0] < capacities[5] == capacities[-1]
