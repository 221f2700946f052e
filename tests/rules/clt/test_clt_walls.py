"""The panels of CLT walls, and storeys. Expected values are from handbooks, or by hand in N and mm."""

import math

import kantava
import pytest
from clt_support import wall
from kantava.trace.verify import verify
from path_support import chain, element, line, reactions, taken, value
from support import (
    EXAMPLES,
    audit_one,
    beam,
    check,
    checks_of,
    example,
    find,
    near,
    parsed,
    refusal,
    row,
    symbols,
    values,
)

F_C, F_M = 0.9 * 21 / 1.25, 0.9 * 24 / 1.25
"""Under a short-term load."""
WINDOW = {"at": "2 m", "width": "1 m", "height": "1.2 m", "sill": "1 m"}


def loaded(**forces):
    units = {"q": "kN/m", "p": "kN/m2", "F": "kN", "M": "kNm"}
    return [row("short-term", **{key: f"{size} {units[key]}" for key, size in forces.items()})]


def test_independent_buckling_with_wind():
    loads = [{"action": "G", "q": "60 kN/m"}, {"action": "W", "p": "2 kN/m2"}]
    own = wall(material="CrossLam-Kuhmo", height="3.3 m", loads=loads)
    assert check(own, "buckling")["utilisation"] == near(0.38467, 5e-3)


@pytest.mark.parametrize(("given", "k_c"), [({"beta_c": 0.1}, 0.32935), (None, 0.30955)])
def test_the_handbooks_wall_with_openings(given, k_c):
    """Its I_ef takes an outer layer as the base, and is 1 % lower."""
    openings = [{"at": f"{x} mm", "width": "1070 mm", "height": "1.5 m", "sill": "0.8 m"} for x in (1135, 3405)]
    keys = {"layup": "30L-30C-30L", "height": "2950 mm", "panels": ["4540 mm"], "openings": openings, "given": given}
    found = check(wall(forces=loaded(q=30, p=2.4), **keys), "buckling")
    exact = {"A_net": 60000, "I_net": 58.5e6, "W_net": 1.3e6, "f_c_0_d": 15.12, "k_pier": 1.8917, "M_across": 4.9387}
    assert {key: values(found)[key] for key in exact} == pytest.approx(exact, rel=1e-4)
    assert values(found)["k_c_y"] == near(k_c, 0.012)
    assert found["utilisation"] == near(56.75 / 60 / 15.12 / k_c + 4.9387 / 1.3 / 17.28, 0.006)


def test_the_worst_pier_governs():
    openings = [WINDOW | {"at": "0.8 m"}, WINDOW | {"at": "2.2 m"}]
    assert values(check(wall(forces=loaded(q=30), openings=openings), "buckling"))["k_pier"] == near(1400 / 400)


def test_the_default_eccentricity_is_a_sixth_of_the_thickness():
    found = check(wall(forces=loaded(q=60), eccentricity=None), "buckling")
    assert values(found)["M_across"] == near(60 * 0.1 / 6) and "e_load" in symbols(found["assumptions"])


def test_shear_in_the_plane_and_torsion_of_the_crossings():
    found = checks_of(audit_one(wall(forces=loaded(F=100), board_width="150 mm")))
    assert found["panel_shear"]["utilisation"] == near(25 / 20 / (0.9 * 3.5 / 1.25))
    assert found["crossing_torsion"]["utilisation"] == near(3 * 25 / (150 * 2) / (0.9 * 2.5 / 1.25))
    declared = check(wall(forces=loaded(F=100), net_shear_strength="5.5 MPa"), "panel_shear")
    assert declared["utilisation"] == near(25 / 20 / (0.9 * 5.5 / 1.25))


def test_rolling_shear_from_the_wind():
    found = check(wall(forces=loaded(p=2)), "rolling_shear")
    assert values(found)["tau_R_d"] == near(3 * 40 * 30 / (2 * (40**3 / 12 + 40 * 30**2)))


@pytest.mark.parametrize(("force", "pressure"), [(20, 50 + 6 * 60 / 16), (100, 3 * (300 + 200 * 2) / 16)])
def test_the_pressure_at_the_compressed_end(force, pressure):
    found = checks_of(audit_one(wall(forces=loaded(q=50, F=force))))
    assert found["end_bearing"]["utilisation"] == near(pressure / 80 / F_C)
    assert found["floor_bearing"]["utilisation"] == near(pressure / 100 / (0.9 * 2.5 / 1.25))
    assert (
        check(wall(forces=loaded(q=50, F=force), stands_on="concrete"), "floor_bearing")["status"] == "not-applicable"
    )


def test_the_anchor_force_is_in_equilibrium_with_a_true_contact():
    found = values(check(wall(forces=loaded(q=50, F=150)), "anchor_tension"))
    tension, x = found["F_t_d"], found["x_contact"] / 1000
    assert tension > 150 * 3 / 4 - 100 and tension + 200 == near(180 * x)
    assert tension * (4 - x / 2) + 200 * (2 - x / 2) == near(450)


def test_a_lintel_spans_its_opening():
    found = checks_of(audit_one(wall(forces=loaded(q=40), openings=[WINDOW])))
    assert found["lintel_bending"]["utilisation"] == near(40 * 1000**2 / 8 / (20 * 800**2 / 6) / F_M)
    assert values(found["panel_shear"])["n_xy_d"] == near(1.5 * 20 / 0.8)


@pytest.mark.parametrize(
    ("openings", "cause"),
    [
        ([WINDOW, WINDOW | {"at": "0.8 m"}], "from left to right"),
        ([WINDOW | {"at": "3.5 m"}], "a pier on both sides"),
        ([WINDOW | {"sill": "1.8 m"}], "leaves no lintel"),
    ],
)
def test_openings_that_do_not_fit_are_refused(openings, cause):
    assert cause in refusal(chain(wall(forces=loaded(q=1), openings=openings)))


def test_an_opening_across_a_joint_is_out_of_scope():
    own = wall(forces=loaded(q=10), openings=[WINDOW], panels=["2 m", "2 m"])
    assert check(own, "lintel_bending")["status"] == "out-of-scope"


def test_drift_adds_the_panels_and_the_joints():
    keys = {"anchor_stiffness": "10 kN/mm", "base_stiffness": "20 kN/mm", "board_width": "150 mm"}
    found = check(wall(loads=[{"action": "W", "F": "20 kN"}], **keys), "drift")
    ratio = 100 / 3 / 150
    shear = 20e3 * 3000 / (650 / (1 + 6 * 0.32 * ratio**1.23) * 100 * 4000)
    bending = 20e3 * 3000**3 / (3 * 11000 * 80 * 4000**3 / 12)
    assert (values(found)["u_drift"], values(found)["u_limit"]) == (near(shear + bending + 1.5 * 0.75 + 1), 6)
    assert values(check(wall(loads=[{"action": "W", "F": "20 kN"}], **keys), "drift", packs=["FI"]))["u_limit"] == 10


def storeys(count, **keys):
    own = [{"action": "G", "q": "5 kN/m"}, {"action": "W", "F": "10 kN"}]
    above = [[taken(f"W{number - 1}", "base", "storey")] * (number > 0) for number in range(count)]
    return [wall(id=f"W{number}", loads=[*own, *loads], **keys) for number, loads in enumerate(above)]


def test_the_anchors_at_the_bottom_see_the_whole_building():
    trace = kantava.audit(chain(*storeys(3, self_weight=True)[::-1]))
    dead = 3 * (5 + 5 * 0.1 * 3) * 4
    found = {key: most for key, (_, most) in reactions(trace, "W2").items()}
    assert found == {("base", "G"): near(dead), ("base X", "W"): near(30), ("base RY", "W"): near(10 * (3 + 6 + 9))}
    assert value(trace, "W2", "anchor_tension", "F_t_corner") == near(1.5 * 180 / 4 - 0.9 * dead / 2)
    assert not verify(trace, "en").discrepancies


def test_a_wall_of_another_length_and_all_below_it_are_out_of_scope():
    walls = storeys(3, stands_on="concrete")
    walls[0]["panels"] = ["2 m"]
    trace = kantava.audit(chain(*walls))
    assert [find(trace, name, "buckling")["status"] for name in ("W0", "W1", "W2")] == ["pass", *["out-of-scope"] * 2]


def test_a_wall_stands_on_a_beam_only_without_its_racking():
    def below(*loads):
        girder = beam(taken("wall", "base", "line"), line("G", 0.1), id="B", span="2 m")
        return kantava.audit(chain(wall(loads=[{"action": "G", "q": "5 kN/m"}, *loads]), girder))

    assert value(below(), "B", "bending_y", "M_y") == near(1.35 * 5.1 / 2) and element(below(), "B")["status"] == "pass"
    assert element(below({"action": "W", "F": "10 kN"}), "B")["status"] == "incomplete"


def test_a_default_material_that_is_no_clt_passes_the_wall_by():
    own = wall(material=None, layup=None, forces=loaded(q=10))
    found = kantava.audit(chain(own, defaults={"material": "C24"}))
    assert find(found, "wall", "panel_strength")["status"] == "incomplete"
    assert "does not fit here" in refusal(chain(own | {"material": "C24"}))


def test_the_block_passes_with_nothing_waived():
    assert "waive" not in (EXAMPLES / "clt-block.yaml").read_text(encoding="utf-8")
    trace = example("clt-block")
    assert trace["status"] == "pass" and not verify(trace, "en").discrepancies
    assert math.isfinite(find(trace, "wall-1", "fire_buckling")["utilisation"])


def test_both_anchors_share_an_uplift():
    assert values(check(wall(forces=loaded(q=-5)), "anchor_tension"))["F_t_d"] == near(10)


def test_a_lifted_wall_hangs_from_the_lintel_of_its_door():
    found = check(wall(forces=loaded(q=-5), openings=[WINDOW | {"sill": "0 mm"}]), "lintel_bending")
    assert values(found)["M_lintel"] == [near(5 / 8 + 5 * 16 / 8)]


def test_one_of_the_beams_may_stand_on_the_lintel():
    girder = beam(line("G", 5), id="B", spacing="4 m")
    trace = kantava.audit(chain(girder, wall(loads=[taken("B", 1, "q")], openings=[WINDOW])))
    found = values(find(trace, "wall", "lintel_bending"))
    assert (found["P_single"], found["M_lintel"]) == (near(13.5), [near(13.5 / 4)])
    assert values(find(trace, "wall", "panel_shear"))["V_lintel"] == [near(13.5)]
    assert find(trace, "wall", "beam_bearing")["utilisation"] == near(13500 / (100 * 80) / (0.6 * 21 / 1.25))


def test_the_piers_above_matter_unless_the_openings_line_up():
    def status(lower):
        doors = [{"at": f"{x} m", "width": "1.4 m", "height": "2.1 m", "sill": "0 mm"} for x in (1.1, 2.9)]
        upper = wall(id="up", loads=[{"action": "G", "q": "15 kN/m"}], openings=doors)
        below = wall(loads=[taken("up", "base", "storey")], openings=lower or doors)
        return find(kantava.audit(chain(upper, below)), "wall", "panel_shear")["status"]

    assert (status([WINDOW | {"width": "1.2 m"}]), status(None)) == ("out-of-scope", "pass")


def test_a_thinner_wall_crushes_the_floor_above_it():
    def audited(**keys):
        upper = wall(id="up", layup="60L-80C-60L", loads=[{"action": "G", "q": "100 kN/m"}], **keys)
        below = wall(loads=[taken("up", "base", "storey")], stands_on="concrete")
        return find(kantava.audit(chain(upper, below)), "wall", "top_bearing")

    assert audited()["utilisation"] == near(135 / 100 / (0.6 * 2.5 / 1.25))
    assert audited(stands_on="wall")["status"] == "not-applicable"


def test_storeys_that_are_pushed_opposite_ways_are_doubted():
    walls = storeys(2)
    walls[1]["loads"] = [taken("W0", "base", "storey"), {"action": "W", "F": "-10 kN"}]
    assert find(kantava.audit(chain(*walls)), "W1", "buckling")["status"] == "out-of-scope"


@pytest.mark.parametrize(("panels", "vertical"), [(["4 m"], 60), (["2 m"], 40)])
def test_a_named_panel_lies_along_its_longer_side(panels, vertical):
    own = wall(layup="CLT 100 C3s", panels=panels, forces=loaded(q=10))
    assert values(check(own, "buckling"))["t_vertical"] == vertical


def test_a_doubt_on_a_wall_reaches_its_anchor():
    block = parsed((EXAMPLES / "clt-block.yaml").read_text(encoding="utf-8"))
    next(own for own in block["elements"] if own["id"] == "wall-2")["panels"] = ["6 m"]
    anchor = element(kantava.audit(block), "anchor")
    assert anchor["status"] == "out-of-scope"
    assert any("is not as long as" in own["text"] for found in anchor["checks"] for own in found["out_of_scope"])
