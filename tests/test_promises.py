"""What release 0.1.0 saved still opens, and its commands still run. That release wrote the files in `released`."""

import json
import shlex
import shutil

import kantava
import pytest
from frame_support import line, simple_beam
from kantava.cli import app
from kantava.packs.load import find_pack
from support import EXAMPLES, ROOT, checks_of, find, member, model, near, parsed, row, symbols, write
from typer.testing import CliRunner

RELEASED = ROOT / "tests" / "released"
SAVED = json.loads((RELEASED / "trace.json").read_text(encoding="utf-8"))
COMMANDS = {
    # Every command and flag of the release, with the exit code that it gave.
    "--version": 0,
    "audit model.yaml --strict --lang fi --detail all --elements tie --format html --output a.html": 0,
    "audit model.yaml --packs ./house -o a.json": 0,
    "audit beams.yaml --format csv": 1,
    "explain model.yaml tie tension --packs ./house --lang fi": 0,
    "report trace.json --format xlsx -o a.xlsx --strict": 0,
    "report trace.json --output a.pdf --detail governing --elements lintel": 0,
    "report trace.json --format junit": 0,
    "diff trace.json trace.json --lang fi": 0,
    "combinations model.yaml --format json --packs ./house --lang fi": 0,
    "methods slab.yaml S --format json --packs FI --lang fi": 0,
    "new other.yaml": 0,
    "schema model --packs ./house -o a.json": 0,
    "schema --output a.json": 0,
    "compare slab.yaml --packs EN,FI --format json --lang fi": 0,
    "pack new mine --extends FI": 0,
    "pack check house": 0,
    "pack diff FI ./house --lang fi": 0,
    "rules --packs FI --kind tie --lang fi": 0,
    "rules list --packs FI --kind tie --lang fi": 0,
    "rules search shear --packs FI --kind member --lang fi": 0,
    "rules show k_cr --packs FI --kind member --lang fi": 0,
    "rules graph shear --format svg -o a.svg --depth 2 --packs FI --kind member --lang fi": 0,
    "rules graph shear --output a.svg": 0,
    "rules coverage --packs FI -o a.md": 0,
    "rules coverage --output a.md": 0,
}


@pytest.fixture
def command(tmp_path, monkeypatch):
    shutil.copytree(RELEASED, tmp_path, dirs_exist_ok=True)
    shutil.copy(EXAMPLES / "beams.yaml", tmp_path)
    monkeypatch.chdir(tmp_path)
    return lambda line: CliRunner().invoke(app, shlex.split(line), catch_exceptions=False)


@pytest.mark.parametrize("typed", COMMANDS)
def test_a_released_command_runs(command, typed):
    assert command(typed).exit_code == COMMANDS[typed]


def test_a_saved_trace_reports_as_before(command):
    assert (
        command("report trace.json --format csv").stdout.splitlines()
        == (RELEASED / "report.csv").read_text(encoding="utf-8").splitlines()
    )
    assert "it hangs in a shoe" in command("report trace.json --format html").stdout


def test_a_saved_trace_is_recomputed_and_its_older_packs_are_named(command):
    printed = command("verify trace.json --model model.yaml --packs ./house --lang en").stdout
    assert "should be" not in printed and "EN" in printed


def test_a_saved_model_and_pack_give_the_same_results():
    trace = kantava.audit(RELEASED / "model.yaml")
    assert (trace["status"], trace["model"]["sha256"]) == (SAVED["status"], SAVED["model"]["sha256"])
    for element in SAVED["elements"]:
        for name, saved in checks_of(element).items():
            found = find(trace, element["id"], name)
            assert (found["status"], found["utilisation"]) == (saved["status"], near(saved["utilisation"], 1e-12)), name
            assert (found["combination"], found["cite"]) == (saved["combination"], saved["cite"]), name
    assert "shear_with_torsion" in symbols(trace["elements"][0]["not_checked"])


def test_a_name_that_both_packs_have_keeps_both_meanings():
    saved = parsed((RELEASED / "model.yaml").read_text(encoding="utf-8"))
    saved["elements"][0]["fastener_holes_std"] = {"d": "13 mm", "count": 3}
    trace, strength = kantava.audit(saved, packs=[str(RELEASED / "house")]), (150 / 145) ** 0.2 * 0.8 * 14.5 / 1.4
    assert find(trace, "tie", "net_section")["utilisation"] == near(30e3 / (0.9 * 45 * 105) / strength)
    assert find(trace, "tie", "net_section_std")["utilisation"] == near(30e3 / (45 * 106) / strength)


def test_no_released_name_is_gone():
    released = parsed((ROOT / "engine" / "packs" / "released.yaml").read_text(encoding="utf-8"))
    for name, by_kinds in released.items():
        pack = find_pack(name, ROOT)
        present = {definition.key for definition in pack.definitions} | {f"table:{table[0]}" for table in pack.tables}
        assert {key.partition(".")[0] for keys in by_kinds.values() for key in keys.split()} - present == set(), name


def test_the_python_interface():
    assert sorted(kantava.__all__) == ["InputError", "__version__", "audit"]
    with pytest.raises(kantava.InputError):
        kantava.audit(model={}, packs=None, lang="en")


def test_a_shipped_link_reads_its_own_symbol_of_the_named_element(tmp_path):
    """The brace needs the slip modulus of its joint, whatever a user's pack has called `K_secant`."""
    own = {"kinds": ["joint"], "rules": {"K_secant": {"formula": "1e6 [N/mm]", "unit": "N/mm"}}}
    write(tmp_path / "own" / "pack.yaml", {"name": "own", "extends": "EN"})
    write(tmp_path / "own" / "rules.yaml", own)
    brace = {"id": "B", "kind": "bracing", "material": "C24", "b": "50 mm", "h": "200 mm", "length": "6 m"}
    brace |= {"spacing": "1.5 m", "connection": "J", "forces": [row(N=-90)]}
    joint = {"id": "J", "kind": "joint", "parts": [{"material": "C24", "t": "50 mm", "angle": "0 deg"}] * 2}
    joint |= {"fastener": {"type": "dowel", "d": "8 mm", "f_u_k": "360 MPa"}, "rows": 1, "per_row": 1}
    found = find(kantava.audit(model(brace, joint, packs=[str(tmp_path / "own")])), "B", "brace_stiffness")
    assert found["utilisation"] == near(4 * 90e3 / 1500 / (2 / 3 * 420**1.5 * 8 / 23))


def test_a_kind_that_both_packs_have_keeps_both_meanings(tmp_path):
    own = {"kinds": ["frame"], "element_kinds": {"frame": {}}, "inputs": {"alpha_cr": {}}}
    write(tmp_path / "own" / "pack.yaml", {"name": "own", "extends": "EN"})
    write(
        tmp_path / "own" / "rules.yaml",
        own | {"checks": {"window": {"require": "alpha_cr <= 4", "cite": {"clause": "1"}}}},
    )
    window = {"id": "window", "kind": "frame", "alpha_cr": 3}
    trace = kantava.audit(simple_beam(line("AB"), elements=[window]), packs=[str(tmp_path / "own")])
    assert [(found["kind"], found["governing"]) for found in trace["elements"][1:]] == [
        ("frame", "window"),
        ("frame_std", "frame_stability"),
    ]


def test_a_users_pack_keeps_a_name_that_a_shipped_pack_has_since_gained(tmp_path):
    write(tmp_path / "dk" / "pack.yaml", {"name": "DK", "title": "Ours", "layer": "annex", "extends": "EN"})
    content = model(member(row(N=10)), packs=["dk"])
    assert kantava.audit(write(tmp_path / "model.yaml", content))["packs"][-1]["title"] == "Ours"
    assert "Danish" in kantava.audit(write(tmp_path / "other" / "model.yaml", content))["packs"][-1]["title"]
