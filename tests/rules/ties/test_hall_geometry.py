"""What the rules derive from geometry for the hall of Heinonen 2016, and the typed values that it contradicts."""

from math import hypot, pi

import kantava
import pytest
from support import audit_one, check, example, find, model, near, present, refusal, row, values

RIL = {"packs": ["RIL-205-1-2009"]}
HOLES = [{"d": "20 mm", "count": 4}]
NET = 100 * 100 - 4 * pi * 100


def plate(**keys):
    found = {"id": "P", "kind": "bearing", "material": "C24", "b": "100 mm", "support_length": "100 mm"}
    return present(found | {"h": "200 mm", "forces": [row(F=10)]} | keys)


@pytest.mark.parametrize(("name", "angle"), [("bearing", "90 deg"), ("bearing_at_angle", "45 deg")])
def test_holes_weaken_a_bearing_at_any_angle(name, angle):
    whole, holed = (check(plate(angle=angle, contact_holes=holes), name)["utilisation"] for holes in (None, HOLES))
    assert holed == near(whole * 1e4 / NET)


@pytest.mark.parametrize(
    "holes", [{"d": "60 mm", "count": 4}, {"d": "101 mm", "count": 1}, {"d": "20 mm", "length": "10 mm", "count": 1}]
)
def test_impossible_holes(holes):
    assert "contact_holes" in refusal(model(plate(contact_holes=[holes])))


@pytest.mark.parametrize(("force", "status"), [(5, "pass"), (12, "out-of-scope"), (20, "fail")])
def test_a_given_washer_area_cannot_decide_against_the_geometry(force, status):
    keys = {"id": "T", "kind": "tie", "size": "M20", "grade": "8.8", "material": "C24", "forces": [row(N=force)]}
    keys |= {"washer": {"size": "60 mm", "t": "6 mm"}, "given": {"A_washer": "2827 mm2"}}
    assert check(keys, "washer_bearing")["status"] == status


def base(screws=(), **keys):
    own = {"count": 4, "grade": "5.8", "glued_length": "490 mm", "a_b": "60 mm", "a_h": "75 mm"}
    found = {"id": "B", "kind": "column-base", "material": "GL30c", "b": "190 mm", "h": "450 mm"}
    found |= {"screws": present(own | {"edge_distance": "40 mm"} | dict(screws))}
    return found | {"shoe": {"width": "140 mm", "length": "100 mm"}, "forces": [row(M_y=29.5, V_z=5)]} | keys


def test_a_column_base_from_its_layout():
    found = values(check(base(), "block_failure"))
    assert (found["A_d"], found["A_block"]) == (near(100), near(160 * 165 - 4 * pi * 64))
    assert audit_one(base())["status"] == "pass"


@pytest.mark.parametrize(
    ("keys", "name", "status"),
    [
        ({"lever_arm": "330 mm"}, "pull_out", "out-of-scope"),
        ({"lever_arm": "280 mm"}, "pull_out", "pass"),
        ({"screws": {"edge_distance": None}}, "pull_out", "incomplete"),
        ({"screws": {"timber_area": "26400 mm2"}}, "block_failure", "out-of-scope"),
        ({"screws": {"timber_area": "18200 mm2"}}, "block_failure", "pass"),
        ({"screws": {"edge_distance": None}, "lever_arm": "330 mm"}, "screw_edge_distance", "incomplete"),
        ({"screws": {"a_b": "130 mm"}}, "screw_edge_distance", "incomplete"),
        ({"screws": {"edge_distance": "35 mm", "least_edge_distance": "35 mm"}}, "screw_edge_distance", "pass"),
        ({"screws": {"least_edge_distance": "45 mm"}}, "screw_edge_distance", "fail"),
    ],
)
def test_the_layout_audits_what_is_typed(keys, name, status):
    assert check(base(**keys), name)["status"] == status


WALL = {"area": "100 m2", "width": "20 m"}


def bracing(*rows, **keys):
    found = {"id": "R", "kind": "bracing", "material": "GL30c", "b": "140 mm", "h": "800 mm", "length": "12 m"}
    found |= {"spacing": "2 m", "brace_stiffness": "5000 N/mm", "brace_resistance": "10 kN", "wall": WALL}
    found |= {"system": {"span": "12 m", "members": 3, "resistance": "10 kN/m", "deflection": "5 mm"}}
    return present(found | {"forces": list(rows or [row(N=-120, w="-0.8 kN/m2", q="0.1 kN/m", P=240)])} | keys)


@pytest.mark.parametrize(("pack", "load"), [("EN", 1 + 2 + 0.1 + 0.1), ("FI", 0.6 + 2 + 0.1 + 20 / 150)])
def test_the_parts_of_the_system_load_never_relieve_each_other(pack, load):
    assert check(bracing(), "system_load", packs=[pack])["utilisation"] == near(load / 10)


@pytest.mark.parametrize("keys", [bracing(wall=None), bracing(row(N=-120))], ids=["no wall", "no wind"])
def test_wind_needs_both_a_wall_and_a_pressure(keys):
    assert check(keys, "system_load")["status"] == "incomplete"


@pytest.mark.parametrize(("span", "load"), [("12 m", 3.2), ("9 m", None)])
def test_a_diaphragm_takes_the_load_only_over_the_whole_span(span, load):
    roof = {"id": "D", "kind": "diaphragm", "material": "C24", "span": span, "depth": "4 m"}
    roof |= {"chords": {"b": "48 mm", "h": "198 mm", "continuous": True}}
    roof |= {"sheathing": {"material": "OSB/3", "t": "12 mm", "fastener": "nail", "d": "2.8 mm", "spacing": "100 mm"}}
    roof["sheathing"]["length"] = "60 mm"
    found = find(kantava.audit(model(bracing(diaphragm="D"), roof)), "D", "chords")
    assert (found["status"] == "pass") == bool(load)
    assert not load or values(found)["N_chord_d"] == near(load * 12**2 / 8 / 4)


def test_the_halls_roof_bracing_from_the_site():
    trace = example("hall-roof")
    site = values(trace["site"])
    share = (1.15 * 27 + 1.05 * 112.07) / 199.15
    wind = 1.5 * (3 / 8 * site["wind_on_gable"] * 156.4 / 20 + 0.01 * site["q_p"] * 30)
    reaction = 10 * (wind + share * (2 * 368.55 / 50 + 199.15 / 250) / 10.55)
    assert values(find(trace, "strut", "buckling_z"))["N_c_d"] == near(reaction, 3e-3)
    for name, rise, trusses in (("roof-rod", 4030, 1), ("wall-rod", 5750, 1), ("centre-rod", 5750, 2)):
        force = trusses * reaction * hypot(5691, rise) / 5691
        assert values(find(trace, name, "yielding"))["N_t_d"] == near(force, 3e-3)
    assert find(trace, "roof-plate-screws", "fasteners_lateral")["status"] == "pass"


def mast(moment, even, tip, position="centre", **keys):
    parts = [{"M": f"{even} kNm", "shape": "cantilever-uniform-load", "position": position}]
    parts += [{"M": f"{tip} kNm", "shape": "cantilever-tip-load", "position": "centre"}]
    found = {"id": "M", "kind": "member", "material": "Kerto-S", "b": "75 mm", "h": "600 mm", "length": "6 m"}
    return present(found | {"moment_parts": parts, "forces": [row(M_y=moment)]} | keys)


@pytest.mark.parametrize("even", [5, 20, 35])
def test_the_weighted_length_is_a_little_above_the_classical_one(even):
    loads = [
        {"action": "G", "line": f"{even / 18} kN/m"},
        {"action": "G", "point": f"{(40 - even) / 6} kN", "at": "6 m"},
    ]
    keys = {
        "moment_parts": None,
        "forces": None,
        "length": None,
        "span": "6 m",
        "supports": "cantilever",
        "loads": loads,
    }
    keys |= {"self_weight": False, "load_position": "centre", "lateral_buckling_length": "auto"}
    classical = check(mast(0, 1, 1, **keys), "lateral_buckling", actions={"G": {"type": "permanent"}})
    weighted = values(check(mast(40, even, 40 - even), "lateral_buckling"))["l_ef"]
    assert weighted == near((even * 3000 + (40 - even) * 4800) / 40)
    assert 1 <= weighted / values(classical)["l_ef"] <= 1.06


@pytest.mark.parametrize(
    ("keys", "status"),
    [
        (mast(50, 45, 5), "pass"),
        (mast(50, 45, 5, "tension-edge"), "out-of-scope"),
        (mast(20, 18, 2, "tension-edge"), "pass"),
        (mast(50, 45, 5, "compressed-edge"), "fail"),
        (mast(50, 9, 1), "out-of-scope"),  # most of the moment is in no part
        (mast(30, 80, 50), "out-of-scope"),  # the parts oppose each other
        (
            mast(50, 1, 1, moment_parts=None, moment_shape="cantilever-uniform-load", load_position="tension-edge")
            | {"lateral_restraint": "ends"},
            "out-of-scope",
        ),
    ],
)
def test_a_weighted_length_does_not_pass_what_the_classical_theory_fails(keys, status):
    assert check(keys, "lateral_buckling", **RIL)["status"] == status
