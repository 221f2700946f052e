"""Fasteners at any places, and steel plates under a moment. Plain numbers are N and mm."""

import cmath
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from joint_support import DOWEL, fastener, joint, part, statuses, steel
from support import audit_one, check, checks_of, model, near, present, refusal, row, values, verdicts, write

WIDE = {"h": "1200 mm", "end": "-600 mm"}
PLATE = {"e_1": "30 mm", "e_2": "30 mm"}
K = 0.8 / 1.3


def group(*parts, load=None, **keys):
    parts = parts or [part(t=t, **WIDE) for t in (60, 120, 60)]
    base = {"id": "J", "kind": "fastener-group", "fastener": DOWEL, "parts": list(parts)}
    return present(base | {"forces": [row(**(load or {"M": 10}))]} | keys)


def at(points):
    return [{"x": f"{point.real!r} mm", "y": f"{point.imag!r} mm"} for point in points]


def circle(radius, count):
    return [{"radius": f"{radius} mm", "count": count}]


def slotted(t=8, **keys):
    return part(**keys), steel(t), part(**keys)


def used(element, name, **top):
    return check(element, name, **top)["utilisation"]


def dowel_capacity(angle_1, angle_2, t_1=60, t_2=120, d=12):
    """In double shear in C24, per shear plane."""
    f_1, f_2 = (
        0.082 * (1 - 0.01 * d) * 350 / ((1.35 + 0.015 * d) * math.sin(a) ** 2 + math.cos(a) ** 2)
        for a in (angle_1, angle_2)
    )
    moment, beta = 0.3 * 400 * d**2.6, f_2 / f_1
    root = math.sqrt(2 * beta * (1 + beta) + 4 * beta * (2 + beta) * moment / (f_1 * d * t_1**2))
    hinges = 1.15 * math.sqrt(2 * beta / (1 + beta)) * math.sqrt(2 * moment * f_1 * d)
    return K * min(f_1 * t_1 * d, 0.5 * f_2 * t_2 * d, 1.05 * f_1 * t_1 * d / (2 + beta) * (root - beta), hinges)


def shared(points, force, moment):
    """The force on each fastener, as a complex number."""
    centre = sum(points) / len(points)
    polar = sum(abs(point - centre) ** 2 for point in points)
    return [force / len(points) + 1j * moment * (point - centre) / polar for point in points]


SCATTERED = [0j, 260 + 70j, -240 + 150j, 90 - 210j, -170 - 330j]


@pytest.mark.parametrize(("sense", "signs"), [("as-stated", [1]), (None, [1, -1])])
def test_each_fastener_has_its_own_force_and_angle(sense, signs):
    parts = [part(t=60, angle=20, **WIDE), part(t=120, angle=-50, **WIDE), part(t=60, angle=20, **WIDE)]
    element = group(*parts, places=at(SCATTERED), load={"F": 12, "V": -5, "M": 3}, moment_sense=sense)
    force = (12e3 - 5e3j) * cmath.rect(1, math.radians(20))
    wanted = max(
        abs(one) / 2 / dowel_capacity(cmath.phase(one), cmath.phase(one) - math.radians(70))
        for sign in signs
        for one in shared(SCATTERED, force, sign * 3e6)
    )
    assert used(element, "fasteners_moment") == near(wanted, 1e-6)


@settings(max_examples=12, derandomize=True, deadline=None)
@given(st.integers(1, 3), st.integers(2, 4), st.sampled_from([0, 25, 90]), st.booleans())
def test_a_full_grid_under_a_force_is_a_joint(rows, per_row, angle, nailed):
    layout = {"rows": rows, "per_row": per_row, "a_1": "90 mm", "a_2": "60 mm"}
    kind = fastener("nail", 4, 120) if nailed else DOWEL
    plain = joint(part(angle=angle), part(angle=angle), fastener=kind, **layout)
    parts = [part(angle=angle, **WIDE)] * 2
    placed = group(*parts, fastener=kind, grid=layout, load={"F": 10})
    assert used(placed, "fasteners_lateral") == near(used(plain, "fasteners_lateral"), 1e-9)


def test_a_grid_under_a_moment_is_no_worse_than_the_rectangle_that_bounds_it():
    layout = {"rows": 3, "per_row": 3, "a_1": "120 mm", "a_2": "90 mm"}
    plain = joint(part(), part(t=120), part(), load={"F": 5, "M": 4}, **layout)
    placed = group(grid=layout, load={"F": 5, "M": 4})
    assert 0.7 < used(placed, "fasteners_moment") / used(plain, "fasteners_moment") < 1


def test_places_that_are_left_out():
    layout = {"rows": 2, "per_row": 3, "a_1": "100 mm", "a_2": "80 mm"}
    found = values(check(group(grid=layout, left_out=[{"row": 2, "place": 1}]), "fasteners_moment"))
    assert (found["x_fasteners"], found["y_fasteners"]) == ([-100, 0, 100, 0, 100], [-40, -40, -40, 40, 40])
    assert (found["x_c"], found["y_c"], found["I_p"]) == (near(20), near(-8), near(28000 + 7680))


def test_shear_within_a_circle():
    """It tends to M / (pi r)."""
    found = check(group(circles=circle(400, 36), load={"M": 40}), "net_shear")
    assert values(found)["V_zone"] == near(40 / (math.pi * 0.4), 5e-3)


@pytest.mark.parametrize(("moment", "shear"), [(12, 20), (-12, 40)])
def test_the_shear_in_the_joint_adds_up_from_the_end(moment, shear):
    """Of two fasteners 400 mm apart, the moment gives each 30 kN and the force 10 kN. The end lies on the left."""
    element = group(places=at([-200 + 0j, 200 + 0j]), load={"V": 20, "M": moment}, moment_sense="as-stated")
    found = check(element, "net_shear")
    assert values(found)["V_zone"] == near(shear)
    assert found["utilisation"] == near(1.5 * shear * 1e3 / (0.67 * 120 * 1188) / (K * 4))


def test_a_member_that_continues_is_sheared_from_either_side():
    parts = [part(t=t, h="1200 mm", continues=True) for t in (60, 120, 60)]
    element = group(*parts, places=at([-200 + 0j, 200 + 0j]), load={"V": 20, "M": 12}, moment_sense="as-stated")
    assert values(check(element, "net_shear"))["V_zone"] == near(40)
    assert statuses(element)["end_distance"] == "not-applicable"


def test_a_group_off_the_axis_bends_the_net_section():
    parts = [part(t=t, h="300 mm", end="-300 mm", offset="-80 mm") for t in (60, 120, 60)]
    found = check(group(*parts, places=at([0j]), load={"F": 5}), "net_section")
    shift = 80 * 12 / 288
    modulus = 120 * (300**3 / 12 - 12 * 80**2 - 12**3 / 12 - 288 * shift**2) / (150 + shift)
    assert found["utilisation"] == near((5e3 / (120 * 288 * 14.5) + 5e3 * (80 + shift) / (modulus * 24)) / K)


@pytest.mark.parametrize(
    ("other", "failing"),
    [(60 + 0j, set()), (36j, set()), (50 + 10j, {"spacing_a_1"}), (10 + 30j, {"spacing_a_2"}), (20 + 36j, set())],
)
def test_neighbours_keep_one_of_the_two_spacings(other, failing):
    found = statuses(group(places=at([0j, other]), load={"F": 1}))
    assert {name for name, status in found.items() if status == "fail"} == failing


def test_each_member_has_its_own_ends_and_edges():
    side, middle = part(**WIDE), part(t=120, angle=-90, h="260 mm", end="150 mm", end_cut="30 deg")
    element = group(side, middle, side, places=at([-100 + 60j, 100 + 0j]), load={"F": 1})
    assert values(check(element, "end_distance"))["a_3_t"] == near(150 - 100 * math.tan(math.radians(30)) - 60)
    assert used(element, "edge_distance_loaded") == near(4 * 12 / 30)


def test_a_fastener_outside_the_timber_never_passes():
    found = statuses(group(circles=circle(700, 8)))
    assert (found["edge_distance"], found["end_distance"], found["net_section"]) == ("fail", "fail", "out-of-scope")


@pytest.mark.parametrize(("left_out", "name"), [("end", "end_distance"), ("h", "edge_distance")])
def test_an_outline_that_is_not_stated_is_asked_for(left_out, name):
    parts = [part(**{key: value for key, value in WIDE.items() if key != left_out})] * 2
    found = check(group(*parts, circles=circle(200, 8)), name)
    assert found["status"] == "incomplete"
    assert f"parts.{left_out}" in [remark["symbol"] for remark in found["missing"]]


def test_one_fastener_takes_no_moment():
    assert statuses(group(places=at([0j])))["fasteners_moment"] == "fail"


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({}, "has no fasteners"),
        ({"places": at([200 + 0j]), "circles": circle(200, 4)}, "fasteners 1 and 5 are at the same place"),
        ({"grid": {"rows": 2, "per_row": 1}}, "needs the key 'a_2'"),
        ({"grid": {"rows": 1, "per_row": 1}, "left_out": [{"row": 2, "place": 1}]}, "no place 1 in row 2"),
        ({"circles": circle(200, 10**9)}, "at most"),
    ],
)
def test_mistakes_in_the_places(keys, cause):
    assert cause in refusal(model(group(**keys)))


def test_a_saved_pack_may_change_an_input_that_a_group_computes(tmp_path):
    write(tmp_path / "pack.yaml", {"name": "own", "extends": "EN", "document": "Own"})
    changed = {"rows": {"kinds": ["joint"], "override": True, "cite": {"clause": "1"}, "default": 1}}
    write(tmp_path / "a.yaml", {"inputs": changed})
    assert values(check(joint(rows=None), "fasteners_lateral", packs=[str(tmp_path)]))["rows"] == 1
    assert audit_one(group(circles=circle(300, 12)), packs=[str(tmp_path)])["status"] == "pass"


LAYOUT = {"rows": 4, "per_row": 2, "a_1": "80 mm", "a_2": "60 mm"}
AROUND = {"a_3_t": "100 mm", "a_4_t": "60 mm", "a_4_c": "60 mm"}


def plated(load, placed=False, **plate):
    if placed:
        return group(*slotted(h="300 mm", end="-140 mm"), grid=LAYOUT, plate=PLATE | plate, load=load)
    return joint(*slotted(h="300 mm"), plate=PLATE | plate, load=load, **LAYOUT, **AROUND)


@pytest.mark.parametrize("placed", [False, True])
def test_a_plate_in_bending_and_shear(placed):
    found = check(plated({"F": 20, "V": 10, "M": 6}, placed, along="F", lever_arm="200 mm"), "plate_section")
    area = 8 * (240 - 4 * 13)
    modulus = 8 * (240**3 / 12 - 13 * (2 * 90**2 + 2 * 30**2) - 4 * 13**3 / 12) / 120
    shear = 10e3 + 8 * 40 * 6e6 / (8 * 40**2 + 4 * 90**2 + 4 * 30**2) / 2
    stress = math.hypot(20e3 / area + 8e6 / modulus, math.sqrt(3) * shear / area)
    assert found["utilisation"] == near(stress / (0.9 * 490 / 1.25))


def test_the_plates_direction_is_asked_for_only_where_it_decides():
    assert check(plated({"M": 1}), "plate_section")["status"] == "pass"
    assert check(plated({"M": 12}), "plate_section")["status"] == "incomplete"
    assert [check(plated({"M": 12}, along=way), "plate_section")["status"] for way in "FV"] == ["pass", "fail"]


def test_block_tearing_under_a_force_across_the_plate():
    corner = 0.5 * 490 * (30 + 80 - 1.5 * 13) / 1.25 + 355 * (30 + 180 - 3.5 * 13) / math.sqrt(3)
    assert used(plated({"V": 50}), "plate_block_tearing") == near(50e3 / (8 * corner))


@pytest.mark.parametrize("placed", [False, True])
def test_a_moment_tears_out_the_rows_on_one_side(placed):
    found = values(check(plated({"M": 6}, placed), "block_shear"))
    outer = 6e6 * 90 / (8 * 40**2 + 4 * 90**2 + 4 * 30**2)
    assert (found["F_block"], found["L_net_t"], found["L_net_v"]) == (near(4 * outer / 1e3), near(48), near(324))


def test_a_force_and_a_moment_pull_more_rows():
    assert values(check(plated({"F": 60, "M": 1}), "block_shear"))["rows_block"] == 4


def test_forces_that_alternate_are_raised_for_each_fastener():
    element = group(circles=circle(300, 12)) | {"forces": [row(M=10), row(combination="C2", M=-10)]}
    found = checks_of(audit_one(element))
    assert found["alternating_fasteners_moment"]["utilisation"] == near(1.5 * found["fasteners_moment"]["utilisation"])


def test_a_plate_that_runs_across_its_only_force_is_bent():
    turned = [part(angle=90, h="300 mm"), steel(), part(angle=90, h="300 mm")]
    across = joint(*turned, plate=PLATE | {"along": "V", "lever_arm": "450 mm"}, load={"F": 40}, **LAYOUT, **AROUND)
    same = plated({"V": 40}, along="F", lever_arm="450 mm")
    assert used(across, "plate_section") == near(used(same, "plate_section"))


@pytest.mark.parametrize("placed", [False, True])
def test_a_plates_width_limits_its_edge_distance(placed):
    assert check(plated({"M": 1}, placed, width="184 mm"), "plate_edge_distances")["utilisation"] == near(1.2 * 13 / 2)


def test_stray_fasteners_do_not_save_a_dense_block():
    dense = {"grid": {"rows": 4, "per_row": 5, "a_1": "60 mm", "a_2": "36 mm"}, "plate": PLATE, "load": {"F": 170}}
    found = check(group(*slotted(h="600 mm", end="-210 mm"), **dense, places=at([250j, -250j])), "block_shear")
    embedment = 0.082 * 0.88 * 350
    one_hinge = embedment * 60 * 12 * (math.sqrt(2 + 4 * 0.3 * 400 * 12**2.6 / (embedment * 12 * 60**2)) - 1)
    assert found["utilisation"] == near((170e3 - 2 * 2 * K * one_hinge) / (K * 1.5 * 3 * 24 * 120 * 14.5))


def test_a_stray_fastener_does_not_save_a_cluster_at_the_edge():
    parts = [part(t=t, angle=90, h="600 mm", continues=True) for t in (60, 120, 60)]
    cluster = [complex(x, -250) for x in (-180, -120, -60, 0, 60, 120, 180)]
    found = check(group(*parts, places=at([*cluster, 250j]), load={"F": 40}), "splitting")
    remaining = 40e3 - 2 * dowel_capacity(math.pi / 2, math.pi / 2)
    assert found["utilisation"] == near(remaining / (K * 14 * 120 * math.sqrt(50 / (1 - 50 / 600))))


def test_in_fire_a_group_follows_one_method_and_its_plate_lies_within_the_timber():
    forces = [row(F=40), row(combination="fire", F=20) | {"situation": "fire"}]
    element = plated({"F": 1}, placed=True) | {"forces": forces, "fire": {"time": "30 min"}}
    assert values(check(element, "fire"))["joint_method_fi"] == "added-timber"
    assert check(element, "fire_plate")["status"] == "pass"
    assert check(element | {"plate": PLATE | {"width": "320 mm"}}, "fire_plate")["status"] == "out-of-scope"


def test_a_saved_packs_rule_for_joints_leaves_a_groups_own_alone(tmp_path):
    write(tmp_path / "pack.yaml", {"name": "own", "extends": "EN", "document": "Own"})
    changed = {"I_p": {"formula": "n * (s_1^2 * per_row^2 + s_2^2 * rows^2) / 24"}, "gamma_M_joint": {"formula": 1.5}}
    rules = {name: own | {"override": True, "cite": {"clause": "1"}} for name, own in changed.items()}
    write(tmp_path / "a.yaml", {"kinds": ["joint"], "rules": rules})
    plain, placed = (
        values(check(element, "fasteners_moment", packs=[str(tmp_path)]))
        for element in (joint(load={"M": 1}), group(circles=circle(300, 12)))
    )
    assert plain["I_p"] == near(6 * (120**2 * 9 + 60**2 * 4) / 24)
    assert (placed["I_p"], placed["gamma_M_joint"]) == (near(12 * 300**2), 1.5)


def test_round_off_gives_the_fastener_at_the_centroid_no_direction():
    """Under a moment alone it has no force. So neither the moment's size nor a second group changes a spacing."""
    parts = [part("GL30c", t, angle, **WIDE) for t, angle in ((115, 0), (190, -75), (115, 0))]
    grids = [{"rows": 3, "per_row": 5, "a_1": f"{a_1} mm", "a_2": "97 mm"} for a_1 in (123, 140, 150, 163, 171)]
    for grid in grids:
        turns = [group(*parts, grid=grid, load={"M": moment}) | {"id": str(moment)} for moment in (5, 7.3)]
        found = [*verdicts(model(*turns))["elements"], *verdicts(model(turns[0]))["elements"]]
        first, *others = ([own["utilisation"] for own in one["checks"] if "spacing" in own["id"]] for one in found)
        assert any(first) and others == [[near(use, 1e-9) for use in first]] * 2
