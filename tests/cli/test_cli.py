import csv
import io
import json

import openpyxl
import pytest
from kantava.trace.wording import percent
from support import EXAMPLES, member, model, row, run, run_apart, write

HALL = EXAMPLES / "hall-members.yaml"


@pytest.mark.parametrize(
    ("element", "code"),
    [
        (member(row(N=10)), 0),
        (member(row(N=1000)), 1),
        (member(row(N=-1000)), 1),
        (member(row(N=10), b="wide"), 2),
        (member(row(N=-10)), 3),
        (member(), 3),
        (member(row(V_z=1), material="Kerto-Q", b="21 mm"), 3),
        (member(row(N=1000), waive={"tension": "a steel strap takes it"}), 0),
    ],
)
def test_exit_codes(tmp_path, element, code):
    result = run("audit", write(tmp_path / "m.yaml", model(element)))
    assert result.returncode == code
    assert ("m.yaml:" in result.stderr, bool(result.stdout)) == (code == 2, code != 2)
    assert "Traceback" not in result.stderr


@pytest.mark.parametrize(("width", "code"), [("100 mm", 3), ("wide", 2)])
def test_the_process_ends_with_the_code(tmp_path, width, code):
    result = run_apart("audit", write(tmp_path / "m.yaml", model(member(row(N=-10), b=width))))
    assert (result.returncode, "Traceback" in result.stderr) == (code, False)


def test_summary_of_the_hall():
    result = run("audit", HALL, "--strict")
    assert result.returncode == 1
    assert result.stdout.count("first at sigma_m_y_d") == 4
    assert "EN 1995-1-1 6.3.2 (6.24)" in result.stdout and "no serviceability checks" in result.stdout


def test_failures_come_first_and_text_stays_text(tmp_path):
    name = "=1+1 [red]Ä\x1b[2J"
    elements = member(row(N=10), id="fine", given={"k_mod": 0.7}), member(row(N=1000), id=name)
    path = write(tmp_path / "m.yaml", model(*elements))
    text = run("audit", path).stdout
    assert text.index(r"=1+1 [red]Ä\x1b[2J") < text.index("fine") and "k_mod = 0.7" in text
    assert run("audit", path, "-o", tmp_path / "out.csv").returncode == 1
    rows = list(csv.DictReader(io.StringIO((tmp_path / "out.csv").read_text(encoding="utf-8"))))
    failed = next(found for found in rows if found["status"] == "fail")
    assert list(failed) == [
        "element",
        "check",
        "status",
        "utilisation",
        "combination",
        "document",
        "clause",
        "equation",
    ]
    assert (failed["element"], failed["check"], failed["equation"]) == (r"'=1+1 [red]Ä\x1b[2J", "tension", "6.1")


def test_json_is_repeatable_and_takes_packs_and_language():
    first, second = (
        way("audit", HALL, "--format", "json", "--packs", "FI", "--lang", "fi").stdout for way in (run, run_apart)
    )
    assert first == second
    assert [pack["name"] for pack in json.loads(first)["packs"]] == ["EN", "FI"] and "Kiepahdus" in first


def test_bad_input_leaves_files_alone(tmp_path):
    old = write(tmp_path / "out.json", "kept")
    source = write(tmp_path / "m.json", json.dumps(model(member(row(N=1)))))
    assert run("audit", tmp_path / "absent.yaml", "-o", old).returncode == 2
    assert "is the model itself" in run("audit", source, "-o", source).stderr
    assert "cannot be written" in run("audit", source, "-o", tmp_path / "no" / "out.json").stderr
    assert "unknown extension" in run("audit", source, "-o", tmp_path / "out.doc").stderr
    assert old.read_text() == "kept" and {path.name for path in tmp_path.iterdir()} == {"out.json", "m.json"}


def test_explain_puts_the_numbers_in():
    text = run("explain", HALL, "king-post", "buckling_z").stdout
    assert "k_c_z = min(1 / (k_z + sqrt(k_z^2 - lambda_rel_z^2)), 1)" in text
    assert "* 35 MPa / 1.2" in text and "(6.26)" in text and "19.1 %" in text
    assert "did you mean 'king-post'" in run("explain", HALL, "kingpost").stderr


def test_new_writes_a_model_that_passes_and_overwrites_nothing(tmp_path):
    assert run("new", cwd=tmp_path).returncode == 0
    assert run("audit", "model.yaml", cwd=tmp_path).returncode == 0
    assert run("new", cwd=tmp_path).returncode == 2


def test_new_names_the_packs_as_the_model_must(tmp_path):
    write(tmp_path / "our office" / "pack.yaml", "name: office\nextends: FI\ndocument: Office guide\n")
    (tmp_path / "job").mkdir()
    assert run("new", "job/m.yaml", "--packs", "./our office", cwd=tmp_path).returncode == 0
    assert "Packs: EN, FI, office" in run("audit", tmp_path / "job" / "m.yaml").stdout
    assert "unknown pack" in run("new", "--packs", "FU", cwd=tmp_path).stderr and not (tmp_path / "model.yaml").exists()


def test_schema():
    assert list(json.loads(run("schema").stdout)) == ["model", "pack", "trace"]
    assert "elements" in json.loads(run("schema", "trace").stdout)["properties"]


def test_a_failure_never_prints_as_100_percent():
    assert (percent(1.0004), percent(0.9999)) == ("100.1 %", "100.0 %")


def test_what_older_libraries_got_wrong(tmp_path):
    """An imperial unit, a text that looks like rich text in a workbook, the help, and a mistake in usage."""
    path = write(tmp_path / "m.yaml", model(member(row(N=2), id="<r>A & B</r>", b="4 in")))
    assert run("audit", path, "-o", tmp_path / "r.xlsx").returncode == 0
    assert openpyxl.load_workbook(tmp_path / "r.xlsx").active["A2"].value == "<r>A & B</r>"
    assert (run("audit", "--help").returncode, run("audit", "--nothing").returncode) == (0, 2)
