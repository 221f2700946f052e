"""Packs: the shipped ones, layering, and the errors that an author can make."""

import ast
import re
from graphlib import TopologicalSorter
from types import MappingProxyType

import kantava
import pytest
from kantava.packs.load import find_pack, shipped_names
from kantava.packs.rulebook import ACTION, SITE, Rulebook, shipped_rulebook
from support import ROOT, audit_one, check, member, model, near, refusal, row, steps, symbols, values, write

MANIFEST = "name: {name}\ntitle: House rules\nextends: {extends}\ndocument: House guide\n"
HOUSE = """\
rules:
  gamma_M:
    override: true
    when: family == "solid"
    cite: {clause: "4.2"}
    formula: "1.4"
checks:
  depth_to_width:
    title: Depth to width
    kinds: [member]
    cite: {clause: "5", equation: "7"}
    require: h / b <= 6
"""


def pack(folder, rules, extends="EN", more=""):
    write(folder / "pack.yaml", MANIFEST.format(name=folder.name, extends=extends) + more)
    write(folder / "timber.yaml", rules)
    return str(folder)


def rulebook_with(name):
    product = find_pack(name, ROOT).manifest.layer == "product"
    return shipped_rulebook("RIL-205-1-2017", name) if product else shipped_rulebook(name)


@pytest.mark.parametrize("name", shipped_names())
def test_shipped_packs_pass_the_checks_that_they_skip_when_loading(name):
    quick = rulebook_with(name)
    checked = Rulebook(quick.stack, check=True)
    for kind in (SITE, ACTION, *checked.element_kinds):
        rules, unchecked = checked.kind(kind), quick.kind(kind).symbols
        assert not rules.skipped and isinstance(rules.symbols, MappingProxyType)
        assert list(TopologicalSorter({key: s.reads for key, s in rules.symbols.items()}).static_order())
        assert [key for key, s in rules.symbols.items() if ":" not in key and unchecked[key].sort != s.sort] == []


@pytest.mark.parametrize("name", shipped_names())
def test_shipped_rules_have_titles_in_both_languages(name):
    rulebook = rulebook_with(name)
    for kind in (SITE, ACTION, *rulebook.element_kinds):
        for key, symbol in rulebook.kind(kind).symbols.items():
            if ":" not in key or key.startswith("check:"):
                assert symbol.title and symbol.title.keys() == {"en", "fi"}, key


def test_every_catalogue_row_reads_and_has_a_source():
    for catalog in shipped_rulebook("EN").catalogs.values():
        for entry in catalog.entries.values():
            assert entry.source and entry.document, entry.name
    lengths = {"buckling_length_y": "1 m", "buckling_length_z": "1 m"}
    names = [entry.name for entry in shipped_rulebook("EN").catalogs["timber"].entries.values()]
    elements = [
        member(row(N=-1, V_z=1), id=name, material=name, b="24 mm" if "thin" in name else "45 mm", **lengths)
        for name in names
    ]
    assert kantava.audit(model(*elements))["status"] == "pass"


def test_engine_names_no_clause_or_code_symbol():
    pattern = re.compile(r"EN ?199\d|\b(k_mod|gamma_M|k_def|psi_\d|k_cr|K_FI)\b|\(\d\.\d+[ab]?\)")
    for path in (ROOT / "engine").rglob("*.py"):
        tree = ast.parse(path.read_text(encoding="utf-8"))
        texts = [
            node.value for node in ast.walk(tree) if isinstance(node, ast.Constant) and isinstance(node.value, str)
        ]
        assert not [text for text in texts if pattern.search(text)], path


def test_house_pack_relative_to_the_model(tmp_path):
    pack(tmp_path / "house", HOUSE)
    elements = member(row(N=10), b="25 mm"), member(row(N=10), id="glulam", material="GL30c")
    trace = kantava.audit(write(tmp_path / "m.yaml", model(*elements, packs=["./house"])))
    solid, glulam = ({c["id"]: c for c in element["checks"]} for element in trace["elements"])
    step = steps(solid["tension"])["gamma_M"]
    assert (step["value"], step["cite"]) == (1.4, {"document": "House guide", "clause": "4.2"})
    assert (step["replaces"]["value"], step["replaces"]["pack"]) == (1.3, "EN")
    assert values(glulam["tension"])["gamma_M"] == 1.25
    ratio = solid["depth_to_width"]
    assert (ratio["status"], ratio["utilisation"], ratio["cite"]["equation"]) == ("fail", near(8 / 6), "7")
    assert symbols(solid["tension"]["unverified"]) == ["gamma_M"]
    assert [(p["name"], p["layer"]) for p in trace["packs"]] == [("EN", "standard"), ("house", "user")]


def test_pack_hash_follows_its_content(tmp_path):
    def digest(rules):
        return kantava.audit(model(member(row(N=1)), packs=[pack(tmp_path / "house", rules)]))["packs"][-1]["sha256"]

    assert digest(HOUSE) == digest(HOUSE) != digest(HOUSE.replace("1.4", "1.5"))


def test_a_passing_house_check_does_not_pass_an_element_without_forces(tmp_path):
    assert audit_one(member(), packs=[pack(tmp_path / "house", HOUSE)])["status"] == "incomplete"


def test_overridden_check_keeps_its_applicability(tmp_path):
    rules = "checks:\n  tension: {override: true, cite: {clause: '1'}, require: sigma_t_0_d <= 0.5 * f_t_0_d}\n"
    packs = [pack(tmp_path / "house", rules)]
    assert check(member(row(N=10)), "tension", packs=packs)["utilisation"] == near(0.5 / (0.5 * 0.8 * 14.5 / 1.3))
    assert check(member(row(V_z=1)), "tension", packs=packs)["status"] == "not-applicable"


def test_new_kind_with_vectors_and_an_empirical_formula_needs_no_python(tmp_path):
    rules = """\
element_kinds: {pin: {includes: [loaded]}}
kinds: [pin]
inputs:
  d: {unit: mm}
  f_u: {unit: MPa, default: 0.4 GPa}
  plies: {many: true, shorthand: '(?P<t>[0-9]+mm)', fields: {t: {unit: mm}}}
  F: {unit: kN, rows: [forces]}
rules:
  M_R: {formula: 0.3 * f_u * d^2.6, units: {f_u: MPa, d: mm}, unit: Nmm}
  lever: {formula: sum(plies.t) / 2}
checks:
  yielding: {cite: {clause: '1'}, require: F * lever <= M_R}
"""
    pin = {"id": "P", "kind": "pin", "d": "0.012 m", "plies": "20mm-30mm", "forces": [row(F=1)]}
    found = check(pin, "yielding", packs=[pack(tmp_path / "house", rules)])
    assert found["utilisation"] == near(1000 * 25 / (0.3 * 400 * 12**2.6))
    assert (steps(found)["lever"]["unit"], symbols(found["assumptions"])) == ("mm", ["f_u"])


def test_product_pack_acts_on_its_own_material_alone(tmp_path):
    house = pack(tmp_path / "house", "catalogs: {timber: {files: own.csv}}", extends="RIL-205-1-2017")
    header = "name,family,wood,f_m_k [MPa],f_v_k [MPa],E_0_05 [MPa],G_05 [MPa],pack\n"
    write(tmp_path / "house" / "own.csv", header + "Super,glulam,softwood,30,3.5,10800,540,../product\n")
    rules = """\
forbid:
  simplified-critical-stress: {cite: {clause: '3'}, text: not for this product}
  no-such-rule: {text: absent rules are no error}
out_of_scope:
  outdoors: {kinds: [member], affects: [shear], when: service_class == 3, text: not outdoors}
"""
    pack(tmp_path / "product", rules, more="layer: product\n")
    common = {"lateral_buckling_length": "3 m", "service_class": 3}
    elements = [member(row(M_y=1, V_z=1), id=name, material=name, **common) for name in ("Super", "GL30c")]
    own, other = ({c["id"]: c for c in e["checks"]} for e in kantava.audit(model(*elements, packs=[house]))["elements"])
    assert steps(own["lateral_buckling"])["sigma_m_crit"]["cite"]["equation"] == "6.31"
    assert own["lateral_buckling"]["forbidden"][0]["text"] == "not for this product"
    assert "f_m_k" in symbols(own["bending_y"]["unverified"])
    assert steps(other["lateral_buckling"])["sigma_m_crit"]["cite"]["equation"] == "6.31.1S"
    assert [c["status"] for c in (own["shear"], own["bending_y"], other["shear"])] == ["out-of-scope", "pass", "pass"]


OVERRIDE = "override: true, cite: {clause: '1'}"


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        (
            f"gamma_m: {{{OVERRIDE}, formula: '1'}}",
            "gamma_m: overrides nothing: no lower layer defines it\n  hint: did you mean 'gamma_M'?",
        ),
        ("gamma_M: {formula: '1'}", "gamma_M: pack house redefines what pack EN"),
        ("gamma_M: {override: true, formula: '1'}", "an override needs a citation of its own"),
        (f"f_m_k: {{{OVERRIDE}, formula: '1 [MPa]'}}", "change it under `materials`"),
        ("f_m_k: {formula: '1 [MPa]'}", "is already a property or input"),
        ("x1: {formula: k_mood}", "unknown symbol 'k_mood'\n  hint: did you mean 'k_mod'?"),
        ("x1: {kinds: [member], formula: k_mood}", "unknown symbol 'k_mood' for the kind member"),
        ("x1: {kinds: [membre], formula: '1'}", "unknown kind 'membre'"),
        ("x1: {formula: sqr(2)}", "unknown function or table 'sqr'\n  hint: did you mean 'sqrt'?"),
        ("x1: {formula: b + A}", "wrong dimension in 'b + A': one part is in mm, the other in mm^2"),
        (f"gamma_M: {{{OVERRIDE}, formula: f_m_k}}", "the formula is in MPa, but gamma_M is a plain number"),
        ("x1: {formula: b, unit: kN}", "the formula is in mm, but x1 is in N"),
        ("x1: {formula: b, unit: furlong}", "'furlong' is not a known unit"),
        ("x1: {formula: b * h, units: {b: mm}}", "does not say in which unit it takes h"),
        ("x1: {formula: '1', when: b}", "must be a condition, but is in mm"),
        ("""x1: {formula: '1', when: 'family == "soild"'}""", "did you mean 'solid'?"),
        (f"k_m: {{{OVERRIDE}, formula: k_m * 2}}", "depends on itself, in the cycle k_m -> k_m"),
        (f"k_h: {{{OVERRIDE}, formula: f_m_y_d / f_m_k}}", "in the cycle k_h -> f_m_y_d -> k_h"),
        ("x1: {formula: 'open(1).read()'}", "uses something that formulas do not allow"),
        ("x1: {formula: 2 b}", "is not a formula"),
        ("x1: {formula: '1', titel: a}", "titel = 'a': unknown key\n  hint: did you mean 'title'?"),
        ("x1: {title: a}", "a rule needs either `formula` or `cases`"),
        ("in: {formula: '1'}", "cannot be used as a symbol"),
    ],
)
def test_errors_name_file_line_and_cause(tmp_path, entry, message):
    found = refusal(model(member(row(N=1)), packs=[pack(tmp_path / "house", f"rules:\n  {entry}\n")]))
    assert "timber.yaml:2: " in found and message in found


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("c: {cite: {clause: '1'}, require: h / b}", "must be a single comparison"),
        ("c: {require: b < h}", "needs a citation"),
    ],
)
def test_errors_in_checks(tmp_path, entry, message):
    assert message in refusal(model(member(row(N=1)), packs=[pack(tmp_path / "house", f"checks:\n  {entry}\n")]))


def test_unrelated_packs_cannot_override_the_same_thing(tmp_path):
    rules = HOUSE[: HOUSE.index("checks")]
    first, second = pack(tmp_path / "one", rules), pack(tmp_path / "two", rules)
    found = refusal(model(member(row(N=1)), packs=[first, second]))
    assert "pack two and pack one" in found and "both override it" in found
    pack(tmp_path / "two", rules.replace("1.4", "1.5"), extends="../one")
    assert values(check(member(row(N=1)), "tension", packs=[second, first]))["gamma_M"] == 1.5


def test_layers_decide_whatever_the_order(tmp_path):
    packs = [pack(tmp_path / "house", HOUSE.replace("1.4", "1.6")), "FI-2009"]
    assert values(check(member(row(N=1)), "tension", packs=packs))["gamma_M"] == 1.6


def test_packs_cannot_extend_each_other(tmp_path):
    pack(tmp_path / "two", "", extends="../one")
    assert "one -> two -> one" in refusal(model(member(row(N=1)), packs=[pack(tmp_path / "one", "", extends="../two")]))
