"""Wind by zone, drifts and imposed loads as values that a load can name."""

import math

import kantava
import pytest
from frame_support import bar, frame
from kantava.model.read import read_model
from kantava.trace.verify import verify
from kantava.verdicts.run import audit_model
from support import beam, check, example, find, model, near, refusal, symbols, values

HOUSE = {"height": "6 m", "width": "8 m", "length": "12 m", "roof_shape": "duopitch", "roof_pitch": "30 deg"}
UNIT_WIND = {"given": {"q_p": "1 kN/m2"}}
ROOFS = [
    # shape, pitch, direction, zone, and from tables 7.2 to 7.4: c_pe,10, c_pe,1 and the upper value
    ("flat", 2, "side", "F", -1.8, -2.5, None),
    ("flat", 2, "gable", "H", -0.7, -1.2, None),
    ("duopitch", 4, "side", "I", -0.2, -0.2, 0.2),
    ("monopitch", 15, "side", "F", -2.5, -2.8, 0.2),
    ("monopitch", 30, "side", "H", -0.8, -0.8, 0.4),
    ("monopitch", 15, "gable", "F", -2.4, -2.9, None),
    ("monopitch", 45, "gable", "I", -0.9, -1.2, None),
    ("duopitch", 5, "side", "J", -0.6, -0.6, 0.2),
    ("duopitch", 15, "side", "J", -1.0, -1.5, 0),
    ("duopitch", 37.5, "side", "G", -0.25, -0.75, 0.7),
    ("duopitch", 45, "side", "H", 0, 0, 0.6),
    ("duopitch", 30, "gable", "G", -1.4, -2.0, None),
]


def site(building=None, packs=("EN",), **top):
    """Every value of the site, for a q_p of 1 kN/m2."""
    stated = {key: value for key, value in (HOUSE | (building or {})).items() if value}
    read = read_model(model(packs=packs, building=stated, **UNIT_WIND | top), elements_needed=False)
    return values(audit_model(read, steps=["site"])["site"])


def purlin(load, building=HOUSE, packs=("EN",), **keys):
    element = beam({"action": "W", "area": load}, spacing="0.5 m", **keys)
    return check(element, "bending_y", building=building, packs=packs, **UNIT_WIND)


@pytest.mark.parametrize(("shape", "pitch", "direction", "zone", "large", "small", "upper"), ROOFS)
def test_roof_zone(shape, pitch, direction, zone, large, small, upper):
    for area, external in ((25, large), (0.5, small), (3, small - (small - large) * math.log10(3))):
        found = site({"roof_shape": shape, "roof_pitch": f"{pitch} deg"}, loaded_area=f"{area} m2")
        assert found[f"{direction}_{zone}_min"] == near(external - 0.2)
        assert found[f"{direction}_{zone}_max"] == near((external if upper is None else upper) + 0.3)


def test_a_purlin_of_six_square_metres():
    found = site({"height": "9 m", "width": "12 m", "length": "30 m", "roof_pitch": "9.46 deg"}, loaded_area="6 m2")
    assert found["c_pe_side_min"] == [near(value) for value in (-1.550, -1.189, -0.540, -0.511, -0.828)]
    assert found["c_pe_side_max"] == pytest.approx([0.089, 0.089, 0.089, 0, 0.111], abs=5e-4)


def test_a_parapet_shelters_the_corners_once_it_is_high_enough():
    flat = {"roof_shape": "flat", "roof_pitch": None, "height": "6.3 m"}
    assert site(flat | {"parapet": "0.3 m"})["roof_suction"] == near(-2.0 - 0.2)
    assert site(flat | {"parapet": "0.1 m"})["roof_suction"] == near(-2.5 - 0.2)
    assert "parapet is as high" in refusal(model(beam(), building=HOUSE | {"parapet": "7 m"}))


def test_a_dominant_opening():
    found = site({"dominant_opening": True}, loaded_area="10 m2")
    assert (found["side_A_min"], found["side_C_max"]) == (near(-1.2 - 0.72), near(-0.5 + 1.08))


def test_a_beam_takes_the_area_that_it_carries_unless_it_states_one():
    assert values(purlin("wall_suction"), "loads")["wall_suction"] == near(-1.4 + 0.2 * math.log10(2) - 0.2)
    assert values(purlin("wall_suction", loaded_area="10 m2"))["M_y"] == near(-1.5 * 1.4 * 0.5 * 2)
    stud = beam({"action": "W", "area": "wall_suction"}, spacing="0.25 m")
    found = check(stud, "bending_y", building=HOUSE, loaded_area="10 m2", **UNIT_WIND)
    assert values(found, "loads")["wall_suction"] == near(-1.6)
    found = check(
        stud, "bending_y", building=HOUSE, actions={"W": {"type": "wind", "loaded_area": "10 m2"}}, **UNIT_WIND
    )
    assert values(found, "loads")["wall_suction"] == near(-1.4)


def test_a_frame_takes_the_area_of_its_smallest_member_and_shows_it():
    load = {"action": "W", "member": ["AB", "BC"], "area": "wall_suction", "direction": "normal"}
    nodes, supports = {"A": (0, 0), "B": (4, 0), "C": (10, 0)}, {"A": "pinned", "B": "roller", "C": "roller"}
    members, top = [bar("AB", hinges="both"), bar("BC", hinges="both")], {"building": HOUSE, **UNIT_WIND}
    found = find(kantava.audit(frame(nodes, supports, members, load, spacing="0.5 m", top=top)), "BC", "bending_y")
    assert values(found, "loads")["loaded_area"] == near(2)
    assert values(found)["M_y"] == near(-1.5 * (1.6 - 0.2 * math.log10(2)) * 0.5 * 36 / 8)


@pytest.mark.parametrize(
    ("load", "building", "packs", "missing"),
    [
        ("roof_suction", {"roof_shape": None}, "EN", "building.roof_shape"),
        ("roof_suction", {"roof_shape": "flat"}, "EN", "roof_form"),
        ("roof_suction", {"roof_pitch": "80 deg"}, "EN", "roof_form"),
        ("side_J_min", {"roof_shape": "monopitch"}, "EN", "side_J_min"),
        ("roof_suction", {}, "UK", "roof_table"),
        ("eaves_pressure", {}, "UK", "roof_table"),
        ("wall_suction", {"height": "41 m"}, "DE", "wall_zones"),
        ("drift_snow", {}, "EN", "building.step.height"),
        ("drift_snow", {"step": {"height": "1 m", "upper_width": "8 m", "lower_width": "3 m"}}, "UK", "mu_w_max"),
        ("q_k", {}, "EN", "use_class"),
    ],
)
def test_a_value_that_cannot_be_found_stops_the_member(load, building, packs, missing):
    found = purlin(load, {key: value for key, value in (HOUSE | building).items() if value}, [packs])
    assert found["status"] == "incomplete" and missing in symbols(found["missing"])


def test_a_german_flat_roof_takes_the_recalled_suction():
    assert site({"roof_shape": "flat", "roof_pitch": None}, ["DE"])["side_I_min"] == near(-0.8)


@pytest.mark.parametrize("pack", ["EN", "SE", "DE", "UK"])
def test_the_force_on_a_duopitch_house(pack):
    """c_f is 0.6 times 2.373 on the side, and 1.875 times 0.6176 on the gable. Both exceed the pressures' sum."""
    found, rise = site({"storey_height": "2.8 m"}, [pack]), 4 * math.tan(math.radians(30))
    assert found["wind_force_on_side"] == near(0.6 * (2 + 0.4 * (2 / 3 - 0.2) / 0.5) * 12 * (6 - 1.4))
    assert found["wind_force_on_gable"] == near(1.875 * (0.6 + 0.1 * math.log10(1.5)) * 8 * (6 - rise / 2 - 1.4))


def test_the_force_on_a_monopitch_roof_and_on_a_long_building_comes_from_the_pressures():
    found = site({"roof_shape": "monopitch", "roof_pitch": "15 deg", "length": "80 m", "surface": "rough"})
    rise, windward = 8 * math.tan(math.radians(15)), 0.7 + 0.1 * 0.5 / 0.75
    suction = (1.2 * (6 * 2.5 + 74 * 1.3) / 80 + 6.8 * 0.9) / 8
    assert found["wind_force_on_side"] == near(80 * (1.2 * (6 - rise) + (windward + suction) * rise))
    assert found["wind_force_on_gable"] == near(0.85 * 8 * (6 - rise / 2) + 0.02 * (80 - 16) * (8 + 12))


def test_a_report_shows_only_the_new_values_that_are_used():
    trace = example("house-loads")
    assert trace["status"] == "pass"
    assert not {"side_A_min", "side_A_width", "roof_suction", "drift_base", "wind_force_on_side"} & {
        *values(trace["site"])
    }
    assert "roof_suction" in values(find(trace, "purlin", "hold_down"), "loads")
    assert not verify(trace, "en").discrepancies
