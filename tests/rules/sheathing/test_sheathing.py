"""Sheathed walls and diaphragms, against published cases and calculations that are written out here."""

from math import hypot, pi, sqrt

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

OSB = {"material": "OSB/3", "t": "12 mm", "fastener": "nail", "d": "2.8 mm", "length": "60 mm", "spacing": "150 mm"}
BOARD = {"material": "plasterboard", "t": "12.5 mm", "fastener": "screw", "d": "3.9 mm", "length": "41 mm"}
BOARD |= {"spacing": "150 mm", "F_v_Rk": "450 N"}
STAPLED = OSB | {"fastener": "staple", "d": "1.5 mm", "length": "45 mm", "t": "18 mm", "spacing": "60 mm"}
STUDS = {"b": "48 mm", "h": "148 mm", "spacing": "600 mm"}
SHEET, WINDOW = {"width": "1.2 m"}, {"opening": "1.8 m"}
K = 0.9 / 1.3
"""k_mod over gamma_M, for a short-term load."""


def wall(*faces, load=None, **keys):
    """Three whole sheets, 2.4 m high, so that c_i = 1. A key set to None is left out."""
    base = {"id": "W", "kind": "shear-wall", "height": "2.4 m", "sheets": [SHEET | {"count": 3}], "material": "C24"}
    base |= {"studs": STUDS, "sheathing": list(map(present, faces or [OSB]))}
    base |= {
        "anchor_resistance": "30 kN",
        "base_resistance": "50 kN",
        "forces": [row("short-term", **load or {"F": 5})],
    }
    return present(base | keys)


def floor(w="1.5 kN/m", **keys):
    base = {"id": "D", "kind": "diaphragm", "span": "12 m", "depth": "5 m", "material": "C24", "sheathing": OSB}
    base |= {"joists": STUDS, "chords": {"b": "48 mm", "h": "198 mm", "continuous": True}, "blocked": True}
    return present(base | {"forces": [row("short-term", w=w)]} | keys)


def johansen(f_1, f_2, t_1, t_2, d, moment, rope=0.0, cap=0.0):
    b, r = f_2 / f_1, t_2 / t_1
    bent = [
        f_1 * t_1 * d / (1 + b) * (sqrt(b + 2 * b**2 * (1 + r + r**2) + b**3 * r**2) - b * (1 + r)),
        1.05 * f_1 * t_1 * d / (2 + b) * (sqrt(2 * b * (1 + b) + 4 * b * (2 + b) * moment / (f_1 * d * t_1**2)) - b),
        (1.05 * f_1 * t_2 * d / (1 + 2 * b))
        * (sqrt(2 * b**2 * (1 + b) + 4 * b * (1 + 2 * b) * moment / (f_1 * d * t_2**2)) - b),
        1.15 * sqrt(2 * b / (1 + b)) * sqrt(2 * moment * f_1 * d),
    ]
    return min(f_1 * t_1 * d, f_2 * t_2 * d, *(mode + min(rope, cap * mode) for mode in bent))


def in_osb(d, t=12, length=60, f_u=600, rope=0.0, cap=0.0):
    return johansen(65 * d**-0.7 * t**0.1, 0.082 * 350 * d**-0.3, t, length - t, d, 0.3 * f_u * d**2.6, rope, cap)


def osb_flow(t=12):
    """In kN/m, with the nails of `OSB`."""
    return 1.2 * K * in_osb(2.8, t, rope=20e-6 * 350**2 * 2.8 * (60 - t) / 4, cap=0.15) / 150


def use(element, name, **top):
    return check(element, name, **top)["utilisation"]


def stopped(element, **top):
    """The checks that do not pass, each with its status."""
    found = checks_of(audit_one(element, **top))
    return {name: c["status"] for name, c in found.items() if c["status"] not in ("pass", "not-applicable")}


def test_published_stapled_wall():
    """Dlubal knowledge base 001641 prints 15.6 kN and 159 N/mm. The resistance is recomputed."""
    face = STAPLED | {"material": "sheet", "crown_angle": "45 deg"}
    keys = {
        "height": "2750 mm",
        "sheets": [{"width": "1 m"}],
        "studs": {"b": "60 mm", "h": "120 mm", "spacing": "500 mm"},
    }
    top = {"materials": {"sheet": {"base": "OSB/3", "rho_mean": f"{439**2 / 420} kg/m3"}}}
    found = checks_of(audit_one(wall(face, load={"F": 5.67}, **keys), **top))
    assert values(found["anchor_tension"])["F_t_d"] == near(15.6)
    assert values(found["racking"])["F_v_least"] == near([271.11], 1e-4)
    assert values(found["racking"])["F_v_Rd"] / K == near(7.8868, 1e-4)
    two_faces = check(wall(face, face | {"t": "15 mm"}, **keys), "racking", **top)
    assert values(two_faces)["K_ser"] == near([159, 159])


def test_published_sheathing_nail():
    """A British calculator states 0.701 kN, with k_mod = sqrt(1.1 x 0.9)."""
    face = OSB | {"t": "11 mm", "d": "3.75 mm", "length": "75 mm"}
    found = check(wall(face, load={"F": 5}, forces=[row("instantaneous", F=5)]), "racking", service_class=2)
    assert values(found)["F_f_Rd"] == near([701])


@pytest.mark.parametrize("material", ["OSB/3", "plywood-spruce", "plywood-birch", "particleboard-P5"])
@pytest.mark.parametrize("shank", ["smooth", "square"])
@pytest.mark.parametrize("pack", ["EN", "FI-2009", "DE"])
def test_a_nail_has_the_capacity_that_it_has_in_a_joint(material, shank, pack):
    nail = {"d": "2.8 mm", "length": "42 mm", "d_h": "6 mm", "f_u_k": "700 MPa", "shank": shank}
    joint = {"id": "J", "kind": "joint", "fastener": nail | {"type": "nail"}, "rows": 2, "per_row": 1}
    joint["parts"] = [{"material": material, "t": "12 mm"}, {"material": "C24", "t": "148 mm", "angle": "0 deg"}]
    rows = {"forces": [row("short-instantaneous" if pack == "DE" else "short-term", F=1)], "service_class": 2}
    trace = kantava.audit(model(joint | rows, wall(OSB | nail | {"material": material}) | rows, packs=[pack]))
    in_joint = values(find(trace, "J", "fasteners_lateral"))["F_v_Rd"]
    assert values(find(trace, "W", "racking"))["F_f_Rd"] == near([in_joint], 1e-9)


def test_a_screw_has_a_rope_effect_only_if_that_is_stated():
    screw = OSB | {"fastener": "screw", "d": "4 mm", "d_1": "2.5 mm", "f_u_k": "800 MPa"}
    for more, rope in (({}, 0), ({"F_ax_Rk": "600 N"}, 150)):
        found = values(check(wall(screw | more), "racking"))
        assert found["F_v_Rk"] == near([in_osb(2.75, f_u=800, rope=rope, cap=1)])


@pytest.mark.parametrize(("angle", "legs"), [(None, 1.4), ("30 deg", 1.4), ("31 deg", 2)])
def test_a_staple_counts_twice_only_across_the_grain(angle, legs):
    assert values(check(wall(STAPLED | {"crown_angle": angle}), "racking"))["F_v_Rk"] == near([legs * 271.11])


@pytest.mark.parametrize(
    ("faces", "flow"),
    [
        ([OSB], osb_flow()),
        ([OSB, OSB], 2 * osb_flow()),
        ([OSB, OSB | {"t": "15 mm"}], osb_flow(15) + 0.75 * osb_flow()),
        ([BOARD], 0.8 / 1.3 * 450 / 150),
        ([BOARD, OSB], osb_flow() + 0.5 * 0.8 / 1.3 * 450 / 150),
        ([BOARD | {"F_v_Rk": "1500 N"}], 0.8 / 1.3 * 0.7 * 12.5),  # the board itself governs
        ([OSB | {"F_v_Rk": "1500 N"}], osb_flow() / 1.2),  # a stated value never raises that of the standard
    ],
)
def test_faces(faces, flow):
    assert use(wall(*faces), "racking") == near(5 / (3.6 * flow))


def test_openings_and_narrow_sheets_add_nothing():
    sheets = [SHEET | {"count": 2}, WINDOW, {"width": "900 mm"}, {"width": "500 mm"}]
    found = checks_of(audit_one(wall(sheets=sheets, load={"F": -5, "q": "4 kN/m"})))
    length = 2.4 + 0.9 * 0.75
    assert found["racking"]["utilisation"] == near(5 / (length * osb_flow()))
    assert values(found["anchor_tension"])["F_t_d"] == near(5 * 2.4 / length - 4 * 0.3)
    assert values(found["bearing"])["F_c_d"] == near(5 * 2.4 / length + 4 * (0.3 + 0.9))


@pytest.mark.parametrize(
    ("sheets", "lifted"), [([SHEET, WINDOW, SHEET], 0.6 + 0.9), ([WINDOW, SHEET, SHEET], 1.2 + 1.8)]
)
def test_uplift_passes_through_the_sheets_to_the_anchors(sheets, lifted):
    found = checks_of(audit_one(wall(sheets=sheets, load={"F": 5, "q": "-2 kN/m"})))
    assert values(found["anchor_tension"])["F_t_d"] == near(5 + 2 * lifted)
    assert found["racking_with_uplift"]["utilisation"] == near(hypot(5 / 2.4 + 2 * lifted / 2.4, 2) / osb_flow())


def test_studs_and_sole_plate():
    load = {"F": 9, "q": "10 kN/m", "P": 4, "F_above": -3, "p": "-0.8 kN/m2"}
    found = checks_of(audit_one(wall(load=load, studs=STUDS | {"at_ends": 2}, anchor_distance="200 mm")))
    slenderness = 2400 * sqrt(12) / 148 / pi * sqrt(21 / 7400)
    k = 0.5 * (1 + 0.2 * (slenderness - 0.3) + slenderness**2)
    column = K * 21 / (k + sqrt(k**2 - slenderness**2))
    k_crit = 1.56 - 0.75 * sqrt(24 / (0.78 * 48**2 * 7400 / (148 * (0.9 * 2400 + 2 * 148))))
    bending = 0.8e-3 * 600 * 2400**2 / 8 / (48 * 148**2 / 6) / (k_crit * K * 24)
    pressed, pulled = 9e3 * 3.6 / 3.4 + 3e3 + 4e3, (9e3 - 3e3) * 3.6 / 3.4
    expected = {
        "anchor_tension": pulled / 30e3,
        "end_stud_buckling": pressed / (96 * 148) / column + bending / 4,
        "end_stud_tension": pulled / (96 * 148) / (K * 14.5) + bending / 4,
        "stud_buckling": 6e3 / (48 * 148) / column + bending,
        "stud_shear": 1.5 * 0.8e-3 * 600 * 1200 / (0.67 * 48 * 148) / (K * 4),
        "bearing": pressed / (148 * 126) / (1.25 * K * 2.5),
        "stud_bearing": 6e3 / (148 * 108) / (1.25 * K * 2.5),
        "base_shear": 9 / 50,
    }
    assert {name: found[name]["utilisation"] for name in expected} == near(expected)


def test_an_end_stud_shares_no_load():
    assert use(wall(load_sharing=True), "bearing") == near(use(wall(), "bearing"))


def test_the_anchor_takes_the_least_permanent_load_and_no_snow():
    loads = [{"action": "G", "q": "5 kN/m"}, {"action": "S", "q": "9 kN/m"}, {"action": "W", "F": "6 kN"}]
    found = check(wall(forces=None, loads=loads), "anchor_tension")
    assert values(found)["F_t_d"] == near(1.5 * 6 * 2.4 / 3.6 - 0.9 * 5 * 0.3)


@pytest.mark.parametrize(
    "element",
    [
        wall(),
        wall(BOARD),
        wall(STAPLED),
        wall(load={"F": 2, "q": "10 kN/m"}, anchor_resistance=None),
        wall(load={"q": "10 kN/m"}, anchor_resistance=None, base_resistance=None),
        wall(OSB | {"d": "3.75 mm"}, sheets=[SHEET], load={"F": 2}),  # no two sheets meet on a stud
        wall(OSB | {"d": "3.4 mm"}, studs=STUDS | {"b_joints": "72 mm"}),
        wall(height="3.6 m", blocked=True),
        floor(),
    ],
)
def test_sound_elements_pass(element):
    assert stopped(element) == {}


@pytest.mark.parametrize(
    ("element", "name", "status"),
    [
        (wall(anchor_resistance=None), "anchor_tension", "incomplete"),
        (wall(anchor_resistance=None, load={"P": -3}), "anchor_tension", "incomplete"),
        (wall(anchor_resistance=None, load={"F_above": 3}), "anchor_tension", "incomplete"),
        (wall(anchor_resistance="3.4 kN"), "anchor_tension", "incomplete"),  # it depends on the anchor's place
        (wall(anchor_distance="2 m"), "anchor_tension", "incomplete"),
        (wall(base_resistance=None), "base_shear", "incomplete"),
        (wall(BOARD | {"F_v_Rk": None}), "racking", "incomplete"),
        (wall(OSB, BOARD | {"F_v_Rk": None}), "racking", "incomplete"),
        (wall(BOARD | {"F_v_Rk": "450 kN"}), "racking", "out-of-scope"),
        (wall(BOARD, service_class=2), "racking", "incomplete"),
        (wall(BOARD | {"length": "32 mm"}), "penetration", "incomplete"),  # its core decides
        (wall(service_class=3), "racking", "incomplete"),
        (wall(height="3.6 m"), "racking", "incomplete"),
        (wall(sheets=[{"width": "2.4 m"}]), "racking", "incomplete"),
        (wall(load={"F": "9 N"}), "racking", "out-of-scope"),
        (wall(blocked=False), "racking", "out-of-scope"),
        (wall(sheets=[{"width": "550 mm", "count": 12}]), "racking", "out-of-scope"),
        (wall(material="Kerto-S"), "racking", "out-of-scope"),
        (wall(OSB | {"d_h": "4 mm"}), "racking", "out-of-scope"),
        (wall(OSB | {"f_u_k": "400 MPa"}), "racking", "out-of-scope"),
        (wall(OSB | {"M_y_Rk": "25000 Nmm"}), "racking", "out-of-scope"),
        (wall(STAPLED | {"crown": "6 mm"}), "racking", "out-of-scope"),
        (wall(OSB, OSB, studs=STUDS | {"h": "48 mm"}), "racking", "out-of-scope"),
        (wall(studs=STUDS | {"at_ends": 20}), "bearing", "out-of-scope"),
        (wall(studs=STUDS | {"h": "300 mm"}), "end_stud_buckling", "out-of-scope"),
        (wall(OSB | {"d": "3.1 mm"}), "framing_width", "fail"),
        (wall(OSB | {"spacing": "20 mm"}), "spacing_least", "fail"),
        (wall(OSB | {"spacing": "200 mm"}), "spacing_greatest", "fail"),
        (wall(OSB | {"spacing": "100 mm", "inner_spacing": "300 mm"}), "spacing_inner", "fail"),
        (wall(OSB | {"length": "32 mm"}), "penetration", "fail"),
        (wall(OSB | {"t": "9 mm"}, studs=STUDS | {"spacing": "1.2 m"}), "sheet_buckling", "fail"),
        (wall(load={"q": "80 kN/m"}, studs=STUDS | {"at_ends": 3}), "stud_bearing", "fail"),
        (wall(fire={"time": "30 min"}), "fire", "incomplete"),
        (floor(blocked=None), "diaphragm_shear", "incomplete"),
        (floor(blocked=False), "diaphragm_shear", "out-of-scope"),
        (floor(openings=True), "diaphragm_shear", "out-of-scope"),
        (floor(depth="1.9 m", w="0.5 kN/m"), "diaphragm_shear", "out-of-scope"),
        (floor(chords={"b": "48 mm", "h": "198 mm"}), "chord_splice", "incomplete"),
        (floor(chords=None), "chords", "incomplete"),
    ],
)
def test_what_stops_a_pass(element, name, status):
    assert stopped(element).get(name) == status


@pytest.mark.parametrize(
    ("element", "cause"),
    [
        (wall(sheets=[WINDOW]), "needs a sheet without an opening"),
        (wall(sheets=[SHEET | WINDOW]), "either `width` or `opening`"),
        (wall(OSB, OSB, OSB), "two faces"),
        (wall(OSB | {"t": "60 mm"}), "does not reach"),
        (wall(studs=STUDS | {"spacing": "40 mm"}), "must exceed the width"),
    ],
)
def test_impossible_walls_are_refused(element, cause):
    assert cause in refusal(model(element))


def test_what_is_listed_as_not_checked():
    assert {"drift", "pressure_across"} <= set(symbols(audit_one(wall())["not_checked"]))
    both = wall(forces=[row("permanent", q="2 kN/m"), row("short-term", "C2", p="1 kN/m2")])
    assert "pressure_across" not in symbols(audit_one(both)["not_checked"])


@pytest.mark.parametrize(("depth", "counted"), [(5, 5), (9, 6)])
def test_diaphragm(depth, counted):
    found = checks_of(audit_one(floor("-1.5 kN/m", depth=f"{depth} m", splice_resistance="8 kN")))
    chord = 1.5 * 12**2 / 8 / counted
    assert found["diaphragm_shear"]["utilisation"] == near(1.5 * 6 / counted / osb_flow())
    assert found["chords"]["utilisation"] == near(chord * 1e3 / (48 * 198) / (K * 14.5))
    assert found["chord_splice"]["utilisation"] == near(chord / 8)


def example():
    return parsed((EXAMPLES / "sheathed-walls.yaml").read_text(encoding="utf-8"))


def test_forces_flow_into_joints():
    strap = example()["elements"][-1]
    elements = [wall(anchor="a", base_joint="b", anchor_resistance=None, base_resistance=None)]
    elements += [floor(chords={"b": "48 mm", "h": "198 mm"}, splice="s"), *(strap | {"id": name} for name in "abs")]
    trace = kantava.audit(model(*elements))
    sent = [values(find(trace, name, "fasteners_lateral"))["F"] for name in "abs"]
    assert sent == near([5 * 2.4 / 3.6, -5, -1.5 * 12**2 / 8 / 5])
    assert [element["status"] for element in trace["elements"][:2]] == ["pass", "pass"]


@pytest.mark.parametrize("pack", ["EN", "FI", "FI-2009", "RIL-205-1-2009", "RIL-205-1-2017", "SE", "DE"])
def test_the_example_passes(pack):
    assert kantava.audit(example(), packs=[pack])["status"] == "pass"


def test_britain_does_not_use_method_a():
    assert stopped(wall(), packs=["UK"]) == {"racking": "out-of-scope"}
    assert stopped(floor(), packs=["UK"]) == {}


@pytest.mark.parametrize(("faces", "factor"), [(1, 0.33), (2, 2 * 0.5)])
def test_germany_counts_a_part_of_the_sheets_strength(faces, factor):
    board = BOARD | {"F_v_Rk": "900 N"}
    flow = factor * 0.8 / 1.3 * 0.7 * 12.5 * 35 * 12.5 / 600
    assert use(wall(*[board] * faces), "racking", packs=["DE"]) == near(5 / (3.6 * flow))
