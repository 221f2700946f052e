"""The national annexes: their values in whole audits, and what a verdict says of a recommended value."""

import math

import kantava
import pytest
from joint_support import joint
from kantava.authoring.books import open_packs
from kantava.authoring.check import standings
from support import (
    EXAMPLES,
    audit_one,
    beam,
    check,
    checks_of,
    member,
    model,
    near,
    parsed,
    refusal,
    row,
    symbols,
    values,
    write,
)

ANNEXES = ("FI", "FI-2009", "SE", "DE", "UK")
G, Q, S, W = ({"action": name, "line": "1 kN/m"} for name in "GQSW")


def fallbacks(result):
    return {remark["symbol"]: remark["text"] for remark in result["assumptions"] if "does not settle" in remark["text"]}


def test_german_glulam_beam_with_overhangs():
    """holzbau handbuch R2 T1 F2, example 1. The figures are the printed ones, recomputed to more digits."""
    girder = beam(
        {"action": "G", "line": "3.3 kN/m"},
        {"action": "S", "line": "4.5 kN/m"},
        material="GL28c",
        b="160 mm",
        h="680 mm",
        span="14 m",
        overhang_left="3 m",
        overhang_right="3 m",
        support_length="210 mm",
        lateral_restraint=None,
        lateral_buckling_length="4667 mm",
        deflection_limits={"inst": "1 mm", "fin": "1 mm"},  # so that the largest deflection governs, in any bay
    )
    found = checks_of(audit_one(girder, packs=["DE"], service_class=2, site={"altitude": "400 m"}))
    wanted = {
        "bearing": {"R": 112.05, "sigma_c_90_d": 2.5938, "k_c_90": 1.75, "utilisation": 0.85635},
        "shear": {"V_z_d": 78.435, "tau_d": 1.5139, "k_mod": 0.9, "gamma_M": 1.3, "utilisation": 0.62479},
        "bending_y": {"M_y": 224.1, "sigma_m_y_d": 18.174, "utilisation": 0.93756},
        "lateral_buckling": {"sigma_m_crit": 65.581, "lambda_rel_m": 0.65341, "k_crit": 1.0},
        "deflection_inst": {"w_inst": 24.556 + 33.485},
        "deflection_fin": {"w_fin": 77.686},
    }
    for name, figures in wanted.items():
        assert {symbol: values(found[name])[symbol] for symbol in figures} == near(figures), name
    del girder["deflection_limits"]
    found = checks_of(audit_one(girder, packs=["DE"], service_class=2, site={"altitude": "400 m"}))
    assert [found[name]["status"] for name in ("deflection_inst", "deflection_fin")] == ["fail", "fail"]


@pytest.mark.parametrize(
    ("top", "loads", "design_load", "k_mod", "gamma_M"),
    [
        ({"packs": ["SE"]}, (G, Q), 1.2 + 1.5, 0.8, 1.3),
        ({"packs": ["SE"], "consequence_class": "CC1"}, (G, Q), 1.2 + 1.5, 0.8, 1.3),
        ({"packs": ["SE"], "safety_class": 2}, (G, Q), 0.91 * (1.2 + 1.5), 0.8, 1.3),
        ({"packs": ["SE"], "safety_class": 1}, (G,), 0.83 * 1.35, 0.6, 1.3),
        ({"packs": ["SE"]}, (G, W), 1.2 + 1.5, 0.9, 1.3),
        ({"packs": ["DE"], "consequence_class": "CC1"}, (G, Q), 1.35 + 1.5, 0.8, 1.3),
        ({"packs": ["DE"]}, (G, W), 1.35 + 1.5, 1.0, 1.3),
        ({"packs": ["DE"], "service_class": 3}, (G, W), 1.35 + 1.5, 0.8, 1.3),
        ({"packs": ["DE"]}, (G, S), 1.35 + 1.5, 0.8, 1.3),
        ({"packs": ["DE"], "site": {"altitude": "0 m"}}, (G, S, W), 1.35 + 1.5 + 0.9, 1.0, 1.3),
        ({"packs": ["UK"]}, (G, S), 1.35 + 1.5, 0.9, 1.3),
        ({"packs": ["UK"], "combination_rule": "6.10a/b"}, (G, Q), 0.925 * 1.35 + 1.5, 0.8, 1.3),
    ],
)
def test_governing_combination(top, loads, design_load, k_mod, gamma_M):
    stress = design_load * 4000**2 / 8 / (100 * 200**2 / 6)
    assert check(beam(*loads), "bending_y", **top)["utilisation"] == near(stress / (k_mod * 24 / gamma_M))


@pytest.mark.parametrize(("name", "rule"), [("SE", "6.10"), ("DE", "6.10a/b")])
def test_expressions_that_an_annex_does_not_use_are_refused(name, rule):
    assert "leave the key out" in refusal(model(member(row(N=1)), packs=[name], combination_rule=rule))


def test_german_wind_on_a_joint():
    found = values(check(joint(load={"F": 10, "duration": "short-instantaneous"}), "fasteners_lateral", packs=["DE"]))
    assert (found["k_mod"], found["gamma_M_joint"]) == (near(1.0), 1.3)


@pytest.mark.parametrize("name", ["clt-slabs", "clt-lintel", "composite-floor", "clt-wall", "hall-connections"])
def test_every_kind_takes_the_german_factors_and_the_wind_class(name):
    text = (EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8").replace("instantaneous", "short-instantaneous")
    source = parsed(text)
    for element in source["elements"]:
        element.pop("claims", None)
    trace = kantava.audit(source, packs=["DE"])
    results = [result for element in trace["elements"] for result in element["checks"]]
    factors = {
        s["value"]
        for r in results
        for s in r["steps"]
        if s["symbol"] in ("gamma_M", "gamma_M_joint", "gamma_M_connection", "gamma_M_connector")
    }
    assert factors == {1.3}
    assert not [s for r in results for s in r["steps"] if s["symbol"] in ("k_mod", "R_v_d") and s["value"] is None]


def test_british_floor():
    joist = beam(G, Q, b="45 mm", h="220 mm", use="floor", spacing="400 mm", floor_width="5 m")
    found = checks_of(audit_one(joist | {"transverse_stiffness": "2 kNm2/m"}, packs=["UK"]))
    k_dist = 0.38 - 0.08 * math.log(14 * 2e9 / 400**4)
    deflection = 1000 * k_dist * 4000**3 * 1.05 / (48 * 11000 * 45 * 220**3 / 12)
    assert found["point_load_deflection"]["utilisation"] == near(deflection / 1.8)
    assert values(found["impulse_velocity"])["b_floor"] == near(88)
    assert [found[name]["status"] for name in ("deflection_inst", "deflection_fin")] == ["not-applicable"] * 2
    assert values(found["deflection_net_fin"])["w_net_fin_limit"] == near(4000 / 250)


@pytest.mark.parametrize("name", ANNEXES)
def test_a_shipped_annex_mentions_every_parameter(name):
    assert standings(open_packs([name], "test")).keys() == {"overridden", "adopted", "unsettled"}


def test_a_verdict_shows_its_fall_back():
    said = fallbacks(check(member(row(V_z=1)), "shear", packs=["SE"]))
    assert list(said) == ["k_cr"]
    assert said["k_cr"].count("the pack SE does not settle it, so the recommended value is used; the sources") == 1
    for name in ("EN", "FI", "RIL-205-1-2009", "DE", "UK"):
        assert not fallbacks(check(beam(G, Q), "shear", packs=[name])), name


def test_silence_falls_back_and_an_adoption_is_as_sure_as_its_evidence(tmp_path):
    write(tmp_path / "x" / "pack.yaml", {"name": "x", "layer": "annex", "extends": "EN"})
    packs = [str(tmp_path / "x")]
    assert fallbacks(check(beam(G, Q), "shear", packs=packs)).keys() >= {"gamma_M", "k_cr", "gamma_G", "gamma_Q"}
    write(tmp_path / "x" / "a.yaml", {"adopt": {"gamma_M": {}, "k_cr": {"evidence": "secondary"}}})
    found = check(member(row(V_z=1)), "shear", packs=packs)
    assert (fallbacks(found), symbols(found["unverified"])) == ({}, ["gamma_M"])


def test_wind_without_the_british_chart_value_is_incomplete_until_given():
    wall = beam({"action": "W", "area": "q_p"}, spacing="1 m")
    site = {"terrain": "II", "wind_speed": "25 m/s", "altitude": "50 m"}
    top = {"packs": ["UK"], "site": site, "building": {"height": "8 m"}}
    found = check(wall, "bending_y", **top)
    assert (found["status"], symbols(found["missing"])) == ("incomplete", ["site.exposure_factor"])
    assert values(check(wall, "bending_y", given={"q_p": "0.8 kN/m2"}, **top))["M_y"] == near(1.5 * 0.8 * 2)
