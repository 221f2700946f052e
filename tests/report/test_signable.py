"""What building control needs of a report: the project, the design basis, every input, and a line for each check."""

import json
import re
from fnmatch import fnmatch

import kantava
from kantava.model.read import read_model
from kantava.report import render, selection
from kantava.report.document import notation
from kantava.report.document.boxes import plain
from kantava.report.document.compose import compose
from kantava.report.selection import Selection
from kantava.report.sides import sides
from kantava.trace.scope import Tables
from report_support import NAME, Page, chapter_text, pdf_pages, remarks_of, rows_of, text_of, workbook
from support import ACTIONS, EXAMPLES, ROOT, beam, example, find, member, model, near, parsed, refusal, row, run, write

DEFAULT = Selection()
PROJECT = {"number": "24-07", "address": "Tie 1", "client": "Oy Ab", "office": "Office", "designer": "First signer"}
PROJECT |= {"checker": "Second signer", "date": "1.2.2026", "revision": "B"}
LOADS = [{"action": "G", "area": "0.6 kN/m2"}, {"action": "Q", "area": "2 kN/m2"}]


def joist(**keys):
    return beam(*LOADS, **{"spacing": "400 mm", "use": "floor", "floor_width": "5 m"} | keys)


def leaves(part):
    if isinstance(part, dict | list):
        for inner in part.values() if isinstance(part, dict) else part:
            yield from leaves(inner)
    elif part:
        yield part


def squeezed(text):
    return re.sub(r"[\s*·^]", "", text.translate(str.maketrans("−²³⁴", "-234")).replace("°", "deg")).casefold()


def is_in(value, text):
    """As it is written; or a flag in words; or a formula by each of its symbols and numbers."""
    text = squeezed(text)
    if squeezed({"true": "yes", "false": "no"}.get(value, value)) in text:
        return True
    parts = re.findall(r"[A-Za-z][\w.]*|[\d.]+", re.sub(r"\[.*?\]|\babs\b", "", value))
    is_formula = not re.fullmatch(r"-?\d[\d.e]* ?[\w/%]*", value)
    return is_formula and all(squeezed(plain(notation.symbol(part))) in text for part in parts)


def test_every_input_of_every_example_is_in_its_report(example_name):
    read, document = read_model(EXAMPLES / f"{example_name}.yaml"), compose(example(example_name), DEFAULT)
    pages = {chapter.anchor: chapter_text(chapter) for chapter in document.chapters}
    waived = " ".join(text for _, text, _ in remarks_of(document).get("waivers", ()))
    anchors, absent = {entry.name: entry.anchor for entry in document.elements}, []
    for element in read.elements:
        stated = {
            key: item.plain() for key, item in {**element.joining, **element.item.entries()}.items() if key != "kind"
        }
        absent += [
            (element.id, value) for value in leaves(stated) if not is_in(value, pages[anchors[element.id]] + waived)
        ]
    whole = read.site.item.plain()
    for number, frame in enumerate(whole.get("frames", ()), start=1):
        page = pages[f"f{number}"]
        absent += [v for v in leaves([frame["nodes"], frame["supports"], frame.get("spacing")]) if not is_in(v, page)]
        for load in frame["loads"]:
            for key, value in ((key, value) for key, part in load.items() for value in leaves(part)):
                if key in ("width", "from", "to", "at"):
                    value = f"{float(value.split()[0]) * (1000 if value.endswith(' m') else 1):g} mm"
                found = any(fnmatch(word, value) for word in re.split(r"[ ,|]+", page))
                absent += [value] * (not (found or is_in("projection" if key == "projected" else value, page)))
    front = chapter_text(document.basis) + " ".join([document.name, *(value for _, value in document.cover)])
    rest = {
        key: part for key, part in whole.items() if key not in ("kantava", "elements", "frames", "defaults", "groups")
    }
    assert absent + [value for value in leaves(rest) if not is_in(value, front)] == []


def test_forces_from_a_table_are_in_the_report():
    pages = {chapter.title: chapter for chapter in compose(example("tables"), DEFAULT).chapters}
    rows = rows_of(pages["C1"], "Characteristic forces from tables")
    assert rows[1][:3] == ["G", "0 mm", "−26.2 kN"] and len(rows) - 1 == (EXAMPLES / "tables/forces.csv").read_text(
        encoding="utf-8"
    ).count("C1,")


def test_the_two_sides_of_a_check_give_its_utilisation(example_name):
    trace = example(example_name)
    rated = [check for element in trace["elements"] for check in element["checks"] if check["utilisation"]]
    for check in rated:
        pairs = sides(check, Tables(trace["tables"]))
        ratios = [pair.effect.value / pair.resistance.value for pair in pairs]
        assert ratios, check["id"]
        if not re.search(r"<=? 1$", check["steps"][-1]["formula"]):
            assert ratios == [near(check["utilisation"], 1e-6)]


def test_a_line_has_each_term_of_an_interaction():
    """100 kN and 5 kNm on 100 x 200 mm of C24: 5 and 7.5 MPa, against 0.8 / 1.3 of 21 and 24 MPa."""
    trace = kantava.audit(model(member(row(N=-100, M_y=5), lateral_restraint="continuous")))
    line = next(
        own for own in compose(trace, DEFAULT).chapters[0].checks if own.name == "Compression with bending about y"
    )
    assert list(map(text_of, line.effects)) == ["σ_c,0,d = 5 MPa", "σ_m,y,d = 7.5 MPa"]
    assert list(map(text_of, line.resistances)) == ["f_c,0,d = 12.9 MPa (ratio)²", "f_m,y,d = 14.8 MPa"]
    assert (line.cite, line.verdict.percent) == ("EN 1995-1-1 6.2.4 (6.19)", "65.8 %")


def test_only_failures_and_differing_claims_are_derived_on_paper():
    elements = [
        member(row(N=10), id="fine"),
        member(row(N=500), id="over"),
        member(row(N=10), id="claimed", claims={"tension": "50 %"}),
    ]
    document = compose(kantava.audit(model(*elements)), DEFAULT)
    assert {chapter.title: len(chapter.parts) for chapter in document.chapters} == {"fine": 0, "over": 1, "claimed": 1}


def test_the_house_and_six_joists_are_short():
    assert len(pdf_pages(example("house", "fi"), DEFAULT)) <= 25
    joists = [joist(id=f"J{n}", span=f"{3 + n / 10} m", h="248 mm") for n in range(6)]
    pages = pdf_pages(kantava.audit(model(*joists, actions=ACTIONS)), DEFAULT)
    assert len(pages) <= 12 and sum("0.6 kN/m²" in text.replace("\xa0", " ") for text in pages) == 6


def test_the_project_is_on_the_cover_and_in_every_header():
    trace = kantava.audit(model(joist(note="Under the sauna.\n" + NAME), actions=ACTIONS, project=PROJECT))
    cover, *pages = pdf_pages(trace, DEFAULT)
    assert [text for text in PROJECT.values() if text not in cover] == []
    assert all("24-07" in text and "1.2.2026 · Revision B" in text for text in pages)
    assert any("Under the sauna." in text and NAME in text for text in pages)
    assert NAME in Page(trace, DEFAULT).text and ("Client", "Oy Ab") in [
        cells[:2] for cells in workbook(trace)["Project"].values
    ]


def test_the_projects_text_stays_text_in_the_style_sheet():
    hostile = '"; } </style><script>alert(1)</script>'
    page = Page(kantava.audit(model(member(row(N=1)), project={"number": hostile})), DEFAULT)
    assert page.source.count("<script>") == 1 and page.source.count("</style>") == 1 and hostile in page.text


def test_a_mistake_in_the_project_is_named():
    assert "did you mean 'designer'" in refusal(model(member(row(N=1)), project={"desinger": "x"}))
    assert "must be a single value" in refusal(model(member(row(N=1), note=["a", "b"])))


def test_a_saved_pack_keeps_its_own_note_and_project(tmp_path):
    inputs = {"note": {"kinds": ["member"], "unit": "mm"}, "project": {"kinds": ["site"], "type": "count"}}
    checks = {"own": {"kinds": ["member"], "cite": {"clause": "1"}, "require": "note * project <= 100 [mm]"}}
    write(tmp_path / "p" / "pack.yaml", {"name": "p", "extends": "EN"})
    write(tmp_path / "p" / "rules.yaml", {"inputs": inputs, "checks": checks})
    trace = kantava.audit(write(tmp_path / "m.yaml", model(member(row(N=1), note="20 mm"), packs=["./p"], project=3)))
    assert find(trace, trace["elements"][0]["id"], "own")["utilisation"] == near(0.6)
    assert "project" not in trace and "note" not in trace["elements"][0]


def test_the_design_basis():
    """The Finnish annex: 1.15 G + 1.5 Q, snow at psi_0 = 0.7, and 0.8 of the ground snow on the roof."""
    basis = compose(example("house"), DEFAULT).basis
    assert ["S", "snow", "medium-term", "0.7", "0.4", "0.2"] in rows_of(basis, "Actions")
    assert ["Q", "1.15 / 0.9", "1.5", "1.05", "0.9", "0.9"] in [cells[2:] for cells in rows_of(basis, "Combinations")]
    site = {cells[1] for cells in rows_of(basis, "Loads of the site")}
    assert "s_roof = 2 kN/m²" in site and not any(text.startswith(("s_valley", "s_half")) for text in site)
    assert "Consequence class | CC2 (assumed)" in chapter_text(basis)
    assert "Fire class | R 60" in chapter_text(compose(example("clt-block"), DEFAULT).basis)
    assert "1; for carport-rafter: 2" in chapter_text(compose(example("house-loads"), DEFAULT).basis)


def test_the_summary_names_each_element_as_an_engineer_does():
    found = {own.name: (own.kind, own.section, own.grade) for own in compose(example("house", "fi"), DEFAULT).elements}
    assert found["ridge-beam"] == ("Palkki", "140 × 405", "GL30c") and found["upper-post"][0] == "Pilari"
    assert found["jamb-stud"] == ("Tolppa", "2 × 48 × 148", "C24")


def test_assumptions_are_sentences_without_keys(example_name):
    for lang in ("en", "fi")[: 1 + (example_name in ("house", "clt-block"))]:
        remarks = remarks_of(compose(example(example_name, lang), DEFAULT))
        notes = [own for key in ("assumptions", "not_checked", "unverified") for own in remarks.get(key, ())]
        assert len({text for _, text, _ in notes}) == len(notes)
        for _, text, names in notes:
            assert len(names) <= 4 and text.endswith(".") and not text[0].islower(), text
            assert not re.search(r"`|\b[a-z]{3,}[_.][a-z]{2}|; (state|anna)\b", text.replace(".csv", "")), text


def test_the_terminal_keeps_the_advice():
    assert "site.wind_speed" in render(example("house"), "text").decode()


def test_envelopes_against_the_textbook():
    """Two spans of 4 m, with 1.35 x 2 kN/m and 1.5 x 3 kN/m on either: -(g + q) L^2 / 8 over the support.

    With q on one span, its end reaction is (3 g / 8 + 7 q / 16) L, and its moment R^2 / (2 (g + q)).
    """
    loads = [{"action": "G", "line": "2 kN/m"}, {"action": "Q", "line": "3 kN/m"}]
    drawn = kantava.audit(model(beam(*loads, span=None, spans=["4 m", "4 m"]), actions=ACTIONS))["elements"][0][
        "envelope"
    ]
    reaction = (3 * 2.7 / 8 + 7 * 4.5 / 16) * 4
    assert [min(drawn["least"]["moment"]), max(drawn["curves"]["moment"])] == near([-14.4, reaction**2 / 14.4], 1e-3)
    assert (max(drawn["curves"]["shear"]), drawn["slope"]) == (near(18), 0)


def test_a_post_stands_upright():
    page = next(chapter for chapter in compose(example("house"), DEFAULT).chapters if chapter.title == "upper-post")
    system = next(figure for section in page.sections for figure in section.figures)
    corners = [
        tuple(map(float, point.split(","))) for point in re.search(r'<polygon points="([^"]*)"', system.svg)[1].split()
    ]
    wide, high = (max(axis) - min(axis) for axis in zip(*corners, strict=True))
    assert high > 10 * wide


def test_like_elements_share_a_page_that_shows_the_worst(monkeypatch, tmp_path):
    monkeypatch.setattr(selection, "LARGE", 5)
    monkeypatch.setattr(selection, "MOST_PAGES", 3)
    elements = [member(row(N=10 + n, V_z=9 - n), id=f"M{n}", h=f"{200 + 50 * (n > 4)} mm") for n in range(7)]
    elements[2]["forces"] = [row(N=500)]
    document = compose(kantava.audit(model(*elements)), DEFAULT)
    assert [chapter.title for chapter in document.chapters] == ["M0 and 4 more", "M5, M6"]
    first = document.chapters[0]
    assert [(line.member, line.verdict.status) for line in first.checks] == [("M2", "fail"), ("M0", "pass")]
    assert first.verdict.status == "fail" and [part.title for part in first.parts] == ["M2: Tension along the grain"]
    assert [cells[0] for cells in rows_of(first, "The elements, with their design forces")[1:]] == [
        f"M{n}" for n in range(5)
    ]


def test_a_large_model_gives_the_same_report_from_its_saved_trace(tmp_path):
    path = write(tmp_path / "m.yaml", model(*(member(row(N=10 + n), id=f"M{n}") for n in range(selection.LARGE + 1))))
    run("audit", path, "-o", tmp_path / "t.json")
    direct = run("audit", path, "--format", "html").stdout
    assert direct == run("report", tmp_path / "t.json", "--format", "html").stdout and "M0 and 200 more" in direct


def test_a_trace_of_the_first_release_has_its_inputs_and_lines():
    saved = json.loads((ROOT / "tests/released/trace.json").read_text(encoding="utf-8"))
    stated = parsed((ROOT / "tests/released/model.yaml").read_text(encoding="utf-8"))
    document = compose(saved, DEFAULT)
    assert {own["id"] for own in stated["elements"]} <= {entry.name for entry in document.elements if entry.anchor}
    assert any(line.effects for chapter in document.chapters for line in chapter.checks)
    assert "Input data" in " ".join(pdf_pages(saved, DEFAULT))


def test_explain_prints_only_the_branch_that_holds(tmp_path):
    rules = {"x_1": {"kinds": ["member"], "unit": "mm", "formula": "2 * (b if b > h else h)"}}
    checks = {"own": {"kinds": ["member"], "cite": {"clause": "1"}, "require": "x_1 <= 1 [m]"}}
    write(tmp_path / "p" / "pack.yaml", {"name": "p", "extends": "EN"})
    write(tmp_path / "p" / "rules.yaml", {"rules": rules, "checks": checks})
    path = write(tmp_path / "m.yaml", model(member(row(N=1), id="M"), packs=["./p"]))
    text = run("explain", path, "M", "own").stdout
    assert "x_1 = 2 * h" in text and "since b <= h" in text and "else" not in text


def test_a_long_table_on_paper_loses_no_element_and_no_failure():
    count = selection.LARGE + 1
    trace = kantava.audit(model(*(member(row(N=200 + n), id=f"{NAME}{n}z") for n in range(count))))
    text = "".join(pdf_pages(trace, DEFAULT))
    assert all(text.count(f"#x*{n}z") >= 3 for n in range(count))  # in the summary, the failures and its page


def test_a_waived_check_does_not_hide_a_more_utilised_one(monkeypatch):
    monkeypatch.setattr(selection, "LARGE", 1)
    monkeypatch.setattr(selection, "MOST_PAGES", 1)
    elements = [member(row(N=10), id="waived", waive={"tension": "a strap"}), member(row(N=170), id="full")]
    lines = compose(kantava.audit(model(*elements)), DEFAULT).chapters[0].checks
    assert [(line.member, line.verdict.status) for line in lines] == [("waived", "waived"), ("full", "pass")]


def test_the_terms_of_a_line_add_up_to_its_utilisation():
    """With their factors and powers. A moment at a birdsmouth is a moment, and not six of them."""
    trace = example("house")
    for check in (own for element in trace["elements"] for own in element["checks"] if own["utilisation"]):
        pairs = sides(check, Tables(trace["tables"]))
        total = sum(abs(pair.effect.value / pair.resistance.value) ** pair.power for pair in pairs)
        assert total == near(check["utilisation"], 1e-6), check["id"]
    seat = sides(find(trace, "rafter", "birdsmouth_section"), Tables(trace["tables"]))[-1]
    assert seat.resistance.value == near(48 * 183**2 / 6 * 0.8 * 24 / 1.3 / 1e6)


def test_a_fixed_support_has_its_moment():
    """2 kN/m on a cantilever of 1.5 m gives 2.25 kNm, and a moment at its tip goes through unchanged."""
    loads = [{"action": "G", "line": "2 kN/m"}, {"action": "S", "moment": "4 kNm", "at": "1.5 m"}]
    element = beam(*loads, span="1.5 m", supports="cantilever")
    found = kantava.audit(model(element, actions=ACTIONS, site={"ground_snow": "2 kN/m2"}))["elements"][0]["reactions"]
    assert {own["action"]: own["max"] for own in found if own["support"] == "1 RY"} == {"G": near(2.25), "S": near(4)}
