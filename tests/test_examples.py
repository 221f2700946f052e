"""The examples against results that were computed independently, and against the published schemas."""

import json
from functools import cache

import jsonschema_rs
import kantava
import pytest
from kantava.cli.schema import build_schema
from support import EXAMPLES, ROOT, example, find, near, parsed, steps, values

EXPECTED = sorted((ROOT / "tests" / "expected").glob("*.json"))
TO_N_MM = {"kN": 1e3, "kNm": 1e6, "m": 1e3}


@cache
def validator(name):
    schema = build_schema(name)
    jsonschema_rs.meta.validate(schema)
    return jsonschema_rs.Draft202012Validator(schema)


@pytest.mark.parametrize("path", EXPECTED, ids=lambda path: path.stem)
def test_independent_results(path):
    trace = example(path.stem)
    for element, checks in json.loads(path.read_text(encoding="utf-8")).items():
        for name, wanted in checks.items():
            found, where = find(trace, element, name), f"{element}, {name}"
            assert found["status"] == wanted["status"], where
            assert found["utilisation"] == near(wanted["utilisation"], 5e-3), where
            assert found["cite"].get("equation") == wanted.get("equation", found["cite"].get("equation")), where
            for symbol, value in wanted["values"].items():
                step = steps(found)[symbol]
                assert step["value"] * TO_N_MM.get(step["unit"], 1) == near(value, 5e-3), f"{where}, {symbol}"
            claims = {claim["symbol"]: claim["status"] for claim in found["claims"]}
            assert wanted.get("claims", {}).items() <= claims.items(), where


def assert_fit(path, trace):
    validator("model").validate(parsed(path.read_text(encoding="utf-8")))
    validator("trace").validate(json.loads(json.dumps(trace, allow_nan=False)))


def test_model_and_trace_fit_their_schemas(example_name):
    assert_fit(EXAMPLES / f"{example_name}.yaml", example(example_name))


def test_the_starter_and_its_trace_fit_their_schemas():
    assert_fit(path := ROOT / "engine" / "cli" / "starter.yaml", kantava.audit(path))


def test_pack_files_fit_their_schema():
    for path in (ROOT / "rules").glob("*/**/*.yaml"):
        validator("pack").validate(json.loads(json.dumps(parsed(path.read_text(encoding="utf-8")))))


@pytest.mark.parametrize("change", [{"widht": "1 mm"}, {"b": 75}, {"kind": "girder"}, {"waive": {"sheer": "no"}}])
def test_model_schema_refuses(change):
    model = parsed((EXAMPLES / "hall-members.yaml").read_text(encoding="utf-8"))
    model["elements"][0] |= change
    assert not validator("model").is_valid(model)


def differing(trace):
    return {
        (element["id"], check["id"], claim["symbol"])
        for element in trace["elements"]
        for check in element["checks"]
        for claim in check["claims"]
        if claim.get("first") or claim["status"] == "unchecked"
    }


def test_hall_shows_the_four_places_where_b_and_h_were_swapped():
    columns = ("outer-column", "centre-column", "corner-column", "wind-column")
    assert differing(example("hall-members")) == {
        (name, "lateral_buckling_compression", "sigma_m_y_d") for name in columns
    }


def test_hall_bearings_differ_only_in_the_spread_on_edgewise_lvl():
    trace = example("hall-bearings")
    claims = [claim["status"] for e in trace["elements"] for check in e["checks"] for claim in check["claims"]]
    assert claims == ["agrees"] * 9 + ["differs"] * 2
    assert values(find(trace, "gable-beam-on-wind-column", "bearing"))["l_c_90_ef"] == 183 + 2 * 15


def test_hall_site_loads_differ_only_in_the_force_coefficients():
    site = example("hall-loads")["site"]
    assert {claim["symbol"] for claim in site["claims"] if claim["status"] != "agrees"} == {"c_f_side", "c_f_gable"}
    found = values(site)
    assert (found["c_f_side"], found["c_f_gable"]) == (near(1.4, 0.01), near(1.05, 0.01))  # as in chapters 7 to 13
    assert 1.5 * found["wind_friction"] == pytest.approx(0.2, abs=0.05)
    assert found["imperfection_across"] == near(199.15 / 150)


def test_wind_column_base_moment_was_printed_too_low():
    trace = example("hall-loads")
    assert differing(trace) == {("wind-column-wind-alone", "bending_y", "M_y"), ("wind-column", "buckling_y", "M_y")}
    base = find(trace, "wind-column-wind-alone", "bending_y")
    assert (base["x"], values(base)["M_y"]) == (0, near(-48.7, 5e-3))


def test_only_the_halls_column_base_is_out_of_scope():
    elements = example("hall")["elements"]
    assert [element["id"] for element in elements if element["status"] == "out-of-scope"] == ["column-base"]


def test_the_beams_are_complete_and_governed_as_their_comments_say():
    trace = example("beams")
    assert {check["status"] for e in trace["elements"] for check in e["checks"]} == {"pass", "fail", "not-applicable"}
    assert sum(element["status"] == "fail" for element in trace["elements"]) == 2
    governing = {
        ("green-roof-beam", "bending_y"): "1.35 G",
        ("rafter", "bending_y"): "1.15 G + 1.5 S",
        ("two-span-beam", "deflection_inst"): "G + Q (Q on span 1)",
        ("wall-post", "buckling_y"): "1.15 G + 1.5 W + 1.05 S",
    }
    assert {key: find(trace, *key)["combination"] for key in governing} == governing
