import copy
import json
import shutil

import kantava
import pytest
from kantava.trace.diff import compare
from kantava.trace.verify import verify
from support import EXAMPLES, example, find, member, model, row, run, steps, write


def saved(path, trace):
    return write(path, json.dumps(trace))


def problems(trace):
    return verify(trace, "en").discrepancies


def test_every_example_verifies(example_name):
    found = verify(example(example_name), "en")
    assert (found.discrepancies, found.without_steps) == ([], 0) and found.steps > 0


@pytest.mark.parametrize(
    ("name", "element", "check"),
    [
        ("clt-lintel", "lintel", "lateral_buckling"),
        ("composite-floor", "as-published", "connectors"),
        ("dowel-joints", "slotted-in-plate", "fasteners_lateral"),
    ],
)
def test_any_one_edited_result_is_caught(name, element, check):
    trace = copy.deepcopy(example(name))
    trace["elements"] = [found for found in trace["elements"] if found["id"] == element]
    result = find(trace, element, check)
    trace["elements"][0]["checks"] = [result]
    edited = 0
    for step in result["steps"]:
        value = step["value"]
        first = value[0] if isinstance(value, list) else value
        if step["formula"] and isinstance(first, float) and "largest_in" not in step:
            other = first * 1.00001 or 0.001
            step["value"] = [other, *value[1:]] if isinstance(value, list) else other
            assert any(f", {step['symbol']}: " in text for text in problems(trace)), step["symbol"]
            step["value"], edited = value, edited + 1
    assert edited > 20


@pytest.mark.parametrize(
    ("edit", "where"),
    [
        (lambda trace, check: check.update(utilisation=0.99), "lintel, lateral_buckling, utilisation"),
        (lambda trace, check: check.update(status="pass"), "lintel, lateral_buckling:"),
        (lambda trace, check: check.update(status="waived"), "lintel, lateral_buckling:"),
        (lambda trace, check: check.update(status="not-applicable", steps=[]), "lintel, lateral_buckling:"),
        (lambda trace, check: trace["elements"][1].update(status="pass"), "lintel-restrained:"),
        (lambda trace, check: trace.update(status="pass"), "Result:"),
        (lambda trace, check: steps(check)["h"].update(value=600.0), "lintel, lateral_buckling, b_layer"),
        (lambda trace, check: steps(check)["M_y"].update(value=2.0), "lintel, lateral_buckling, M_strong"),
        (lambda trace, check: steps(check)["k_crit"].update(formula=""), "lintel, lateral_buckling, k_crit"),
        (lambda trace, check: steps(check)["k_crit"].update(formula="1 +"), "lintel, lateral_buckling, k_crit"),
        (lambda trace, check: steps(check)["k_crit"].update(formula="f()"), "lintel, lateral_buckling, k_crit"),
        (lambda trace, check: check["steps"].remove(steps(check)["W_y"]), "lintel, lateral_buckling, sigma_m_crit"),
    ],
)
def test_edits_are_caught(edit, where):
    trace = json.loads(json.dumps(example("clt-lintel")))
    edit(trace, find(trace, "lintel", "lateral_buckling"))
    assert problems(trace)[0].startswith(where)


def test_cases_of_a_vector_in_different_units(tmp_path):
    cases = [{"when": "[b, h] < 150 [mm]", "formula": "b^0.5", "units": {"b": "m"}}, {"formula": "b * 1 [MPa] * h"}]
    check = {"kinds": ["member"], "cite": {"clause": "1"}, "require": "F_mixed <= 100 [kN]"}
    write(tmp_path / "p" / "pack.yaml", {"name": "p", "title": "P", "extends": "EN", "document": "P"})
    rules = {"F_mixed": {"kinds": ["member"], "unit": "kN", "cases": cases}}
    write(tmp_path / "p" / "rules.yaml", {"rules": rules, "checks": {"mixed": check}})
    trace = kantava.audit(write(tmp_path / "m.yaml", model(member(row(N=1)), packs=["./p"])))
    assert steps(find(trace, "M", "mixed"))["F_mixed"]["value"] == pytest.approx([0.1**0.5, 20])
    assert problems(trace) == []


def test_the_command_compares_hashes_and_audits_again(tmp_path):
    source = shutil.copy(EXAMPLES / "clt-lintel.yaml", tmp_path / "clt-lintel.yaml")
    trace = json.loads(json.dumps(example("clt-lintel")))
    path = saved(tmp_path / "t.json", trace)
    result = run("verify", path)
    assert result.returncode == 0 and "count as inputs" in result.stdout and result.stdout.count("matches its") == 5
    steps(find(trace, "lintel", "shear"), "loads")["line_1"]["value"] = 2.5  # which no formula reads
    result = run("verify", saved(tmp_path / "edited.json", trace))
    assert result.returncode == 1 and "line_1/value: the trace has 2.5, but it should be 25" in result.stdout
    write(source, source.read_text(encoding="utf-8").replace("500 mm", "600 mm"))
    result = run("verify", path)
    assert result.returncode == 1 and "Model clt-lintel.yaml has CHANGED" in result.stdout
    source.unlink()
    trace = copy.deepcopy(example("clt-lintel"))
    trace["packs"][0]["sha256"] = "0"
    result = run("verify", saved(path, trace), cwd=tmp_path)
    assert result.returncode == 1 and "was not found" in result.stdout and "Pack EN has CHANGED" in result.stdout


def test_a_trace_without_steps_is_not_verified(tmp_path):
    path = write(tmp_path / "m.yaml", model(member(row(N=10)), member(row(N=20), id="other")))
    run("audit", path, "--packs", "FI", "--elements", "M", "-o", tmp_path / "t.json")
    result = run("verify", tmp_path / "t.json")
    assert result.returncode == 3 and "without their steps" in result.stdout and "same trace" in result.stdout


@pytest.mark.parametrize(
    ("content", "cause"),
    [("{\n,", "t.json:2: is not JSON"), ("[NaN]", "not a finite"), ("[]", "not a trace"), ('{"format": 1}', "status")],
)
def test_bad_traces(tmp_path, content, cause):
    result = run("verify", write(tmp_path / "t.json", content))
    assert result.returncode == 2 and cause in result.stderr and "Traceback" not in result.stderr


def changes(old, new):
    return {change.what: change.causes for change in compare(kantava.audit(old), kantava.audit(new), "en").changes}


def test_diff_names_the_input_and_nothing_that_follows_from_it():
    """170 kN on 100 x 200 and on 90 x 200 mm, against 0.8 * 14.5 / 1.3 MPa."""
    old = model(member(row(N=170)), member(row(N=1), id="gone"))
    assert changes(old, model(member(row(N=170), b="90 mm"))) == {
        "M, tension: pass 95.3 % -> fail 105.8 %": ["input b: 100 mm -> 90 mm"],
        "gone: pass -> absent": [],
    }
    assert changes(old, old) == {}


def test_diff_names_a_rule_a_waiver_and_a_missing_input():
    glulam = member(row(V_z=25), material="GL30c")
    (causes,) = changes(model(glulam), model(glulam, packs=["FI"])).values()
    assert any(cause.startswith("rule k_cr: 0.67 [EN") for cause in causes)
    (causes,) = changes(model(member(row(N=999))), model(member(row(N=999), waive={"tension": "strap"}))).values()
    assert causes == ["Waiver: absent -> strap"]
    lengths = {"buckling_length_y": "2 m", "buckling_length_z": "2 m"}
    found = changes(model(member(row(N=-10))), model(member(row(N=-10), **lengths)))
    assert all(any("unknown (MISSING) -> 2000 mm" in cause for cause in causes) for causes in found.values()) and found


def test_the_diff_command(tmp_path):
    old, new = (saved(tmp_path / f"{n}.json", kantava.audit(model(member(row(N=n))))) for n in (100, 200))
    result = run("diff", old, new, "--lang", "fi")
    assert result.returncode == 1 and "N: 100 kN -> 200 kN" in result.stdout and "täyttyy -> ei täyty" in result.stdout
    assert run("diff", old, old).returncode == 0
