"""Whole models under the Dutch and French annexes, against hand calculations."""

import kantava
import pytest
from frame_support import I_Y, E, line, simple_beam
from support import ACTIONS, EXAMPLES, beam, checks_of, find, member, model, near, parsed, values, verdicts

W_Y = 100 * 200**2 / 6
UNIFORM = 5 * 4000**4 / (384 * E * I_Y)
FLOOR = {"action": "G", "line": "2 kN/m"}, {"action": "Q", "line": "1 kN/m"}
LIGHT_ROOF = {"action": "G", "line": "0.1 kN/m"}, {"action": "S", "line": "roof_snow * 1 [m]"}
EXCEPTIONAL = 0.1 + 0.8 * 1.35
SITES = {
    "NL": {"wind_zone": "III", "terrain": "III"},
    "FR": {"snow_zone": "B2", "altitude": "100 m", "wind_zone": 2, "terrain": "IIIb"},
}


def top(pack, **site):
    return {"packs": [pack], "actions": ACTIONS, "site": SITES[pack] | site, "building": {"roof_pitch": "25 deg"}}


def audit(pack, *elements, **site):
    return kantava.audit(model(*elements, **top(pack, **site)))


def test_dutch_floor():
    found = checks_of(audit("NL", beam(*FLOOR, carries="floor"))["elements"][0])
    assert found["bending_y"]["utilisation"] == near((1.2 * 2 + 1.5) * 2e6 / W_Y / (0.8 * 24 / 1.3))
    assert found["deflection_additional"]["utilisation"] == near(UNIFORM * (1 + 0.6 * 2.3) / 12)
    assert found["deflection_net_fin"]["utilisation"] == near(UNIFORM * (3 + 0.6 * 2.3) / 16)


def test_dutch_additional_deflection_in_a_frame():
    source = simple_beam(line("AB", "2 kN/m"), line("AB", action="Q"), top=top("NL"))
    assert find(kantava.audit(source), "AB", "deflection_additional")["utilisation"] == near(UNIFORM * 2.38 / 8)


def test_french_instantaneous_deflection_leaves_the_permanent_load_out():
    assert find(audit("FR", beam(*FLOOR)), "M", "deflection_variable")["utilisation"] == near(UNIFORM * 300 / 4000)


@pytest.mark.parametrize(("zone", "load"), [("B2", EXCEPTIONAL), ("C1", 1.3 * (1.35 * 0.1 + 1.5 * 0.8 * 0.65))])
def test_exceptional_snow_governs_a_light_roof_in_the_zones_that_have_it(zone, load):
    expected = near(load * 2e6 / W_Y / (0.9 * 24))
    assert find(audit("FR", beam(*LIGHT_ROOF), snow_zone=zone), "M", "bending_y")["utilisation"] == expected
    framed = simple_beam(*(load | {"member": "AB"} for load in LIGHT_ROOF), top=top("FR", snow_zone=zone))
    assert find(kantava.audit(framed), "AB", "bending_y")["utilisation"] == expected


def test_exceptional_snow_follows_the_load_path():
    carrier = beam({"reaction": "M", "support": 1, "as": "point", "at": "2 m"}, id="B")
    found = find(audit("FR", beam(*LIGHT_ROOF), carrier), "B", "bending_y")
    assert found["utilisation"] == near(2 * EXCEPTIONAL * 1e6 / W_Y / (0.9 * 24))


def test_charring_earns_no_french_relief_from_cracks():
    burnt = member({"combination": "C", "duration": "short-term", "situation": "fire", "V_z": "5 kN"}, h="160 mm")
    burnt["fire"] = {"time": "15 min", "exposed": ["bottom"]}
    assert values(find(audit("FR", burnt), "M", "fire_shear"))["k_cr"] == 0.67


@pytest.mark.parametrize("pack", SITES)
def test_the_house_lacks_nothing(pack):
    house = parsed((EXAMPLES / "house.yaml").read_text(encoding="utf-8"))
    trace = verdicts(house | {"packs": [pack], "site": SITES[pack]})
    assert {check["status"] for own in trace["elements"] for check in own["checks"]} <= {
        "pass",
        "fail",
        "not-applicable",
    }
