"""Every model and command in the manual runs, its links lead somewhere, and its generated pages are current.

A block that starts with `# NAME` is that file, and one with more after the name continues it. Any other YAML block is a
model, a list of elements, or some keys of a model or of a beam, which are put into a small one. A console block has
commands, each followed by parts of what it prints.
"""

import re
import shlex

import kantava
import pytest
from kantava.authoring import reference
from kantava.authoring.books import open_packs
from kantava.authoring.coverage import coverage
from kantava.cli import app
from support import EXAMPLES, ROOT, parsed, write
from typer.testing import CliRunner

DOCS = ROOT / "docs"
GENERATED = DOCS / "reference"
PAGES = [ROOT / "README.md", *sorted(page for page in DOCS.rglob("*.md") if page.parent != GENERATED)]
BLOCK = re.compile(r"^```(\w+)\n(.*?)^```", re.S | re.M)
FILE = re.compile(r"# (\S+\.\w+)(, \w+)?\n")
SURROUNDINGS = """
packs: [FI]
service_class: 1
site: {ground_snow: 2.5 kN/m2, terrain: III}
building: {height: 5 m, width: 8 m, length: 12 m, roof_shape: duopitch, roof_pitch: 20 deg}
actions: {G: {type: permanent}, Q: {type: imposed, category: A}, S: {type: snow}, W: {type: wind}}
defaults: {kind: member, material: GL30c, b: 140 mm, h: 360 mm, buckling_length_y: auto, buckling_length_z: auto}
elements:
  - {id: corner-post, use: post, span: 3 m, loads: [{action: G, axial: -10 kN}]}
  - {id: main, use: main, span: 5 m, spacing: 1 m, support_length: 140 mm, lateral_restraint: top,
     loads: [{action: G, line: 2 kN/m}, {action: S, line: 2 kN/m}]}
"""


def text_of(page):
    return page.read_text(encoding="utf-8")


def words(text):
    return " ".join(text.split())


def completed(block):
    model, content = parsed(SURROUNDINGS), parsed(block)
    if isinstance(content, list):
        return model | {"elements": content, "defaults": model["defaults"] if "kind" not in content[0] else {}}
    if "kantava" in content:
        return content
    if "under" in content:
        return parsed(text_of(EXAMPLES / "house.yaml")) | content
    if content.keys() <= {"groups", "combinations"}:
        return model | content
    return model | {"elements": [model["elements"][-1] | content]}


def run_commands(block):
    for command, printed in re.findall(r"^\$ (.*)\n((?:[^$\n].*\n)*)", block, re.M):
        program, *arguments = shlex.split(command)
        result = CliRunner().invoke(app, arguments, catch_exceptions=False)
        stops = "incomplete" in printed or "hold_down_resistance" in printed
        assert (program, result.exit_code) == ("kantava", 3 if stops else 0), (command, result.output)
        assert [line for line in printed.splitlines() if words(line) not in words(result.output)] == [], result.output


@pytest.mark.parametrize("page", [page for page in PAGES if "```" in text_of(page)], ids=lambda page: page.stem)
def test_models_and_commands(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    write(tmp_path / "examples" / "house.yaml", text_of(EXAMPLES / "house.yaml"))
    for language, block in BLOCK.findall(text_of(page)):
        if named := FILE.match(block):
            path = tmp_path / named[1]
            write(path, (text_of(path) if named[2] else "") + block[named.end() :])
        elif language == "yaml":
            assert kantava.audit(completed(block))["status"] in ("pass", "waived"), block
        elif language == "console":
            run_commands(block)
        elif language == "python":
            exec(block, {})
        else:
            assert language in ("sh", "bat")


def test_the_walk_through_is_the_same_in_both_languages():
    english, finnish = (
        [block.partition("\n")[2] for language, block in BLOCK.findall(text_of(page)) if language == "yaml"]
        for page in (DOCS / "guides" / "house.md", DOCS / "guides" / "talo.md")
    )
    assert english == finnish


def anchors(page):
    headings = re.findall(r"^#+ (.*)", BLOCK.sub("", text_of(page)), re.M)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", [*PAGES, GENERATED / "README.md", GENERATED / "coverage.md"], ids=lambda p: p.stem)
def test_links(page):
    for target, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", BLOCK.sub("", text_of(page))):
        if not target.startswith("http"):
            found = page.parent / target if target else page
            assert found.exists() and (not anchor or anchor in anchors(found)), (target, anchor)


def test_the_generated_pages_are_current():
    rulebook = open_packs(["EN"], "test")
    wanted = reference.pages(rulebook, "en") | {"coverage": coverage(rulebook)}
    found = {page.stem: text_of(page) for page in GENERATED.glob("*.md")}
    stale = sorted(name for name in wanted.keys() | found.keys() if wanted.get(name) != found.get(name))
    assert stale == [], "run `kantava rules reference` and `kantava rules coverage`; see architecture.md"


def test_the_command_prints_the_reference():
    def says(*arguments):
        return CliRunner().invoke(app, ["rules", *arguments], catch_exceptions=False).output

    assert says("reference", "--kind", "tie") == text_of(GENERATED / "tie.md")
    assert "washer.hole" in says("--kind", "tie") and "Avaimet" in says("--kind", "tie", "--lang", "fi")


def test_the_manual_is_short():
    assert sum(len(text_of(page).split()) for page in PAGES[1:]) <= 22_000
