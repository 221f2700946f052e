"""The shipped packs' texts are fit for the reader of a report, who has seen neither the model nor the program."""

import re
from functools import cache
from typing import get_args

import pytest
from kantava.packs.load import shipped_names
from kantava.packs.rulebook import shipped_rulebook
from kantava.packs.spec import Topic
from support import ROOT, parsed

LANGUAGES = {"en", "fi"}
KEY = re.compile(r"[`_]|\b[a-z]{2,}\.[a-z]+\b")
INSTRUCTION = re.compile(
    r"(?:^|[;:,.(] ?|\b(?:so|or|muuten|joten|tai) )"
    r"(?:state|give|write|enter|model|check|include|use|name|anna|kirjoita|mallinna|tarkista|sisällytä|käytä|nimeä) ",
    re.IGNORECASE,
)


@cache
def mappings():
    """Every mapping in every shipped file, with the path to it."""

    def walk(node, path):
        if isinstance(node, dict):
            yield path, node
            for key, value in node.items():
                if key != "examples":
                    yield from walk(value, (*path, key))
        elif isinstance(node, list):
            for index, value in enumerate(node):
                yield from walk(value, (*path, index))

    files = sorted((ROOT / "rules").rglob("*.yaml"))
    assert files
    return [
        found
        for file in files
        for found in walk(parsed(file.read_text(encoding="utf-8")), (str(file.relative_to(ROOT)),))
    ]


def texts(key, section=None):
    """The texts under a key, as (path, language, text)."""
    found = [(path, node[key]) for path, node in mappings() if key in node and section in (None, *path[1:2])]
    assert found
    return [
        (path, lang, text)
        for path, words in found
        for lang, text in ({"en": words} if isinstance(words, str) else words).items()
    ]


@cache
def kinds():
    books = [shipped_rulebook("EN", pack) for pack in shipped_names()]
    return [book.kind(kind) for book in books for kind in ("site", "action", *book.element_kinds)]


@pytest.mark.parametrize("where", [("assumption",), ("text", "not_checked"), ("text", "unsettled")], ids="-".join)
def test_notes_for_the_reader_hold_no_keys_or_instructions(where):
    assert [text for _, _, text in texts(*where) if KEY.search(text) or INSTRUCTION.search(text)] == []
    assert [text for _, _, text in texts(*where) if text.endswith(".")] == []


def test_assumptions_can_stand_alone():
    """The report adds the capital. An abbreviation keeps its own."""
    start = re.compile(r"(?!it |they )[a-zäö]+[ ,-]|[A-Z]{2,}")
    assert [text for _, _, text in texts("assumption") if not start.match(text)] == []


def test_what_is_not_checked_is_a_phrase_under_its_heading():
    notes = [text for _, _, text in texts("text", "not_checked")]
    assert [text for text in notes if not text[0].isupper() or re.search(r"\. |not checked|ei tarkisteta", text)] == []


def test_titles_are_plain_names():
    assert [text for _, _, text in texts("title") if KEY.search(text)] == []


@pytest.mark.parametrize("key", ["title", "assumption", "advice", "text", "hint"])
def test_every_text_is_in_both_languages(key):
    languages = {}
    for path, lang, _ in texts(key):
        languages.setdefault(path, set()).add(lang)
    assert [path for path, found in languages.items() if found != LANGUAGES] == []


def test_every_assumption_has_a_topic():
    variants = [(key, v) for rules in kinds() for key, symbol in rules.symbols.items() for v in symbol.variants]
    assert {key for key, v in variants if v.assumption and v.topic not in get_args(Topic)} == set()


def test_every_input_and_property_has_a_title():
    """An override keeps the title of what it overrides."""
    declared = [
        ((*path, name), entry)
        for path, node in mappings()
        if path[1:] == ("inputs",)
        or (path[1:2] in (("inputs",), ("catalogs",)) and path[-1] in ("fields", "alternatives", "properties"))
        for name, entry in node.items()
    ]
    assert declared
    assert [path for path, entry in declared if "title" not in entry and not entry.get("override")] == []
    assert {name for rules in kinds() for name, key in rules.keys.items() if set(key.title or ()) != LANGUAGES} == set()


def test_finnish_keeps_to_one_term():
    shunned = re.compile(
        r"suorakaidesauv|soveltamisraj|kimmoker|neliömoment|suhteellinen hoikkuus|kapasiteet|\bkatettu"
    )
    finnish = [text for key in ("title", "assumption", "text", "hint") for _, lang, text in texts(key) if lang == "fi"]
    assert [text for text in finnish if shunned.search(text.lower())] == []
