"""Changing a model's text and nothing else in it."""

import codecs
import difflib
import json
import random
import re

import pytest
from kantava.editing.morph import excerpt, morph, with_excerpt
from kantava.editing.nodes import read_nodes
from kantava.editing.stored import stored
from kantava.editing.values import merged, value_at, with_value
from kantava.errors import Problems
from kantava.reading.document import parse_document
from support import EXAMPLES, parsed

TEXT = """\
# The top.
name: Shed  # its name
elements:
  - &first
    id: A   # the first
    b: &wide 48 mm
    loads:
      - &snow {action: S, area: roof_snow}  # snow

  # The second.
  - <<: *first
    id: B

  - {id: C, b: *wide,
     loads: [*snow]}
"""
AWKWARD = [
    "a: b",
    "2,5 m",
    "#1",
    " x",
    "null",
    "",
    "two\nlines",
    "ä\u2028ö",
    "*star",
    "- x",
    '"q"',
    "NO",
    "x #y",
    "[a]",
    "😀",
]


def meaning(text):
    return parse_document(text, "", Problems()).plain()


def changed(text, address, value):
    return morph(text, with_value(meaning(text), address, value))


def lines_changed(old, new):
    return [line for line in difflib.ndiff(old.splitlines(), new.splitlines()) if line[0] in "+-"]


def addresses(whole, above=()):
    parts = whole.items() if isinstance(whole, dict) else enumerate(whole) if isinstance(whole, list) else ()
    for key, part in parts:
        yield (*above, key)
        yield from addresses(part, (*above, key))


def test_a_value_changes_and_its_comment_stays():
    assert lines_changed(TEXT, changed(TEXT, ["name"], "Barn")) == [
        "- name: Shed  # its name",
        "+ name: Barn  # its name",
    ]


def test_a_merged_key_is_overridden_where_it_is_used():
    assert lines_changed(TEXT, changed(TEXT, ["elements", 1, "b"], "60 mm")) == ["+     b: 60 mm"]


def test_a_change_within_an_anchor_spares_its_aliases():
    new = meaning(text := changed(TEXT, ["elements", 0, "b"], "60 mm"))
    assert [own["b"] for own in new["elements"]] == ["60 mm", "48 mm", "48 mm"] and "<<: *first" in text


def test_an_element_with_anchors_can_be_removed():
    text = changed(TEXT, ["elements", 0], None)
    assert meaning(text)["elements"] == meaning(TEXT)["elements"][1:] and "# The second." in text


def test_a_new_element_is_written_like_the_examples():
    new = {"id": "D", "b": "48 mm", "loads": [{"action": "G", "line": "1 kN/m"}]}
    assert (
        changed(TEXT, ["elements", 3], new)
        == TEXT + "\n  - id: D\n    b: 48 mm\n    loads:\n      - {action: G, line: 1 kN/m}\n"
    )
    assert morph("# Empty.\n", {"elements": [{"id": "D"}]}) == "# Empty.\nelements:\n  - id: D\n"


def test_json_stays_json():
    text = json.dumps({"name": "Shed", "elements": [{"id": "A", "b": "48 mm"}]}, indent=2)
    new = changed(changed(text, ["elements", 0, "h"], "98 mm"), ["elements", 1], {"id": "B"})
    assert json.loads(new)["elements"] == [{"id": "A", "b": "48 mm", "h": "98 mm"}, {"id": "B"}]


@pytest.mark.parametrize("name", ["house", "clt-block", "clt-lintel", "hall-joints", "tables", None])
def test_any_change_gives_just_that_meaning(name):
    draw, original = random.Random(1), (EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8") if name else TEXT
    for _ in range(60):
        text = original
        for _ in range(2):
            whole = meaning(text)
            address = draw.choice(list(addresses(whole)))
            value = draw.choice(
                [None, draw.choice(AWKWARD), {"x": draw.choice(AWKWARD)}, [{"id": "1"}, {"y": "2"}], []]
            )
            if draw.random() < 0.4 and isinstance(inner := value_at(whole, address), dict | list):
                address = (*address, "new" if isinstance(inner, dict) else len(inner))
            wanted = with_value(whole, address, value)
            text = morph(text, wanted)
            assert meaning(text) == wanted
        assert parsed(text) is not None


def test_changing_every_size_of_the_hall_keeps_every_comment_and_line():
    text = (EXAMPLES / "hall.yaml").read_text(encoding="utf-8")
    wanted = whole = meaning(text)
    for address in (own for own in addresses(whole) if own[-1] == "h"):
        wanted = with_value(wanted, address, "1 m")
    new = morph(text, wanted)
    assert re.sub(r"\bh: [^,}\n]*", "", new) == re.sub(r"\bh: [^,}\n]*", "", text) and new != text


def test_an_excerpt_goes_back_with_its_indentation():
    assert excerpt(TEXT, ["elements", 1]) == "- <<: *first\n  id: B"
    assert with_excerpt(TEXT, ["elements", 1], "- <<: *first\n  id: E\n") == TEXT.replace("id: B", "id: E")


@pytest.mark.parametrize(
    ("mark", "encoding"),
    [(b"", "utf-8"), (codecs.BOM_UTF8, "utf-8"), (b"", "cp1252"), (codecs.BOM_UTF16_BE, "utf-16-be")],
)
def test_a_file_keeps_its_encoding_and_line_ends(mark, encoding):
    text = TEXT.replace("Shed", "Pää").replace("\n", "\r\n")
    file = stored(mark + text.encode(encoding), "")
    assert read_nodes(file.text).meaning["name"] == "Pää"
    assert file.encoded(changed(file.text, ["elements", 1, "id"], "Ö")) == mark + text.replace("id: B", "id: Ö").encode(
        encoding
    )


def test_changes_to_different_things_merge():
    base = meaning(TEXT)
    ours, theirs = with_value(base, ["elements", 2, "b"], "1 m"), with_value(base, ["elements", 0], None)
    assert [(own["id"], own["b"]) for own in merged(base, ours, theirs, [])["elements"]] == [
        ("B", "48 mm"),
        ("C", "1 m"),
    ]
    theirs, lost = with_value(base, ["elements", 2, "b"], "2 m"), []
    assert (merged(base, ours, theirs, lost), lost) == (theirs, ["1 m"])
