"""What the page is given to show."""

import json

import pytest
from frame_support import line, simple_beam
from kantava.packs.rulebook import shipped_rulebook
from kantava.web.forms import Forms
from support import write
from web_support import JOISTS, Session

PACK = """\
element_kinds:
  hook: {title: {en: Hook, fi: Koukku}}
inputs:
  pull: {kinds: [hook], unit: kN, title: {en: Pull, fi: Veto}, hint: {en: From the crane, fi: Nosturista}}
  finish: {kinds: [hook], choices: [bright, galvanised], default: bright}
checks:
  holds: {kinds: [hook], require: "pull <= 10 [kN]", cite: {document: Maker, clause: "1"}}
"""


@pytest.fixture
def session(tmp_path):
    return Session(write(tmp_path / "model.yaml", JOISTS))


def test_a_users_own_kind_gets_a_form(tmp_path):
    write(tmp_path / "own" / "pack.yaml", {"name": "own", "title": "Own", "extends": "EN"})
    write(tmp_path / "own" / "hook.yaml", PACK)
    model = {"kantava": 1, "packs": ["./own"], "elements": [{"id": "H", "kind": "hook"}]}
    state = Session(write(tmp_path / "model.yaml", model)).state("elements", 0, lang="fi")
    fields = {field["key"]: field for field in state["fields"]}
    assert [fields["pull"][key] for key in ("title", "unit", "hint")] == ["Veto", "kN", "Nosturista"]
    assert [name for name, _ in fields["finish"]["choices"]] == ["bright", "galvanised"]
    assert (state["status"], state["missing"], dict(state["kinds"])["hook"]) == ("incomplete", ["pull"], "Koukku")


@pytest.mark.parametrize("lang", ["en", "fi"])
def test_every_field_of_every_kind_has_a_title(lang):
    forms = Forms(shipped_rulebook("FI"), lang)

    def untitled(fields):
        for field in fields:
            yield from [field["key"]] * (field["title"] == field["key"])
            yield from untitled([*field.get("fields", ()), *field.get("variants", ())])

    every = [forms.element(kind, "", in_frame=own) for kind, _ in forms.kinds() for own in (False, True)]
    assert {
        key for fields in (*every, forms.site(), forms.action(), forms.project()) for key in untitled(fields)
    } == set()


@pytest.mark.parametrize(
    "address, value",
    [(("elements", 0, "h"), "198 kN"), (("elements", 0, "loads", 1, "area"), "x"), (("actions", "Q", "category"), "Z")],
)
def test_a_mistake_is_placed_at_its_field_and_leaves_no_verdict(session, address, value):
    session.do("set", address, value)
    state = session.state("elements", 0)
    assert address in [own["address"] for own in state["mistakes"]]
    assert "status" not in state and not any("status" in entry for entry in state["entries"])


def test_a_missing_input_is_named(session):
    session.do("set", ["elements", 0, "support_length"])
    assert "support_length" in session.state("elements", 0)["missing"]


def test_broken_yaml_opens_as_text(session):
    write(session.draft.path, "elements: [")
    state = session.state("elements", 0)
    assert (state["text"], bool(state["mistakes"])) == ("elements: [", True)


def test_switching_the_annex_changes_the_combination(session):
    assert "1.15" in session.state("elements", 0)["html"]
    session.do("annex", name="EN")
    assert "1.35" in (html := session.state("elements", 0)["html"]) and "1.15\xa0G" not in html


def test_a_frame_is_text_beside_its_drawing(tmp_path):
    session = Session(write(tmp_path / "model.yaml", simple_beam(line("AB"))))
    state = session.state("frames", 0)
    assert "nodes:" in state["text"] and "<svg" in state["html"] and "fields" not in state
    assert "fields" in session.state("frames", 0, "members", 0)
    json.dumps(state, allow_nan=False)


def test_a_change_of_a_users_pack_shows_up(tmp_path):
    write(tmp_path / "own" / "pack.yaml", {"name": "own", "title": "Own", "extends": "EN"})
    rules = write(tmp_path / "own" / "hook.yaml", PACK)
    model = {"kantava": 1, "packs": ["./own"], "elements": [{"id": "H", "kind": "hook", "pull": "8 kN"}]}
    session = Session(write(tmp_path / "model.yaml", model))
    assert session.state("elements", 0)["status"] == "pass"
    write(rules, PACK.replace("10 [kN]", "5 [kN]"))
    assert session.state("elements", 0)["status"] == "fail"


def test_an_included_folder_and_a_mended_mistake_show_up(tmp_path):
    write(tmp_path / "own" / "pack.yaml", {"name": "own", "extends": "EN", "includes": ["../shared"]})
    rules = write(tmp_path / "shared" / "hook.yaml", PACK.replace("10 [kN]", "ten"))
    model = {"kantava": 1, "packs": ["./own"], "elements": [{"id": "H", "kind": "hook", "pull": "8 kN"}]}
    session = Session(write(tmp_path / "model.yaml", model))
    assert "status" not in session.state("elements", 0)
    for limit, status in (("10 [kN]", "pass"), ("5 [kN]", "fail")):
        write(rules, PACK.replace("10 [kN]", limit))
        assert session.state("elements", 0)["status"] == status
