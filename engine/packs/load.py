"""One pack, from its folder."""

import hashlib
import re
from collections.abc import Callable, Collection, Set
from dataclasses import dataclass, field
from functools import cache, partial
from importlib import resources
from pathlib import Path
from typing import Any, NamedTuple, TypeVar

from pydantic import BaseModel, ValidationError

from ..errors import InputError, Place, Problem, Problems, Refusal, suggest
from ..formula.functions import FUNCTIONS
from ..formula.tables import Table
from ..reading.document import MAX_BYTES, Item, parse_document
from ..reading.text import decode, note_read, read_bytes
from ..shipped import shipped_yaml
from . import spec
from .definitions import ROLES, SECTIONS, Definition, Origin, define
from .installed import installed_folder, installed_names
from .plausible import Range
from .spec import MANIFEST

EXAMPLES = (".examples.yaml", ".examples.yml")
"""The endings of files that hold examples alone. An audit never reads them."""
_FILE_KINDS = re.compile(r"^kinds: \[", re.M)
_ANY_KINDS = re.compile(r"\bkinds: (?:&\w+ )?(?:\[([\w, -]+)\]|(\*)\w+)?")
_FOR_ALL = re.compile(r"^(?:element_kinds|catalogs|tables|forbid|parameters|adopt|unsettled):", re.M)
_Spec = TypeVar("_Spec", bound=BaseModel)


class Part(NamedTuple):
    """The definitions of one file, and the only kinds that they concern, if that is known without reading them."""

    kinds: frozenset[str] | None
    definitions: Callable[[], list[Definition]]
    words: Callable[[], frozenset[str]]
    """The names of its entries, and whether any has a `catalog` or `alternatives`."""


@dataclass(frozen=True, eq=False)
class Stance:
    """What an annex says of a parameter, besides overriding it."""

    name: str
    spec: spec.Adoption | spec.Unsettled
    item: Item
    pack: str
    kinds: tuple[str, ...] | None


@dataclass(frozen=True, eq=False)
class Ban:
    """A pack's word that the formulas with some label must not be used."""

    pack: str
    cite: dict[str, str]
    text: dict[str, str]
    place: Place


@dataclass(eq=False)
class Pack:
    manifest: spec.Manifest
    item: Item
    folder: Path
    shipped: bool
    sha256: str = ""
    parts: list[Part] = field(default_factory=list)
    kinds: list[tuple[str, spec.Kind, Item]] = field(default_factory=list)
    catalogs: list[tuple[str, spec.Catalog, Item]] = field(default_factory=list)
    tables: list[tuple[str, Table, Item]] = field(default_factory=list)
    bans: dict[str, Ban] = field(default_factory=dict)
    parameters: dict[str, Item] = field(default_factory=dict)
    stances: list[Stance] = field(default_factory=list)
    ranges: list[Range] = field(default_factory=list)
    """Those of the parts that have been read."""
    _parts_for: dict[tuple[str, ...], list[Part]] = field(default_factory=dict, init=False)
    _definitions_for: dict[tuple[str, ...] | None, list[Definition]] = field(default_factory=dict, init=False)

    def parts_for(self, kinds: Collection[str] | None) -> list[Part]:
        """The files that may concern any of the kinds."""
        if kinds is None:
            return self.parts
        if (key := tuple(kinds)) not in self._parts_for:
            self._parts_for[key] = [part for part in self.parts if part.kinds is None or not part.kinds.isdisjoint(key)]
        return self._parts_for[key]

    def definitions_for(self, kinds: Collection[str] | None, names: Set[str] | None = None) -> list[Definition]:
        """Those that concern any of the kinds. Of a shipped pack, only those that have one of the `names`."""
        if names is not None and self.shipped:
            parts = [part for part in self.parts_for(kinds) if not part.words().isdisjoint(names)]
            return _concerning(kinds, [found for part in parts for found in part.definitions() if found.name in names])
        if (key := None if kinds is None else tuple(kinds)) not in self._definitions_for:
            found = [definition for part in self.parts_for(kinds) for definition in part.definitions()]
            self._definitions_for[key] = _concerning(kinds, found)
        return self._definitions_for[key]

    @property
    def definitions(self) -> list[Definition]:
        return self.definitions_for(None)

    @property
    def name(self) -> str:
        return self.manifest.name


def _concerning(kinds: Collection[str] | None, definitions: list[Definition]) -> list[Definition]:
    return definitions if kinds is None else [found for found in definitions if found.concerns(kinds)]


@cache
def shipped_folder(package: str) -> Path:
    return Path(str(resources.files(f"kantava.{package}").joinpath("__init__.py"))).parent


@cache
def shipped_names() -> tuple[str, ...]:
    return tuple(sorted(path.parent.name for path in shipped_folder("rules").glob(f"*/{MANIFEST}")))


def nameable_packs() -> list[str]:
    """The shipped packs but the products', which come in with their catalogue rows."""
    return [name for name in shipped_names() if _shipped(name).manifest.layer != "product"]


def find_pack(reference: str, beside: Path) -> Pack:
    """A shipped pack by name, a folder relative to `beside`, or an installed pack by name.

    A pack that was shipped after the first release comes last, since a user's own may have had the name before it.
    """
    shipped = next((name for name in shipped_names() if name.casefold() == reference.casefold()), None)
    if shipped and (beside == shipped_folder("rules") or shipped in shipped_yaml(__package__, "released.yaml")):
        return _shipped(shipped)
    folder = beside / reference.replace("\\", "/")
    try:
        found = (folder / MANIFEST).is_file()
    except (OSError, ValueError):
        found = False
    if found:
        return load_pack(folder, shipped=False)
    if "/" in reference or "\\" in reference:
        raise Refusal(f"there is no {MANIFEST} in {folder}", "a pack's folder is relative to the file that names it")
    if installed := installed_folder(reference):
        return load_pack(installed, shipped=False)
    if shipped:
        return _shipped(shipped)
    names = [*nameable_packs(), *installed_names()]
    raise Refusal("unknown pack", suggest(reference, names) + "; or give a folder, as ./house")


@cache
def _shipped(name: str) -> Pack:
    return load_pack(shipped_folder("rules") / name, shipped=True)


def _every_key() -> set[str]:
    models = [value for value in vars(spec).values() if isinstance(value, type) and issubclass(value, spec.Spec)]
    return {key for model in models for key in model.model_fields}


def _without_blanks(content: Any) -> Any:
    """A section whose entries are all commented out is as good as absent."""
    if not isinstance(content, dict):
        return content
    return {key: value for key, value in content.items() if value is not None or key not in spec.PackFile.model_fields}


def _is_fragment(key: str, item: Item) -> bool:
    return item.value is None and not key.isidentifier()


def _validate(model: type[_Spec], item: Item, problems: Problems) -> _Spec | None:
    try:
        return model.model_validate(_without_blanks(item.plain() or {}))
    except ValidationError as failure:
        for error in failure.errors():
            found, last = item.find(*error["loc"]), str(error["loc"][-1]) if error["loc"] else ""
            if error["type"] == "extra_forbidden":
                keys = model.model_fields if len(error["loc"]) == 1 else sorted(_every_key() - {last})
                split = "inside { }, put quotes round a text that holds a comma" if _is_fragment(last, found) else ""
                problems.add(found.place, "unknown key", found.shown, split or suggest(last, keys))
            elif error["type"] in ("missing", "too_long") and error["loc"][0] == "plausible":
                problems.add(found.place, "must be two values", hint="write the least and the greatest, as [1 mm, 2 m]")
            elif error["type"] == "missing":
                problems.add(found.place, f"needs the key {last!r}")
            elif error["type"] in ("tuple_type", "list_type"):
                problems.add(found.place, "must be a list", found.shown)
            elif error["type"] == "string_type":
                cause = "has no value" if found.value is None else "must be a single value, not a list or mapping"
                problems.add(found.place, cause, hint="put quotes round a formula that starts with [")
            elif error["type"] in ("model_type", "dict_type"):
                problems.add(found.place, "must be a mapping of keys to values", found.shown)
            else:
                cause = error["msg"].removeprefix("Value error, ").replace("Input should", "must")
                problems.add(found.place, cause, found.shown)
    return None


def read_text(path: Path) -> str:
    return decode(read_bytes(path, MAX_BYTES), str(path)).replace("\r\n", "\n")


def pack_files(pack: Pack) -> list[tuple[str, Path]]:
    """Every YAML file but the manifest, with its name within its folder."""
    found = []
    for root in [*(pack.folder / other for other in pack.manifest.includes), pack.folder]:
        note_read(root)
        if not root.is_dir():
            raise InputError(Problem(pack.item.find("includes").place, f"there is no folder {root}"))
        names = [path.relative_to(root) for path in root.rglob("*") if path.suffix.lower() in (".yaml", ".yml")]
        visible = sorted(name.as_posix() for name in names if not any(part.startswith(".") for part in name.parts))
        found += [(name, root / name) for name in visible if name != MANIFEST]
    return found


def load_pack(folder: Path, *, shipped: bool) -> Pack:
    """A shipped pack is known to be sound, so a file of it that is for some kinds only waits until one is used."""
    problems = Problems()
    text = read_text(folder / MANIFEST)
    digest = hashlib.sha256(f"{MANIFEST}\0{text}\0".encode())
    item = parse_document(text, str(folder / MANIFEST), problems)
    manifest = _validate(spec.Manifest, item, problems)
    problems.raise_any()
    assert manifest
    pack = Pack(manifest, item, folder, shipped)
    for name, path in pack_files(pack):
        if name.lower().endswith(EXAMPLES):
            continue
        with problems.at(item.place):
            text = read_text(path)
            digest.update(f"{name}\0{text}\0".encode())
            only = _only_kinds(text) if shipped else None
            part = Part(only, cache(partial(_read_file, pack, text, path)), cache(partial(_keys, text)))
            pack.parts.append(part)
            if not only:
                part.definitions()
    problems.raise_any()
    pack.sha256 = digest.hexdigest()
    return pack


def _only_kinds(text: str) -> frozenset[str] | None:
    """The kinds that a file and its entries name, if it declares nothing for the whole pack."""
    lists = _ANY_KINDS.findall(text)
    if _FOR_ALL.search(text) or not _FILE_KINDS.search(text) or not all(names or alias for names, alias in lists):
        return None
    return frozenset(name for names, _ in lists for name in names.replace(",", " ").split())


def _keys(text: str) -> frozenset[str]:
    return frozenset(re.findall(r"(?:\n  |\b(?=catalog:|alternatives:))([\w.]+):", text))


def _refuse_blanks(content: Item, problems: Problems) -> None:
    """A blank `when` would make an override hold everywhere, and a blank factor would drop an action."""
    entries = [content]
    for section in (content.find(name) for name in SECTIONS if name != "inputs"):
        if section is not content and isinstance(section.value, dict):
            entries += section.value.values()
    cases = [entry.find("cases").value for entry in entries[1:]]
    entries += [case for listed in cases if isinstance(listed, list) for case in listed]
    for entry in entries:
        for key, item in entry.value.items() if isinstance(entry.value, dict) else ():
            if key in ("when", "kinds", *ROLES) and not (item.shown.strip() if item.shown else item.value):
                problems.add(item.place, "has no value", hint="give it one, or remove the key")


def _read_file(pack: Pack, text: str, path: Path) -> list[Definition]:
    problems = Problems()
    content = parse_document(text, str(path), problems)
    definitions = []
    if not pack.shipped:
        _refuse_blanks(content, problems)
    if file := _validate(spec.PackFile, content, problems):
        origin = Origin(pack.name, file.document or pack.manifest.document or pack.name, file)
        for section in SECTIONS:
            entries: dict[str, Any] = getattr(file, section)
            for name, declared in entries.items():
                definitions.append(define(section, name, declared, content.find(section, name), origin))
        for definition in () if pack.shipped else definitions:
            with problems.at(definition.item.place):
                _ = definition.parsed
        _add_shared(pack, origin, content, problems)
    problems.raise_any()
    return definitions


def _add_shared(pack: Pack, origin: Origin, content: Item, problems: Problems) -> None:
    """What a file declares for the whole pack."""
    file = origin.file
    pack.kinds += [(name, kind, content.find("element_kinds", name)) for name, kind in file.element_kinds.items()]
    pack.catalogs += [(name, catalog, content.find("catalogs", name)) for name, catalog in file.catalogs.items()]
    for label, ban in file.forbid.items():
        pack.bans[label] = Ban(pack.name, origin.cite(ban.cite), ban.text, content.find("forbid", label).place)
    pack.parameters |= {name: content.find("parameters", index) for index, name in enumerate(file.parameters)}
    for name, (low, high) in file.plausible.items():
        pack.ranges.append(Range(name, low, high, content.find("plausible", name).place, file.kinds))
    for name, adoption in file.adopt.items():
        adoption = adoption.model_copy(update={"evidence": adoption.evidence or file.evidence or "unverified"})
        pack.stances.append(Stance(name, adoption, content.find("adopt", name), pack.name, adoption.kinds))
    for name, gap in file.unsettled.items():
        pack.stances.append(Stance(name, gap, content.find("unsettled", name), pack.name, gap.kinds))
    for name, table in file.tables.items():
        item = content.find("tables", name)
        with problems.at(item.place):
            if name in FUNCTIONS:
                raise Refusal("a table cannot have the name of a built-in function")
            pack.tables.append((name, Table(table.rows, table.columns, table.unit, table.interpolate), item))
