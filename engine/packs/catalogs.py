"""Catalogues: CSV tables of materials and products, whose columns the packs declare."""

import hashlib
import re
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import get_args

from ..errors import InputError, Place, Problem, Problems, Refusal, suggest
from ..reading.decimals import decide_mark, with_point
from ..reading.document import Item
from ..reading.sheets import HEAD_ROWS, Row, Sheet, as_text
from ..reading.sources import open_source
from . import spec
from .load import read_text, shipped_folder

_ABOUT = ("name", "document", "evidence", "source", "pack")
_HEADER = re.compile(r"\s*(.*?)\s*(?:\[(.*)\])?\s*", re.S)


def fold(name: str) -> str:
    """`GL 30c` and `gl30C` are one name."""
    return "".join(name.split()).casefold()


@dataclass(frozen=True, eq=False)
class Entry:
    name: str
    catalog: str
    cells: dict[str, Item]
    document: str
    evidence: str
    source: str
    pack: tuple[Item, Path] | None
    changed: frozenset[str] = frozenset()
    """The properties that the model has stated in place of the catalogue's."""
    base: str = ""
    """For a material of the model's own, the name of the row that it starts from."""


@dataclass
class Catalog:
    name: str
    properties: dict[str, spec.Input] = field(default_factory=dict)
    files: list[tuple[Item, Path, str]] = field(default_factory=list)
    """Each file's name, and the folder and name of the pack that lists it."""

    def _paths(self) -> list[tuple[Path, str]]:
        found = []
        for item, folder, pack in self.files:
            own, shipped = folder / item.text(), shipped_folder("catalogs") / item.text()
            if not (own.is_file() or shipped.is_file()):
                raise InputError(Problem(item.place, f"there is no such file in {folder}", item.shown))
            found.append((own if own.is_file() else shipped, pack))
        return found

    @cached_property
    def hashes(self) -> list[tuple[str, str]]:
        """The pack and content hash of each file."""
        return [(pack, hashlib.sha256(read_text(path).encode()).hexdigest()) for path, pack in self._paths()]

    @cached_property
    def entries(self) -> dict[str, Entry]:
        entries: dict[str, Entry] = {}
        problems = Problems()
        for path, _ in self._paths():
            with problems.at(Place(str(path), 1)):
                self._read(path, entries, problems)
        problems.raise_any()
        return entries

    def _header(self, path: Path) -> tuple[Sheet, int, list[tuple[str, str]]]:
        """The first row with the column `name`, as keys and units. Case matters only where it tells keys apart."""
        source, known = open_source(path), [*_ABOUT, *self.properties]
        if source.is_workbook:
            raise Refusal("is a workbook", "save it as CSV")

        def key(text: str) -> str:
            alike = [name for name in known if name.casefold() == text.casefold()]
            return alike[0] if len(alike) == 1 else text

        for sheet in source.sheets:
            for line, cells in islice(sheet.rows(), HEAD_ROWS):
                parts = [match.groups("") for cell in cells if (match := _HEADER.fullmatch(as_text(cell)))]
                if "name" in (key(text) for text, _ in parts):
                    return sheet, line, [(key(text), unit) for text, unit in parts]
        raise Refusal("has no header with the column 'name'")

    def _read(self, path: Path, entries: dict[str, Entry], problems: Problems) -> None:
        sheet, start, header = self._header(path)
        keys, before = [key for key, _ in header], problems.count
        for key in filter(None, keys):
            if key not in (known := [*_ABOUT, *self.properties]):
                problems.add(sheet.place(start, key), "unknown column", hint=suggest(key, known))
            elif keys.count(key) > 1:
                problems.add(sheet.place(start, key), "duplicate column")
        if not (rows := list(sheet.below(start))):
            raise Refusal("has no rows")
        if problems.count > before:
            return
        numeric = [i for i, key in enumerate(keys) if key in self.properties and _is_number(self.properties[key])]
        mark = _decimal_mark(sheet, rows, numeric, keys)
        for line, row in rows:
            with problems.at(sheet.place(line)):
                texts = list(map(as_text, row))
                if len(row) < len(keys) - (not keys[-1]) or any(texts[len(keys) :]):
                    raise Refusal(f"has {len(row)} cells under {len(keys)} headers")
                cells = {}
                for index, ((key, unit), text) in enumerate(zip(header, texts, strict=False)):
                    if text and not key:
                        raise Refusal(f"has the value {text!r} in a column without a header")
                    if text:
                        text = with_point(text, mark) if index in numeric else text
                        cells[key] = Item(f"{text} {unit}".strip(), sheet.place(line, key))
                entry = self._entry(cells, path)
                if entries.setdefault(fold(entry.name), entry) is not entry:
                    raise Refusal(f"the name {entry.name!r} is already in the catalogue")

    def _entry(self, cells: dict[str, Item], path: Path) -> Entry:
        about = {key: cells.pop(key) for key in _ABOUT if key in cells}
        name, document, evidence, source = (about[key].text() if key in about else "" for key in _ABOUT[:4])
        if not name:
            raise Refusal("has no name", "a unit belongs in its header, as in b [mm]")
        evidence = evidence.casefold() or "unverified"
        if evidence not in get_args(spec.Evidence):
            raise Refusal(f"unknown evidence {evidence!r}", suggest(evidence, get_args(spec.Evidence)))
        pack = (about["pack"], path.parent) if "pack" in about else None
        return Entry(name, self.name, cells, document, evidence, source, pack)


def _is_number(declared: spec.Input) -> bool:
    return declared.type in ("number", "count") and not (declared.choices or declared.catalog or declared.many)


def _decimal_mark(sheet: Sheet, rows: list[Row], columns: list[int], keys: list[str]) -> str:
    try:
        return decide_mark(sheet, rows, columns, keys)
    except InputError as error:  # Its hint is for a model's table, which can state the mark.
        hint = "write thousands without a separator, and some decimal number with other than three decimals"
        raise InputError(*(replace(problem, hint=hint) for problem in error.args)) from None
