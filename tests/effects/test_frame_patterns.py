"""Imposed loads on frames, placed part by part."""

import os
import random
from itertools import product

import kantava
import pytest
from frame_support import I_Y, E, bar, envelope, frame, line, point, rod
from kantava.effects.frames import placing
from support import ACTIONS, find, near, values, verdicts

SEEDS = int(os.environ.get("KANTAVA_SEEDS", 3))
FIXED_Q = {"actions": ACTIONS | {"Q": ACTIONS["Q"] | {"given": {"span_by_span": False}}}}


def two_spans(action="Q", **keys):
    nodes, supports = {"A": (0, 0), "B": (4, 0), "C": (8, 0)}, {"A": "pinned", "B": "roller", "C": "roller"}
    return frame(nodes, supports, [bar("ABC")], line("ABC", action=action), **keys)


def test_one_loaded_span_gives_the_greatest_sagging_and_deflection():
    trace = kantava.audit(two_spans())
    assert envelope(trace, "ABC", "M_y") == (near(-1.5 * 16 / 8), near(1.5 * 16 * (7 / 16 * 0.4 - 0.08)))
    found = find(trace, "ABC", "deflection_inst")
    assert values(found)["w_k"] == near(0.00915 * 4000**4 / (E * I_Y))
    assert found["combination"] in ("Q (Q on ABC A-B)", "Q (Q on ABC B-C)")


@pytest.mark.parametrize("model", [two_spans("W"), two_spans(top=FIXED_Q)])
def test_other_actions_stand_on_every_span(model):
    assert envelope(kantava.audit(model), "ABC", "M_y")[1] == near(1.5 * 16 * (3 / 8 * 0.4 - 0.08))


@pytest.mark.parametrize("seed", range(3))
def test_the_envelope_is_that_of_every_pattern(seed):
    draw = random.Random(seed)
    a, b, h = draw.uniform(3, 6), draw.uniform(7, 12), draw.uniform(2, 4)
    nodes = {"A": (0, 0), "B": (a, 0), "C": (b, 0), "D": (0, h), "E": (a, h), "F": (b, h), "G": (0, 6), "H": (a, 6)}
    members = [bar(name) for name in ("ADG", "BEH", "CF", "DE", "EF", "GH")]
    loads = [line(name, f"{draw.uniform(1, 5):.2f} kN/m", "Q") for name in ("DE", "EF", "GH")]
    loads.append(point("H", "2 kN", "Q", direction="+X"))

    def audited(*chosen, **keys):
        supports = dict.fromkeys("ABC", "fixed")
        return verdicts(frame(nodes, supports, members, *chosen, line("DE"), factors={"G": 1, "Q": 1}, **keys))

    whole = audited(*loads)
    subsets = ([load for load, on in zip(loads, mask, strict=True) if on] for mask in product((0, 1), repeat=4))
    each = [audited(*subset, point("A", action="Q"), top=FIXED_Q) for subset in subsets]
    for member, force in product(members, ("N", "V_z", "M_y")):
        lows, highs = zip(*(envelope(trace, member["id"], force) for trace in each), strict=True)
        margin = 0.01 * max(-min(lows), max(highs))
        assert envelope(whole, member["id"], force) == pytest.approx((min(lows), max(highs)), abs=margin)


def storeys(seed):
    """Two bays in a plane or one in space, with or without rods, and with imposed loads on five parts."""
    draw, space, braced = random.Random(seed), seed % 3 == 2, seed % 2
    a, b, h = draw.uniform(3, 5), draw.uniform(7, 10), draw.uniform(2.5, 3.5)
    plan = {"A": (0, 0), "B": (a, 0), "C": (a, 4), "D": (0, 4)} if space else {"A": (0,), "B": (a,), "C": (b,)}
    levels = range(2 if space else 3)
    nodes = {f"{name}{level}": (*place, level * h) for name, place in plan.items() for level in levels}
    rows = ["AB", "BC", "CD", "DA"] if space else ["AB", "BC"]

    def member(first, last, depth, **keys):
        sizes = {"b": f"{draw.uniform(110, 150):.0f} mm", "h": f"{draw.uniform(*depth):.0f} mm", "material": "GL30c"}
        lengths = {"buckling_length_y": "4 m", "buckling_length_z": "3 m", "lateral_restraint": "ends"}
        return bar(first + last, nodes=[first, last], **sizes, **lengths, **keys)

    posts = [member(f"{name}{level - 1}", f"{name}{level}", (150, 240)) for name in plan for level in levels[1:]]
    beams = [member(f"{p}{level}", f"{q}{level}", (280, 400)) for p, q in rows for level in levels[1:]]
    rods = [
        rod(f"{p}{q}{level}", nodes=[f"{p}{level - 1}", f"{q}{level}"], size="M12")
        for p, q in ("AB", "BA") * braced
        for level in levels[1:]
    ]
    loads = [line(beam["id"], f"{draw.uniform(6, 16):.1f} kN/m", "Q") for beam in beams]
    loads.append(point(f"A{levels[-1]}", f"{draw.uniform(-3, 3):.1f} kN", "Q", direction="+X"))
    others = [line([beam["id"] for beam in beams], "2 kN/m"), point("A1", "3 kN", "W", direction="+X")]
    supports = {f"{name}0": "fixed" if space or draw.random() < 0.7 else "pinned" for name in plan}
    seat = {"id": "seat", "kind": "bearing", "material": "C24", "b": "100 mm", "h": "200 mm", "support_length": "1 m"}
    seat["from_frame"] = {"support": "B0", "forces": {"F": "abs(R_Z) + 8 * abs(R_X)"}}
    factors = [{"G": 1.35, "Q": 1.5, "W": 0.9}, {"G": 1, "Q": 1.05, "W": 1.5}]
    listed = [{"factors": own} for own in factors] + [
        {"factors": dict.fromkeys("GQW", 1), "limit_state": "characteristic"}
    ]

    def audited(chosen, **top):
        keys = {"elements": [seat], "imperfection": None, "sway_limit": "H/200", "top": {"combinations": listed, **top}}
        trace = verdicts(frame(nodes, supports, posts + beams + rods, *chosen, *others, **keys))
        return {(e["id"], c["id"]): c["utilisation"] or 0 for e in trace["elements"] for c in e["checks"]}

    return loads, audited


@pytest.mark.parametrize("seed", range(1, SEEDS))
def test_every_utilisation_is_that_of_the_worst_of_all_patterns(monkeypatch, seed):
    """With every pattern tried, with those that the influences choose solved in full, and with influences alone."""
    loads, audited = storeys(seed)
    subsets = (
        [load for load, on in zip(loads, mask, strict=True) if on] for mask in product((0, 1), repeat=len(loads))
    )
    each = [audited([*subset, point("A0", action="Q")], **FIXED_Q) for subset in subsets]
    worst = {key: max(found[key] for found in each) for key in each[0]}
    assert audited(loads) == pytest.approx(worst, rel=0.005, abs=0.001)
    for limit, below, above in (("EVERY_PATTERN", 0.99, 1.005), ("FULL_SOLUTIONS", 0.97, 1.2)):
        monkeypatch.setattr(placing, limit, 0)
        found = audited(loads)
        for name in {name for name, _ in worst if name[0] in "ABCD" and name[1].isdigit()}:
            exact, own = (max(use for key, use in some.items() if key[0] == name) for some in (worst, found))
            assert below * exact <= own <= above * exact, (limit, name)
