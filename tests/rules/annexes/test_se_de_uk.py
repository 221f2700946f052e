"""Swedish, German and British snow and wind in whole audits."""

import kantava
import pytest
from frame_support import bar, frame
from support import ACTIONS, EXAMPLES, beam, check, find, model, near, parsed, symbols, values, verdicts

SNOW = {"action": "S", "area": "roof_snow"}
LOWLAND = {"snow_zone": "2", "altitude": "50 m"}
"""The ground load is 0.85 kN/m2, and that on the roof 0.68."""


@pytest.mark.parametrize(
    ("pack", "site", "pitch", "h", "span", "design_load", "k_mod"),
    [
        ("SE", {"ground_snow": "2.5 kN/m2"}, 25, 220, 3.1, 1.2 * 0.4 + 1.5 * 1.1 * 2.5, 0.8),
        ("UK", {"ground_snow": "0.7 kN/m2"}, 30, 170, 3.95, 1.35 * 0.4 + 1.5 * 1.2 * 0.7, 0.9),
        ("UK", {"ground_snow": "0.7 kN/m2", "topography": "windswept"}, 5, 170, 4.25, 1.35 * 0.4 + 1.5 * 0.56, 0.9),
    ],
)
def test_a_purlin_fails_under_the_national_snow(pack, site, pitch, h, span, design_load, k_mod):
    dead = {"action": "G", "area": "0.4 kN/m2"}
    purlin = beam(dead, SNOW, b="45 mm", h=f"{h} mm", span=f"{span} m", spacing="1.2 m")
    building = {"roof_pitch": f"{pitch} deg", "snow_guards": False}
    found = check(purlin, "bending_y", packs=[pack], site=site, building=building)
    stress = 1.2 * design_load * (1000 * span) ** 2 / 8 / (45 * h**2 / 6)
    assert (found["status"], found["utilisation"]) == ("fail", near(stress / (k_mod * 24 / 1.3)))


@pytest.mark.parametrize(
    ("stated", "design_load", "gamma_M", "is_assumed"),
    [
        ({}, 0.1 + 2.3 * 0.68, 1.0, True),
        ({"north_german_lowland": True}, 0.1 + 2.3 * 0.68, 1.0, False),
        ({"north_german_lowland": False}, 1.35 * 0.1 + 1.5 * 0.68, 1.3, False),
    ],
)
def test_exceptional_snow_governs_a_light_roof(stated, design_load, gamma_M, is_assumed):
    purlin = beam({"action": "G", "area": "0.1 kN/m2"}, SNOW, spacing="1 m")
    found = check(purlin, "bending_y", packs=["DE"], site=LOWLAND | stated)
    assert found["utilisation"] == near(design_load * 3 / (0.9 * 24 / gamma_M))
    assert ("C_esl" in symbols(found["assumptions"])) == is_assumed


def test_exceptional_snow_follows_the_load_path():
    purlin = beam(SNOW, spacing="1 m")
    girder = beam({"reaction": "M", "support": 1, "as": "point", "at": "2 m"}, id="girder")
    trace = kantava.audit(model(purlin, girder, packs=["DE"], actions=ACTIONS, site=LOWLAND))
    assert values(find(trace, "girder", "bending_y"))["M_y"] == near(2.3 * 0.68 * 2)


def test_exceptional_snow_loads_a_frame():
    nodes, members = {"A": (0, 0), "B": (4, 3), "C": (8, 0)}, [bar("AB", hinges="both"), bar("CB", hinges="both")]
    load, top = SNOW | {"member": "?B", "projected": True}, {"packs": ["DE"], "site": LOWLAND}
    trace = kantava.audit(frame(nodes, {"A": "pinned", "C": "pinned"}, members, load, spacing="1 m", top=top))
    found = values(find(trace, "AB", "bending_y"))
    assert (abs(found["M_y"]), found["gamma_M"]) == (near(2.3 * 0.68 * 2), 1)


@pytest.mark.parametrize(
    ("pack", "site", "q_p"),
    [
        ("SE", {"terrain": "II", "wind_speed": "24 m/s"}, 0.778),
        ("DE", {"terrain": "inland", "wind_zone": 2, "altitude": "100 m"}, 0.663),
        ("UK", {"wind_speed": "22 m/s", "altitude": "100 m", "exposure_factor": 2.5}, 2.5 * 0.613e-3 * 24.2**2),
    ],
)
def test_wind_on_a_wall(pack, site, q_p):
    wall = beam({"action": "W", "area": "q_p"}, spacing="1 m")
    found = check(wall, "bending_y", packs=[pack], site=site, building={"height": "10 m"})
    assert values(found)["M_y"] == near(1.5 * q_p * 2)


@pytest.mark.parametrize(
    ("pack", "site", "lacking"),
    [
        ("SE", {"wind_speed": "24 m/s"}, set()),
        ("DE", LOWLAND | {"ground_snow": None, "terrain": "inland", "wind_zone": 2}, set()),
        ("UK", {"wind_speed": "22 m/s", "altitude": "100 m", "exposure_factor": 2.2}, {"roof_table", "loads"}),
    ],
)
def test_the_house_lacks_only_the_british_roof_tables(pack, site, lacking):
    source = parsed((EXAMPLES / "house.yaml").read_text(encoding="utf-8"))
    trace = verdicts(source | {"under": {pack: {"site": site}}}, packs=[pack])
    checks = [found for element in trace["elements"] for found in element["checks"]]
    assert {symbol for found in checks for symbol in symbols(found["missing"])} == lacking
