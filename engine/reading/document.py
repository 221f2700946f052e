"""YAML and JSON as a tree that remembers its lines.

Every scalar stays text until a declaration says what it is. So `NO` is not a boolean, `6.10` is not 6.1,
and a claim keeps the digits that were printed.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping
from typing import Any, NamedTuple, NoReturn

import yaml

from ..errors import InputError, Place, Problem, Problems, Refusal, suggest

MAX_BYTES = 64 << 20
MAX_DEPTH = 40
MAX_VALUES = 5_000_000
LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
NULLS = frozenset({"", "~", "null", "Null", "NULL"})


class Item(NamedTuple):
    """A value and the place where it was written."""

    value: str | None | list[Item] | dict[str, Item]
    place: Place

    @property
    def shown(self) -> str | None:
        return self.value if isinstance(self.value, str) else None

    def text(self) -> str:
        if not isinstance(self.value, str) or not self.value.strip():
            raise Refusal("has no value" if not self.value else "must be a single value, not a list or mapping")
        return self.value.strip()

    def entries(self) -> dict[str, Item]:
        if self.value is None:
            return {}
        if not isinstance(self.value, dict):
            raise Refusal("must be a mapping of keys to values")
        return self.value

    def items(self) -> list[Item]:
        if self.value is None:
            return []
        if not isinstance(self.value, list):
            raise Refusal("must be a list", "start each entry with '- ', or write [a, b]")
        return self.value

    def plain(self) -> Any:
        if isinstance(self.value, dict):
            return {key: item.plain() for key, item in self.value.items()}
        return [item.plain() for item in self.value] if isinstance(self.value, list) else self.value

    def texts(self) -> list[str]:
        """Every key and value within it."""
        if isinstance(self.value, dict):
            return [*self.value, *(text for item in self.value.values() for text in item.texts())]
        if isinstance(self.value, list):
            return [text for item in self.value for text in item.texts()]
        return [self.value or ""]

    def find(self, *path: str | int) -> Item:
        """The item at `path`, or the nearest one above it."""
        item = self
        for part in path:
            if isinstance(item.value, dict) and part in item.value:
                item = item.value[str(part)]
            elif isinstance(item.value, list) and isinstance(part, int) and part < len(item.value):
                item = item.value[part]
        return item


def known_entries(
    item: Item, allowed: Collection[str], problems: Problems, meanings: Callable[[], Mapping[str, str]] = dict
) -> dict[str, Item]:
    """The entries of a mapping, with a problem for each key that is not allowed. `meanings` serves the hint."""
    found = {}
    with problems.at(item.place, item.shown):
        for key, entry in item.entries().items():
            if key in allowed:
                found[key] = entry
            elif key[:1].isdigit() and entry.value is None:
                problems.add(entry.place, "unknown key", hint="inside { }, put quotes round a decimal comma")
            else:
                problems.add(entry.place, "unknown key", entry.shown, suggest(key, allowed, meanings()))
    return found


class _Builder:
    """Builds the tree from parser events, counting what the aliases would expand to."""

    def __init__(self, text: str, file: str, problems: Problems) -> None:
        self.next = LOADER(text).get_event
        self.file, self.problems = file, problems
        self.anchors: dict[str, tuple[Item, int, int, int]] = {}
        self.size = self.deepest = self.letters = 0

    def refuse(self, event: Any, cause: str, hint: str = "") -> NoReturn:
        raise InputError(Problem(Place(self.file, event.start_mark.line + 1), cause, hint=hint))

    def document(self) -> Item:
        self.next()
        if isinstance(self.next(), yaml.StreamEndEvent):
            return Item(None, Place(self.file, 1))
        root = self.node(self.next(), "", 0)
        self.next()
        if not isinstance(event := self.next(), yaml.StreamEndEvent):
            self.refuse(event, "a second YAML document starts here", "remove the '---' line")
        return root

    def count(self, event: Any, size: int, depth: int) -> None:
        self.size += size
        if depth > self.deepest:
            self.deepest = depth
            if depth > MAX_DEPTH:
                self.refuse(event, f"is nested deeper than the limit of {MAX_DEPTH} levels")
        if self.size > MAX_VALUES:
            self.refuse(event, f"holds more than the limit of {MAX_VALUES} values, counting each use of an alias")

    def node(self, event: Any, key: str, depth: int, line: int | None = None) -> Item:
        place = Place(self.file, line or event.start_mark.line + 1, key)
        kind = type(event)
        if kind is yaml.AliasEvent:
            if event.anchor not in self.anchors:
                self.refuse(event, f"the alias *{event.anchor} has no finished anchor before it")
            item, size, height, letters = self.anchors[event.anchor]
            self.letters += letters
            if self.letters > MAX_BYTES:
                self.refuse(event, f"is larger than the limit of {MAX_BYTES >> 20} MB, counting each use of an alias")
            self.count(event, size, depth + height)
            return Item(item.value, place)
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            self.refuse(event, f"the YAML tag {event.tag!r} is not allowed")
        before, outer, letters = self.size, self.deepest, self.letters
        if event.anchor:
            self.deepest = depth - 1
        self.count(event, 1, depth)
        if kind is yaml.ScalarEvent:
            self.letters += len(event.value)
            item = Item(None if not event.style and event.value in NULLS else event.value, place)
        elif kind is yaml.SequenceStartEvent:
            items = []
            while type(inner := self.next()) is not yaml.SequenceEndEvent:
                items.append(self.node(inner, key, depth + 1))
            item = Item(items, place)
        else:
            item = Item(self.mapping(depth), place)
        if event.anchor:
            self.anchors[event.anchor] = (item, self.size - before, self.deepest - depth, self.letters - letters)
            self.deepest = max(self.deepest, outer)
        return item

    def mapping(self, depth: int) -> dict[str, Item]:
        own: dict[str, Item] = {}
        while type(event := self.next()) is not yaml.MappingEndEvent:
            line = event.start_mark.line + 1
            if type(event) is not yaml.ScalarEvent:
                self.refuse(event, "a key must be plain text")
            key = event.value.strip()
            self.letters += len(key)
            item = self.node(self.next(), key, depth + 1, line)
            if key in own:
                self.problems.add(item.place, "duplicate key", item.shown, f"first on line {own[key].place.line}")
            own[key] = item
        if (merge := own.pop("<<", None)) is None:
            return own
        merged: dict[str, Item] = {}
        for source in reversed(merge.value if isinstance(merge.value, list) else [merge]):
            with self.problems.at(source.place, source.shown):
                merged.update(source.entries())
        return merged | own


def parse_document(text: str, file: str, problems: Problems) -> Item:
    """Parse YAML or JSON. A syntax error is raised at once; duplicate keys join `problems`."""
    try:
        return _Builder(text, file, problems).document()
    except yaml.MarkedYAMLError as error:
        marks: list[Any] = [error.problem_mark, error.context_mark or error.problem_mark]
        line, start = (mark.line + 1 if mark else 1 for mark in marks)
        lines = text.splitlines()
        shown = lines[line - 1] if line <= len(lines) else ""
        hint = "indent with spaces, not tabs" if "\t" in shown else "check the indentation, brackets and quotes"
        if start != line:
            hint += f"; the construct starts on line {start}"
        cause = f"is not valid YAML or JSON: {error.problem}"
        raise InputError(Problem(Place(file, line), cause, shown.strip() or None, hint)) from None
    except yaml.reader.ReaderError as error:
        line = text.encode("utf-8", "replace").count(b"\n", 0, error.position) + 1
        raise InputError(Problem(Place(file, line), "holds a control character, so it is not a text file")) from None


def from_python(value: Any, file: str = "<mapping>") -> Item:
    """The same tree from Python data. The key of each item is its whole path, since there are no lines."""
    size = 0

    def convert(value: Any, path: str, depth: int) -> Item:
        nonlocal size
        size += 1
        place = Place(file, None, path)
        if depth > MAX_DEPTH or size > MAX_VALUES:
            raise InputError(Problem(place, f"exceeds the limits of {MAX_DEPTH} levels and {MAX_VALUES} values"))
        if isinstance(value, Mapping):
            prefix = f"{path}." if path else ""
            return Item({str(k): convert(v, f"{prefix}{k}", depth + 1) for k, v in value.items()}, place)
        if isinstance(value, list | tuple):
            return Item([convert(v, f"{path}[{i}]", depth + 1) for i, v in enumerate(value)], place)
        return Item(None if value is None else str(value), place)

    return convert(value, "", 0)
