import ast
import csv
import io
import json
import re
import string
import sys
from functools import cache
from xml.etree import ElementTree

import frame_support as frames
import kantava
import pytest
from kantava.cli import app
from kantava.formula.tree import Text, walk
from kantava.packs.load import shipped_names
from kantava.packs.rulebook import shipped_rulebook
from kantava.report import render, require_library
from kantava.report.document import boxes, notation
from kantava.report.document.compose import compose
from kantava.report.document.html import html_of
from kantava.report.drawing.figures import declared_values
from kantava.report.selection import Selection
from kantava.report.styles import styles
from kantava.trace import wording
from kantava.trace.scope import Tables
from kantava.words import catalogue
from report_support import ALL, NAME, Page, chromium, equations, lines_in, lines_of, pdf_pages, rows_of, workbook
from support import ACTIONS, EXAMPLES, ROOT, beam, check, example, find, member, model, near, row, run, values, write
from typer.testing import CliRunner


def test_symbols_then_numbers_then_the_result():
    """10 kNm on 100 x 200 mm of C24: W = 666 667 mm3, the stress is 15 MPa, and f = 0.8 * 24 / 1.3."""
    trace = kantava.audit(model(member(row(M_y=10), lateral_restraint="continuous")), lang="fi")
    found = equations(trace)
    assert "W_y=(b·h^2)/(6)=(100mm·(200mm)^2)/(6)=666\xa0667mm^3" in found
    assert "σ_m,y,d=(|M_y|)/(W_y)=(|10kNm|)/(666\xa0667mm^3)=15MPa" in found
    assert any(text.startswith("f_m,y,d=") and text.endswith("24MPa)/(1,3)=14,77MPa") for text in found)
    assert any((line.source, line.place) == ("EN 1995-1-1", "6.1.6 (6.11)") for line in lines_of(trace))


def test_brackets_keep_the_meaning(tmp_path):
    formulas = ["b - (h - b)", "(b + h) * 2", "-(b - h)", "b * (b / h)^2", "sum([b, h]) * 3", "2 * (b if b > h else h)"]
    rules = {f"x_{n}": {"kinds": ["member"], "unit": "mm", "formula": text} for n, text in enumerate(formulas)}
    checks = {"sizes": {"kinds": ["member"], "cite": {"clause": "1"}, "require": " + ".join(rules) + " <= 9 [m]"}}
    write(tmp_path / "p" / "pack.yaml", {"name": "p", "title": "P", "extends": "EN", "document": "P"})
    write(tmp_path / "p" / "rules.yaml", {"rules": rules, "checks": checks})
    trace = kantava.audit(write(tmp_path / "m.yaml", model(member(row(N=1)), packs=["./p"])))
    assert [text.split("=")[2] for text in equations(trace) if re.match(r"x_\d=", text)] == [
        "100mm−(200mm−100mm)",
        "(100mm+200mm)·2",
        "−(100mm−200mm)",
        "100mm·((100mm)/(200mm))^2",
        "(100mm+200mm)·3",
        "2·200mm",
    ]


@pytest.mark.parametrize(
    ("value", "text"),
    [(999_960.0, "1·10^6"), (25.6e6, "25,6·10^6"), (-0.00012345678, "−123,5·10^−6"), (0.0, "0"), (1e-3, "0,001")],
)
def test_numbers(value, text):
    assert boxes.plain(notation.number(value, "fi")) == text


def test_decimal_commas_spare_names_and_clauses():
    assert wording.combination("1.15 G + 1.5 Q1.2", "fi") == "1,15 G + 1,5 Q1.2"
    assert wording.combination("G + Q (Q_k kohdassa 0.5 L)", "fi") == "G + Q (Q_k kohdassa 0,5 L)"
    assert wording.combination("ULS 6.10", "fi") == "ULS 6.10"
    assert wording.formula('min(0.5, a.b_1) if c == "6.10"', "fi") == 'min(0,5; a.b_1) if c == "6.10"'


def test_every_example_is_self_contained_and_its_links_lead_somewhere(example_name):
    document = compose(example(example_name, "fi"), ALL, opens=True)
    body = re.sub(r"<(style|script)>.*?</\1>", "", html_of(document).decode(), flags=re.S)
    ids, sources, links = (re.findall(rf"""\s{key}=["']?([^"'\s>]*)""", body) for key in ("id", "src", "href"))
    assert len(ids) == len(set(ids)) and not sources
    assert links and {link.removeprefix("#") for link in links} <= set(ids)
    assert "<mfrac>" in body
    assert max(boxes.width(part) for line in lines_in(document) for part in line.right) <= boxes.LINE


def test_a_long_equation_is_broken_and_loses_nothing():
    terms = [boxes.Box("number", str(1000 + n)) for n in range(40)]
    wide = boxes.Box("root", parts=(boxes.Box("fraction", parts=(boxes.joined(terms, boxes.operator("+")), terms[0])),))
    lines = boxes.lines([wide], 30)
    assert len(lines) > 3 and max(map(boxes.width, lines)) <= 30
    assert "".join(map(boxes.plain, lines)) == "√([(" + "+".join(term.text for term in terms) + ")/1000])"


def test_all_that_the_reader_must_know_is_shown_even_in_a_summary():
    elements = [
        member(row(N=1000), id="waived", waive={"tension": "a steel strap takes it"}),
        member(row(N=10), id="given", given={"k_mod": 0.7}, claims={"tension": "50 %"}),
        member(row(N=-10), id="lacking"),
        member(row(V_z=1), id="thin", material="Kerto-Q", b="21 mm"),
    ]
    trace = kantava.audit(model(*elements))
    trace["left_out"] = [{"file": "a.csv", "name": "S9", "reason": "r", "text": "steel", "rows": 1, "incomplete": True}]
    limit = find(trace, "thin", "shear")["out_of_scope"][0]["text"]
    wanted = ["a steel strap takes it", " 0.7", "claimed 50 %", "a.csv: steel", "S9", "no serviceability", limit]
    wanted += ["buckling_length_y", "Assumptions"]
    sheet = " ".join(str(cell) for cells in workbook(trace)["Remarks"].values for cell in cells)
    junit = "".join(ElementTree.fromstring(render(trace, "junit")).itertext())
    for text in (
        Page(trace, Selection("summary")).text,
        sheet,
        junit,
        " ".join(pdf_pages(trace, Selection("summary"))),
    ):
        assert [words for words in wanted if words not in " ".join(text.split())] == []
    given = next(line for line in lines_of(trace) if ("choice", "GIVEN in the model") in line.marks)
    assert (boxes.plain(given.right[0]), boxes.plain(given.replaces[1])) == ("=0.7", "0.8")


@cache
def barely_failing():
    """f_t,0,d = 0.8 * 14.5 / 1.3 on 100 x 200 mm, exceeded by 0.04 %."""
    force = 1.0004 * 0.8 * 14.5 / 1.3 * 20
    element = member(row(N=force, combination=NAME), id=NAME, claims={"tension": "90 %"})
    return kantava.audit(model(element, name=NAME))


def test_text_stays_text_and_a_failure_never_reads_as_100_percent():
    trace = barely_failing()
    assert find(trace, NAME, "tension")["utilisation"] == near(1.0004, 1e-9)
    page = Page(trace)
    assert page.text.count(NAME) > 5 and "<b>Ä" not in page.source
    for text in (
        page.text,
        render(trace, "text", ALL).decode(),
        "".join(ElementTree.fromstring(render(trace, "junit")).itertext()),
    ):
        assert NAME in text and "100.1 %" in text and not re.search(r"100(\.0)? %", text)
    assert any("8.927MPa>8.923MPa" in text for text in equations(trace))
    assert json.loads(render(trace, "json"))["elements"][0]["id"] == NAME
    assert list(csv.reader(io.StringIO(render(trace, "csv").decode())))[1][0] == f"'{NAME}"
    failed = next(cells for cells in workbook(trace)["Checks"].iter_rows() if cells[2].value == "fail")
    assert (failed[0].value, failed[0].data_type, failed[4].data_type) == (NAME, "s", "s")
    assert failed[3].value == near(1.0004, 1e-9) and failed[3].number_format.startswith('"> "')


def test_text_stays_text_in_a_pdf():
    text = "\n".join(pdf_pages(barely_failing()))
    assert text.count(NAME) > 5 and "100.1 %" in text and "100.0 %" not in text


def test_text_stays_text_in_drawings_and_control_characters_are_spelt_out():
    action = 'G</svg><script>"\x07'
    element = beam({"action": action, "line": "1 kN/m"}, id="a\x1b\u202eb")
    trace = kantava.audit(model(element, actions={action: {"type": "permanent"}}))
    page = Page(trace)
    assert page.source.count("<script>") == 1 and r"a\x1b\u202eb" in page.text
    assert ElementTree.fromstring(render(trace, "junit"))[0].get("name") == r"a\x1b\u202eb"
    assert r'G</svg><script>"\x07' in "".join(pdf_pages(trace))


def test_pdf_has_contents_and_page_numbers_and_is_repeatable():
    trace = example("clt-lintel", "fi")
    pages = pdf_pages(trace)
    assert all(f"Sivu {number} / {len(pages)}" in text for number, text in enumerate(pages, start=1))
    listed = re.search(r"Kiepahdus[ .]*(\d+)", pages[0].split("Sisällys")[1])
    assert re.search(r"\d\.\d\s*Kiepahdus", pages[int(listed[1]) - 1])
    assert render(trace, "pdf") == render(trace, "pdf")


def test_pdf_without_its_library_is_bad_input(monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    with pytest.raises(kantava.InputError, match=r"\.\[pdf\]"):
        require_library("pdf")


def test_junit_is_red_wherever_the_audit_does_not_pass():
    elements = [member(row(N=n), id=f"N{n}") for n in (10, 1000)]
    elements += [member(id="unloaded"), member(row(N=1000), id="w", waive={"tension": "strap"})]
    root = ElementTree.fromstring(render(kantava.audit(model(*elements)), "junit"))
    outcomes = {suite.get("name"): {case[0].tag for case in suite.iter("testcase")} for suite in root[:4]}
    assert outcomes == {"N10": {"system-out"}, "N1000": {"failure"}, "unloaded": {"error"}, "w": {"skipped"}}
    assert (root.get("failures"), sum(int(suite.get("skipped")) for suite in root)) == ("1", 1)
    assert set(root.attrib) <= {"name", "time", "tests", "failures", "errors"}  # all that Jenkins's schema allows


def test_workbook_has_a_row_for_each_check():
    trace = example("hall-members")
    rows = list(workbook(trace)["Checks"].values)[1:]
    assert [cells[:3] for cells in rows] == [
        (e["id"], c["id"], c["status"]) for e in trace["elements"] for c in e["checks"]
    ]


def test_detail_and_choice_of_elements(tmp_path):
    count = 4
    elements = [member(row(N=10 + n, V_z=0.1), id=f"M{n}") for n in range(count)]
    path = write(tmp_path / "m.yaml", model(*elements))

    def report(*options, format_="html"):
        result = CliRunner().invoke(
            app, ["audit", str(path), "-o", str(tmp_path / "out"), "--format", format_, *options]
        )
        assert result.exit_code == 0
        return (tmp_path / "out").read_text(encoding="utf-8")

    def shown(*options):
        """The pages, the lines that open, and those that are open."""
        page = report(*options)
        assert page.count("<tr data-status") == count
        return (
            len(re.findall(r'class="chapter[^>]* id="e\d+"', page)),
            page.count("<details"),
            page.count(" open><summ"),
        )

    assert shown() == shown("--detail", "checks") == (count, 2 * count, 0)
    assert shown("--detail", "summary") == (0, 0, 0)
    assert shown("--detail", "governing") == (count, 2 * count, count)
    assert shown("--detail", "all", "--elements", "M0,M1") == (2, 4, 4)
    assert "Only 1 of the 4 elements have a page" in report("--elements", "M2")
    assert re.search(
        r"tension +sigma_t_0_d = 0.5 MPa +f_t_0_d = 8.92 MPa +5.6 %", report("--detail", "checks", format_="text")
    )
    for options, wanted in (((), count), (("--elements", "M0"), 1), (("--detail", "summary"), 0)):
        saved = json.loads(report(*options, format_="json"))
        assert sum(any(c["steps"] for c in element["checks"]) for element in saved["elements"]) == wanted
    assert "did you mean 'M1'" in run("audit", path, "--elements", "m1").stderr


def test_a_saved_trace_gives_the_same_report(tmp_path):
    source, saved = EXAMPLES / "composite-floor.yaml", tmp_path / "t.json"
    saved.write_bytes(render(example("composite-floor", "fi"), "json"))
    direct, later = run("audit", source, "--lang", "fi", "--format", "html"), run("report", saved, "--format", "html")
    assert (direct.returncode, direct.stdout) == (later.returncode, later.stdout) and "Käyttöaste" in later.stdout


def test_diagrams_against_the_textbook():
    """Two spans of 4 m under 1.35 * 2 kN/m: -qL^2/8, 9qL^2/128 and 5qL/8; and qL^4/(184.6 EI) under 2 kN/m."""
    element = beam({"action": "G", "line": "2 kN/m"}, span=None, spans=["4 m", "4 m"])
    drawn = check(element, "bending_y")["diagram"]
    assert drawn["loads"] == [{"type": "line", "x": [0, 8000], "values": [2.7, 2.7]}]
    moment, shear = drawn["curves"]["moment"], drawn["curves"]["shear"]
    assert [min(moment), max(moment), max(shear), min(shear)] == near([-5.4, 3.0375, 6.75, -6.75])
    assert drawn["x"][moment.index(max(moment))] == near(1500)
    bent = check(element, "deflection_net_fin", actions=ACTIONS)["diagram"]["curves"]["deflection"]
    assert max(bent) == near(2 * 4000**4 / (184.6 * 11000 * 100 * 200**3 / 12))


def drawn_stresses(trace, element, check_id, index):
    declared = styles()["drawings"][element["kind"]][index]
    return declared_values(declared, find(trace, element["id"], check_id)["steps"], Tables(trace["tables"]))


def test_drawn_stresses_are_those_that_were_checked():
    trace = example("clt-slabs")
    for element in trace["elements"]:
        found, checked = drawn_stresses(trace, element, "bending_y", 2), values(find(trace, element["id"], "bending_y"))
        assert max(found["bottom"]) == near(checked["sigma_m_y_d"]) == -min(found["top"])
    trace = example("composite-floor")
    floor = trace["elements"][0]
    slab, timber = (values(find(trace, floor["id"], name)) for name in ("concrete_compression", "tension_bending_y"))
    for state in (0, 1):
        found = drawn_stresses(trace, floor, "tension_bending_y", 1 + state)
        assert -found["top"][0] == near(slab["sigma_cc_d"][state])
        assert found["bottom"][2] == near(timber["sigma_t_0_d"][state] + timber["sigma_m_y_d"][state])


@pytest.mark.parametrize(
    ("name", "captions"),
    [
        ("clt-lintel", ["Structure and", "Cross-section", "Design moment", "Design shear", "Instantaneous"]),
        (
            "composite-floor",
            ["Structure and", "Cross-section", "Normal stresses in the initial", "Normal stresses in the final"],
        ),
        ("dowel-joints", ["Layout of the fasteners", "The joined parts"]),
    ],
)
def test_drawings(name, captions):
    figures = [own for section in compose(example(name), Selection()).chapters[0].sections for own in section.figures]
    assert [figure.caption[: len(start)] for figure, start in zip(figures, captions, strict=False)] == captions
    if name == "dowel-joints":
        assert len(ElementTree.fromstring(figures[0].svg).findall("{*}circle")) == 3 * 4


def test_a_frame_has_its_drawings_loads_and_reactions():
    """Twice a load that rises from 1 to 3 kN/m over the first 3 m: 12 kN, 1.75 m from A."""
    load = frames.line("AB", ["1 kN/m", "2 * 1.5 [kN/m]"], to="3 m")
    trace = kantava.audit(frames.simple_beam(load, factors={"G": 2}))
    span = trace["frames"][0]["members"][0]["x"][-1]
    chapter = compose(trace, ALL).chapters[0]
    assert rows_of(chapter, "Characteristic loads")[1:] == [["G", "1 … 2·1.5kN/m = 3 kN/m", "-Z", "AB", "to 3000 mm"]]
    reactions = rows_of(chapter, "Ultimate reactions, in kN and kNm")[1:]
    assert [float(cells[4]) for cells in reactions] == near([12 - 12 * 1750 / span, 12 * 1750 / span])
    geometry, loads = (
        next(own for section in chapter.sections for own in section.figures if words in own.caption)
        for words in ("dimensions", "loads of G")
    )
    assert f">{span:g}<" in geometry.svg and ">1 … 3 kN/m<" in loads.svg
    for text in (Page(trace).text, " ".join(pdf_pages(trace))):
        assert "Frame F: envelope of My" in text and "Ultimate reactions" in text


def shipped_symbols():
    for pack in shipped_names():
        rulebook = shipped_rulebook("EN", pack)
        for kind in ("site", "action", *rulebook.element_kinds):
            yield rulebook.kind(kind)


def test_no_two_symbols_look_alike():
    for rules in shipped_symbols():
        names = [key for key, symbol in rules.symbols.items() if ":" not in key and symbol.sort == "number"]
        seen = {}
        assert [name for name in names if seen.setdefault(notation.symbol(name), name) != name] == []


def test_no_translation_is_missing():
    def fields(text):
        return sorted(name for _, name, _, _ in string.Formatter().parse(text) if name is not None)

    english, finnish = catalogue("en"), catalogue("fi")
    assert [key for key, en in english.items() if not finnish[key] or fields(en) != fields(finnish[key])] == []
    assert {key for key, en in english.items() if en == finnish[key]} == {"class fire.time value"}
    asked = set()
    for path in (ROOT / "engine").rglob("*.py"):
        calls = (node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, ast.Call))
        firsts = [call.args[0] for call in calls if getattr(call.func, "id", "") == "word"]
        asked |= {first.value for first in firsts if isinstance(first, ast.Constant)}
    assert asked - english.keys() == set()
    untranslated, choices, seen = set(), set(), set()
    for rules in shipped_symbols():
        assert "fi" in rules.declared.title
        for key, symbol in ((key, symbol) for key, symbol in rules.symbols.items() if symbol not in seen):
            seen.add(symbol)
            texts = [symbol.title, symbol.hint, *(variant.assumption for variant in symbol.variants)]
            texts += [getattr(symbol.spec, "text", None)] * (not key.startswith(("refuse:", "rerun:")))
            untranslated |= {key for text in texts if text and "fi" not in text}
            if symbol.sort == "text":
                choices |= {*getattr(symbol.spec, "choices", ())}
                bodies = [variant.body.tree for variant in symbol.variants if variant.body]
                choices |= {node.value for body in bodies for node in walk(body) if isinstance(node, Text)}
    assert untranslated == set()
    assert {f"choice {name}" for name in choices if re.match("[a-z]{3}", name)} - finnish.keys() == set()


@pytest.mark.parametrize("name", ["clt-lintel", "composite-floor", "hall-members"])
def test_finnish_reports_have_no_english_words_or_decimal_points(name):
    trace = example(name, "fi")
    for text in (Page(trace).text, render(trace, "text").decode()):
        text = text.replace(trace["model"]["name"], "")
        assert (
            re.findall(r"\b(?:the|and|of|since|pass|fail|unknown|Elements?|table)\b(?!-)|\d\.\d+ ?(?:%|MPa|kN)", text)
            == []
        )
        assert "Käyttöaste" in text


def test_other_commands_speak_finnish():
    lintel = EXAMPLES / "clt-lintel.yaml"
    assert "Tulos: ei täyty, käyttöaste 119,4 %" in run("explain", lintel, "lintel", "--lang", "fi").stdout
    assert re.search(r"1,15 G \+ 1,5 Q +keskipitkä", run("combinations", lintel, "--lang", "fi").stdout)


def test_in_a_browser(tmp_path):
    trace = example("hall-members")
    path = tmp_path / "report.html"
    path.write_bytes(render(trace, "html"))
    with chromium() as browser, browser.new_page() as page:
        requests, errors = [], []
        page.on("request", lambda request: requests.append(request.url))
        page.on("pageerror", lambda error: errors.append(error))
        page.goto(path.as_uri())
        names = page.locator("#overview tbody tr:visible td:first-child b")
        page.fill("#filter", "KING")
        assert names.all_inner_texts() == ["king-post"]
        assert page.inner_text("#filtered") == f"Showing 1 of {len(trace['elements'])} elements"
        page.fill("#filter", "")
        page.select_option("#status", "pass")
        assert set(names.all_inner_texts()) == {e["id"] for e in trace["elements"] if e["status"] == "pass"}
        page.select_option("#status", "")
        page.click("#overview th:nth-child(4)")
        used = [float(text.split()[0]) for text in page.locator("#overview .used").all_inner_texts()]
        assert used == sorted(used) and used[0] < used[-1]
        page.click("#overview >> text=king-post")
        assert "king-post" in page.inner_text(":target h2")
        line = page.locator("#e1 details:not([open])", has=page.locator("summary", has_text="Buckling about z"))
        line = page.locator("#" + line.get_attribute("id"))
        line.locator("summary").click()
        line.locator(".step[data-copy]", has_text="Design compressive strength").wait_for()
        line.locator(".requirement msub[href]", has_text="c,z").first.click()
        assert "(6.26)" in page.inner_text(".sought .cite")
        assert page.evaluate("[...document.fonts].map(font => [font.family, font.status])") == [
            ["Report Math", "loaded"]
        ]
        brace = line.locator("mo", has_text="{").first
        assert brace.bounding_box()["height"] > 2 * line.locator("mo", has_text="=").first.bounding_box()["height"]
        assert ([url for url in requests if not url.startswith("data:")], errors) == ([path.as_uri()], [])
