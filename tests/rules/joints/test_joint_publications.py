"""Joints against published calculations."""

import kantava
import pytest
from joint_support import ALONE, assert_values, fastener, joint, lateral, part, steel
from support import EXAMPLES, check, find, near, parsed, row, steps, values
from support import example as trace_of


def not_agreeing(trace):
    return {
        (element["id"], found["id"], claim["symbol"]): claim["computed"]
        for element in trace["elements"]
        for found in element["checks"]
        for claim in found["claims"]
        if claim["status"] != "agrees"
    }


def example(name, element, **changes):
    model = parsed((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"))
    model["elements"] = [found | changes for found in model["elements"] if found["id"] == element]
    return kantava.audit(model)


def test_clt_wall_differs_only_where_the_thesis_is_wrong():
    shear_area = 2 * 6 * (70 + 140 - 2.5 * 13)
    assert not_agreeing(trace_of("clt-wall-joints")) == {
        ("anchor", "fasteners_lateral", "F_Rd"): near(2 * 70.24),
        ("anchor", "fasteners_lateral", "utilisation"): near(23.9),
        ("anchor", "block_shear", "L_net_t"): 116,
        ("anchor", "block_shear", "F_bs_Rk"): near(111.4),
        ("anchor", "block_shear", "utilisation"): near(100 * 33.56 / (111.36 * 1.1 / 1.25)),
        ("anchor", "plate_bearing", "F_b_Rd"): near(73.44),
        ("anchor", "plate_block_tearing", "A_nt"): 6 * (140 - 2 * 13),
        ("anchor", "plate_block_tearing", "V_eff_1_Rd"): near((510 * 684 / 1.25 + 355 * shear_area / 3**0.5) / 1000),
    }


@pytest.mark.parametrize(
    ("element", "name", "printed"),
    [
        ("anchor", "fasteners_lateral", {"f_h_1_k": 23.85, "M_y_Rk": 153491, "n_ef": 2.20, "failure_mode": "g"}),
        ("anchor", "fasteners_lateral", {"F_v_f": 22900, "F_v_g": 12094, "F_v_h": 15246}),
        ("anchor", "plate_tension", {"N_pl_Rd": 681.6, "N_u_Rd": 619.1}),
        ("vertical-joint", "fasteners_lateral", {"F_v_a": 10020, "F_v_b": 10020, "F_v_c": 4360, "F_v_d": 3860}),
        ("vertical-joint", "fasteners_lateral", {"F_v_e": 3860, "F_v_f": 2110, "failure_mode": "f", "d_ef": 4.345}),
        ("vertical-joint", "fasteners_lateral", {"F_rope": 213, "F_v_Rd": 1860, "F_Rd": 72.54}),
    ],
)
def test_clt_wall_figures(element, name, printed):
    found = values(find(trace_of("clt-wall-joints"), element, name))
    assert_values(found, printed, 4e-3)


def test_clt_wall_block_shear_on_the_gross_lengths_of_the_thesis():
    found = find(example("clt-wall-joints", "anchor", given={"L_net_t": "140 mm"}), "anchor", "block_shear")
    assert (values(found)["F_bs_Rk"], found["utilisation"]) == (near(134.4), near(0.284, 2e-3))


def test_clt_wall_screw_with_its_own_diameter_and_thread():
    found = values(find(example("clt-wall-joints", "vertical-joint", given={}), "vertical-joint", "fasteners_lateral"))
    assert found["F_rope"] == near(4.5 * 6.5 * 65 * 6.5 / 8 / 4)


def test_clt_wall_says_why_it_does_not_use_the_simplified_rule():
    found = find(trace_of("clt-wall-joints"), "vertical-joint", "fasteners_lateral")
    assert steps(found)["F_v_Rk"]["cite"]["document"] == "EN 1995-1-1"
    (ban,) = [remark for remark in found["forbidden"] if remark["symbol"] == "F_v_Rk"]
    assert "bars RIL's simplified rules" in ban["text"] and ban["cite"]["document"] == "VTT-S-08104-11"


def test_hall_differs_only_in_the_coach_screws_across_the_grain():
    wall, centre = ("wall-rod-anchor", "fasteners_lateral"), ("centre-rod-anchor", "fasteners_lateral")
    assert not_agreeing(trace_of("hall-joints")) == {
        (*wall, "f_h_1_k"): near(36.21 / 1.42),
        (*wall, "F_v_Rk"): near(7007),
        (*wall, "F_v_Rd"): near(7.007 * 1.1 / 1.2),
        (*centre, "f_h_1_k"): near(35.42 / 1.45),
        (*centre, "F_v_Rk"): near(10249),
        (*centre, "F_v_Rd"): near(10.249 * 1.1 / 1.2),
    }


@pytest.mark.parametrize(
    ("element", "name", "printed"),
    [
        ("purlin-bracket", "fasteners_lateral", {"F_v_Rk": 2225, "F_v_Rd": 2040}),
        ("purlin-bracket", "joint_stiffness", {"K_ser_timber": 1164, "utilisation": 0.277}),
        ("cleat", "shear", {"utilisation": 0.229}),
        ("cleat-screws", "fasteners_lateral", {"F_v_Rd": 1611}),
        ("roof-rod-anchor", "fasteners_lateral", {"F_v_Rk": 5029}),
    ],
)
def test_hall_figures(element, name, printed):
    found = values(find(trace_of("hall-joints"), element, name))
    assert_values(found, printed, 2e-3)


@pytest.mark.parametrize(("element", "printed"), [("wall-rod-anchor", 8350), ("centre-rod-anchor", 12341)])
def test_hall_coach_screws_are_right_along_the_grain(element, printed):
    trace = example("hall-joints", element, parts=[steel(10), part("Kerto-S", 309)])
    step = steps(find(trace, element, "fasteners_lateral"))["F_v_Rk"]
    assert (step["value"], step["cite"]["equation"], step["replaces"]["pack"]) == (near(printed), "8.37.2S", "EN")


def test_nailed_splice():
    """Structural Timber Design to Eurocode 5 (2007), example 10.13.1."""
    nail = fastener("nail", 3.35, 65, d_h="7.5 mm")
    found = lateral(joint(part("C22", 36), part("C22", 50), fastener=nail, **ALONE), service_class=2)
    modes = dict(zip("abcdef", (2339.5, 1884.6, 892.71, 945.53, 812.12, 856.09), strict=True))
    wanted = {"f_h_1_k": 19.399, "M_y_Rk": 4172.4, "F_ax_Rk": 36.876, "F_v_Rd": 499.77, "failure_mode": "e"}
    wanted |= {f"F_v_{mode}": value for mode, value in modes.items()}
    assert_values(found, wanted, 1e-4)


def test_screws_through_a_thick_plate():
    """Swedish Wood, Design of timber structures, volume 3 (2022), example 4.1: d_ef = d, no rope effect, no n_ef."""
    screw = fastener("screw", 8, 60, 410, predrilled=True)
    keys = {"rows": 12, "per_row": 1, "rope_effect": False, "given": {"d_ef": "8 mm"}, "plate": {"d_0": "8.5 mm"}}
    found = lateral(joint(steel(8), part("GL30c", 90, 45), fastener=screw, **keys), service_class=3)
    wanted = {"M_y_Rk": 27412, "f_h_1_k": 23.823, "F_v_c": 9910.4, "F_v_d": 4831.7, "F_v_e": 5257}
    wanted |= {"F_v_Rd": 2415.9, "F_Rd": 28.99, "failure_mode": "d"}
    assert_values(found, wanted, 1e-4)


def test_screws_in_withdrawal():
    """LVL Handbook Europe (2025), example 9.6, which takes the thread less d."""
    screw = fastener("screw", 5, 60, thread="45 mm", f_ax_k="10 MPa", rho_a="480 kg/m3", f_tens_k="7.9 kN")
    parts = steel(3), part("LVL 48 P", 200, face="narrow")
    element = joint(*parts, fastener=screw, rows=1, per_row=2, forces=[row("permanent", F_ax=1.6875)])
    found = check(element, "fasteners_axial")
    assert (values(found)["F_timber_Rk"], values(found)["F_ax_Rd"]) == (near(2250), near(1.9378))
    assert (found["status"], found["utilisation"]) == ("pass", near(1.6875 / 1.9378))


def test_dowels_on_a_central_plate_in_a_thesis_on_the_second_generation():
    """The figures of its notes that both generations share. It takes the mean density, and K_ser undoubled."""
    dowel, side = {"type": "dowel", "d": "12 mm", "f_u_k": "360 MPa"}, part("mean", 72)
    element = joint(side, steel(12), side, fastener=dowel, rows=4, per_row=8, a_1="80 mm")
    top = {"materials": {"mean": {"base": "GL24h", "rho_k": "420 kg/m3"}}}
    wanted = {"M_y_Rk": 69071, "f_h_1_k": 30.307, "F_v_f": 26185, "n_ef": 5.4989}
    assert_values(lateral(element, **top), wanted)
    assert values(check(element, "joint_stiffness", **top))["K_ser"] == near(2 * 4490.8)
