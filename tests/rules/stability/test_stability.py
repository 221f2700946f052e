"""Shear walls and bracing: the publications' figures, and hand calculations on other inputs."""

from math import cos, pi, radians, sqrt

import kantava
import pytest
from support import (
    EXAMPLES,
    audit_one,
    check,
    checks_of,
    find,
    model,
    near,
    parsed,
    present,
    refusal,
    row,
    symbols,
    values,
)

# A row of dowels in C24. Their capacity and slip are given, so that these tests do not rest on the joint's rules.
JOINT = {
    "id": "J",
    "kind": "joint",
    "fastener": {"type": "dowel", "d": "12 mm", "f_u_k": "400 MPa"},
    "parts": [{"material": "C24", "t": "60 mm", "angle": "0 deg"}] * 2,
    "rows": 1,
    "per_row": 19,
    "a_1": "160 mm",
    "given": {"F_v_Rk": "2.6 kN", "K_ser": "300 N/mm"},
}
F_V_RD = 2.6 * 0.8 / 1.3 * 19**0.9 * (160 / 156) ** 0.25 / 19  # of one dowel, with the effective number


def example(name):
    return parsed((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"))


def claims(trace):
    return {
        (element["id"], result["id"], claim["symbol"]): claim
        for element in trace["elements"]
        for result in element["checks"]
        for claim in result["claims"]
    }


def not_agreeing(trace):
    return {key: claim["computed"] for key, claim in claims(trace).items() if claim["status"] != "agrees"}


LEVER = 11800 / (11800 - 170)
"""The thesis puts the anchor at the very end of the wall, and its dowels are centred 170 mm in."""


def test_the_wall_differs_only_in_the_shear_planes_of_its_anchor():
    trace = kantava.audit(EXAMPLES / "clt-wall.yaml")
    assert [element["status"] for element in trace["elements"]] == ["incomplete", "pass", "pass"]
    assert not_agreeing(trace) == {
        ("anchor", "fasteners_lateral", "F_Rd"): near(2 * 70.24),
        ("anchor", "fasteners_lateral", "utilisation"): near(23.9 * LEVER),
    }
    anchor = find(trace, "wall", "anchor_tension")
    assert (anchor["combination"], values(anchor)["F_t_d"]) == ("0.9 G + 1.5 W", near(33.56 * LEVER))
    racking = find(trace, "wall", "racking_method_a")
    assert (racking["utilisation"], values(racking)["F_i_v_Rd"]) == (near(0.6603, 3e-3), near([35.969] * 4, 3e-3))
    assert find(trace, "wall", "racking_rigid_panels")["utilisation"] == near(0.6659 * LEVER, 3e-3)


def test_a_change_of_wind_reaches_the_dowels_and_screws():
    source = example("clt-wall")
    source["elements"][0]["loads"][1]["F"] = "120 kN"
    trace = kantava.audit(source)
    dowels, screws = (find(trace, name, "fasteners_lateral") for name in ("anchor", "vertical-joint"))
    assert dowels["utilisation"] == near(LEVER * (180 * 6 / 11.8 - 14.75) / 140.48)
    assert (screws["status"], screws["utilisation"]) == ("fail", near(LEVER * 180 * 6 / 11.8 / 72.54, 3e-3))
    assert values(dowels, "loads")["F_2"] == 120


def test_the_hall_differs_in_the_braces_the_washer_and_the_shoe():
    trace = kantava.audit(EXAMPLES / "hall-connections.yaml")
    assert [found["id"] for found in trace["elements"] if found["status"] not in ("pass", "waived")] == ["column-base"]
    required, stiffness = 643.9 * 368.55 / 199.15, 4655 * 2 / 3
    assert not_agreeing(trace) == {
        ("top-chord-bracing", "brace_stiffness", "C_req"): near(required),
        ("top-chord-bracing", "brace_stiffness", "C"): near(stiffness),
        ("top-chord-bracing", "brace_stiffness", "utilisation"): near(100 * 2 * required / stiffness),
        ("top-chord-bracing", "brace_force", "L_crit"): near(3872.4 * (643.9 / required) ** 0.25),
        ("wind-column-bolt", "washer_bearing", "f_washer_d"): near(16.5),
        ("wind-column-bolt", "washer_bearing", "utilisation"): near(17.8e5 / (pi / 4 * (48**2 - 14**2)) / 16.5),
        ("wind-column-bolt", "washer_bearing", "A_washer"): near(pi / 4 * (48**2 - 14**2)),
        ("column-base", "block_failure", "A_block"): near(18200 - 256 * pi),
        ("column-base", "block_failure", "F_block_Rd"): near(583.9 * (1 - 256 * pi / 18200)),
        ("column-base", "block_failure", "utilisation"): near(20.23),
        ("column-base", "shoe_tension", "utilisation"): near(43.5, 3e-3),
    }
    printed = {
        ("top-chord-bracing", "brace_force", "N_M_d"): 169.4,
        ("top-chord-bracing", "brace_force", "F_d"): 4.61,
        ("top-chord-bracing", "system_load", "q_d"): 1.40,
        ("top-chord-bracing-both-slopes", "system_load", "q_d"): 0.59,
        ("purlin-bracket", "joint_stiffness", "K_ser_timber"): 1164,
        ("cleat", "shear", "utilisation"): 22.9,
        ("roof-tie", "yielding", "utilisation"): 56.5,
        ("roof-tie-plate", "bearing", "utilisation"): 51.2,
        ("wind-column-bolt", "yielding", "utilisation"): 40.3,
        ("column-base", "pull_out", "utilisation"): 52.7,
        ("column-base", "compression", "utilisation"): 66.2,
        ("column-base", "shear", "utilisation"): 81.4,
        ("roof-diaphragm-load", "system_load", "q_outer_d"): 1.065,
    }
    assert {key: claims(trace)[key]["computed"] for key in printed} == near(printed, 5e-3)
    assert values(find(trace, "top-chord-bracing", "brace_force"))["F_brace_d"] == near(2 * 4.607 / (3320 / 1200 - 1))


def test_the_hall_washer_on_its_printed_area():
    source = example("hall-connections")
    bolt = next(found for found in source["elements"] if found["id"] == "wind-column-bolt")
    bolt["given"] = {"A_washer": "1809.6 mm2"}
    found = find(kantava.audit(source), "wind-column-bolt", "washer_bearing")
    assert found["utilisation"] == near(0.596)


@pytest.mark.parametrize("name", ["clt-wall", "hall-connections"])
@pytest.mark.parametrize("pack", ["EN", "FI", "FI-2009", "RIL-205-1-2017"])
def test_the_examples_run_under_every_pack(name, pack):
    source = example(name)
    for element in source["elements"]:
        element.pop("claims", None)
    trace = kantava.audit(source, packs=[pack], lang="fi")
    assert any(result["utilisation"] for result in trace["elements"][0]["checks"])


def wall(*widths, F=20, q=0, **keys):
    found = {"id": "W", "kind": "clt-wall", "height": "3 m", "panels": [f"{width} m" for width in widths]}
    return present(found | {"forces": [row(F=F, q=f"{q} kN/m")], "anchor_resistance": "50 kN"} | keys)


def with_joint(element, name):
    return find(kantava.audit(model(element, JOINT)), element["id"], name)


@pytest.mark.parametrize(
    ("widths", "force", "load", "tension"),
    [
        ((2, 3, 1), -20, 4, 10 - 4 * 1),
        ((2.5,), 20, 4, 24 - 4 * 1.25),
        ((2, 2, 2), 20, -3, 10 + 3 * 3),
        ((2, 2, 2), 0, -3, 9),
        ((2, 2, 2), 20, 30, 0),
    ],
)
def test_anchor_tension(widths, force, load, tension):
    assert check(wall(*widths, F=force, q=load), "anchor_tension")["utilisation"] == near(tension / 50)


def test_a_wall_needs_its_anchor_and_its_vertical_joint():
    found = audit_one(wall(2, 2, anchor_resistance=None))
    assert {result["status"] for result in found["checks"]} == {"incomplete", "not-applicable"}
    assert "anchor_resistance" in symbols(found["missing"])
    assert "vertical_joint" in found["missing"][-1]["hint"]


def test_method_a_reduces_narrow_panels_and_leaves_out_the_narrowest():
    element = wall(2.4, 1.2, 0.7, vertical_joint="J")
    assert with_joint(element, "racking_method_a")["utilisation"] == near(20 / (F_V_RD * (2.4 + 1.2 * 0.8) / 0.15))
    assert with_joint(element, "racking_rigid_panels")["utilisation"] == near(20 * 3 / 4.3 / (19 * F_V_RD))
    assert with_joint(wall(0.7, 0.7, F=2, vertical_joint="J"), "racking_method_a")["status"] == "out-of-scope"


def test_uplift_adds_to_the_shear_in_the_vertical_joints():
    found = with_joint(wall(2, 2, 2, q=-3, vertical_joint="J"), "racking_rigid_panels")
    assert values(found)["V_joint_d"] == near(10 + 3 * 3 - 3 * 2)


def test_the_base_joint_takes_the_whole_force_in_either_direction():
    trace = kantava.audit(model(wall(3, base_joint="J"), JOINT))
    assert values(find(trace, "J", "fasteners_lateral"))["F"] == -20


def test_a_joint_beyond_its_scope_does_not_pass_the_wall():
    joint = JOINT | {"fastener": JOINT["fastener"] | {"d": "40 mm"}, "a_1": "600 mm"}
    del joint["given"]
    trace = kantava.audit(model(wall(2, 2, vertical_joint="J"), joint))
    assert find(trace, "J", "fasteners_lateral")["status"] == "out-of-scope"
    assert find(trace, "W", "racking_rigid_panels")["status"] == "incomplete"


def bracing(N=-90, M_y=0, q="0 kN/m", **keys):
    found = {"id": "B", "kind": "bracing", "material": "C24", "b": "50 mm", "h": "200 mm", "length": "6 m"}
    found |= {"spacing": "1.5 m", "brace_stiffness": "1000 N/mm", "brace_resistance": "5 kN"}
    found |= {"system": {"span": "20 m", "members": 6, "resistance": "2 kN/m", "deflection": "30 mm"}}
    return present(found | {"forces": [row(N=N, M_y=M_y, q=q)]} | keys)


@pytest.mark.parametrize(("pack", "k_s", "k_f_3"), [("EN", 4, 30), ("FI", 2 + 2 * cos(radians(45)), 50)])
def test_bracing_of_a_strut(pack, k_s, k_f_3):
    found = checks_of(audit_one(bracing(q="-0.5 kN/m"), packs=[pack]))
    assert {name: result["utilisation"] for name, result in found.items() if name != "fire"} == {
        "brace_stiffness": near(k_s * 90e3 / 1500 / 1000),
        "brace_force": near(90 / 50 / 5),
        "system_load": near((sqrt(15 / 20) * 6 * 90 / (k_f_3 * 20) + 0.5) / 2),
        "system_deflection": near(30 / 40),
    }


@pytest.mark.parametrize("pack", ["EN", "RIL-205-1-2017"])
def test_a_beam_needs_stiff_braces_too(pack):
    k_crit = 0.78 * 50**2 * 7400 / (200 * 6400) / 24
    found = values(check(bracing(N=0, M_y=-6), "brace_stiffness", packs=[pack]))
    assert found["N_spring_d"] == near((1 - k_crit) * 6 / 0.2)


def test_more_compression_never_asks_for_a_softer_brace():
    """The force from the moment is 26.0 kN."""
    found = [check(bracing(N=-n, M_y=6.14), "brace_stiffness", packs=["RIL-205-1-2017"]) for n in (20, 25, 27, 32)]
    assert (used := [result["utilisation"] for result in found]) == sorted(used) and used[0] < used[-1]


def test_a_connection_brings_its_own_joints_in_series():
    trace = kantava.audit(model(bracing(connection="J"), JOINT | {"stiffness": {"in_series": 3}}))
    assert find(trace, "B", "brace_stiffness")["utilisation"] == near(240 * (3 / (2 / 3 * 19 * 300) + 1 / 1000))


def test_a_seam_cannot_be_longer_than_its_wall():
    for count, status in ((19, "pass"), (39, "out-of-scope")):
        trace = kantava.audit(model(wall(2, 2, F=1, vertical_joint="J"), JOINT | {"per_row": count, "a_1": "150 mm"}))
        assert find(trace, "W", "racking_method_a")["status"] == status


def test_glulam_takes_the_general_critical_stress_and_the_other_factor():
    i_z, i_tor = 600 * 115**3 / 12, 600 * 115**3 * (1 - 0.63 * 115 / 600) / 3
    slenderness = sqrt(30 / (pi * sqrt(10800 * i_z * 540 * i_tor) / (7200 * 115 * 600**2 / 6)))
    found = values(check(bracing(M_y=120, material="GL30c", b="115 mm", h="600 mm"), "brace_force"))
    assert found["F_d"] == near((90 + (1 - (1.56 - 0.75 * slenderness)) * 200) / 80)


def test_braces_share_the_force_only_within_a_wave():
    wave = pi * (500 * 7400 * 200 * 50**3 / 12 / ((2 + 2 * cos(pi / 12)) * 90e3 / 500)) ** 0.25
    close = values(check(bracing(spacing="500 mm"), "brace_force", packs=["RIL-205-1-2017"]))
    assert (close["L_crit"], close["F_brace_d"]) == (near(wave), near(1.8 / (wave / 500 - 1)))
    assert values(check(bracing(spacing="2 m"), "brace_force", packs=["RIL-205-1-2017"]))["F_brace_d"] == near(1.8)


def test_a_brace_is_in_series_with_its_connections():
    found = with_joint(bracing(connection="J", connections_in_series=3, members=2), "brace_stiffness")
    assert found["utilisation"] == near(2 * 240 * (3 / (2 / 3 * 19 * 300) + 1 / 1000))


def test_bracing_without_stiffness_or_resistance_is_incomplete():
    found = audit_one(bracing(brace_stiffness=None, brace_resistance=None, system={"span": "6 m", "members": 1}))
    assert symbols(found["missing"]) == [
        "brace_stiffness",
        "brace_resistance",
        "system.resistance",
        "system.deflection",
    ]


@pytest.mark.parametrize(
    ("element", "words"),
    [
        (wall(3, vertical_joint="J"), "has no vertical joint"),
        (bracing(spacing="6 m"), "there is no brace"),
        (bracing(connections_in_series=2), "needs a `connection`"),
        (bracing(members=7), "is less than the `members`"),
    ],
)
def test_impossible_input(element, words):
    assert words in refusal(model(element, JOINT))


def test_an_anchor_in_from_the_end_has_a_shorter_lever_arm():
    assert check(wall(2, anchor_distance="250 mm"), "anchor_tension")["utilisation"] == near(20 * 3 / 1.75 / 50)


def test_the_place_of_an_anchor_is_asked_for_only_where_it_decides():
    assert check(wall(2, F=20), "anchor_tension")["status"] == "pass"
    assert check(wall(2, F=30), "anchor_tension")["status"] == "incomplete"
    assert check(wall(2, F=1, q=20, anchor_resistance=None), "anchor_tension")["status"] == "pass"


def test_an_anchor_needs_its_distance_to_the_foot_of_the_wall():
    anchor = {key: value for key, value in JOINT.items() if key != "a_3_t"} | {"a_3_c": "45 mm"}
    trace = kantava.audit(model(wall(2, F=1, anchor=JOINT["id"]), anchor))
    assert find(trace, "W", "anchor_tension")["status"] == "out-of-scope"
