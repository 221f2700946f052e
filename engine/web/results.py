"""The audit of a draft, and its errors at their places."""

import re
import unicodedata
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from ..editing.nodes import Address, Node
from ..errors import InputError, Problem, Problems, Refusal
from ..model.read import read_parsed, rulebook_of
from ..model.whole import Model
from ..packs.load import shipped_folder
from ..packs.rulebook import Rulebook, shipped_rulebook
from ..reading.document import Item, parse_document
from ..reading.text import paths_read
from ..report.selection import LARGE
from ..trace import Trace
from ..verdicts.run import audit_model
from ..words.errors import problem_in
from .draft import Draft

_NEEDS = re.compile(r"needs the key '(.+?)'")


def root_of(draft: Draft) -> Item:
    root = parse_document(unicodedata.normalize("NFC", draft.text), draft.name, problems := Problems())
    problems.raise_any()
    return root


def rulebook_for(draft: Draft) -> Rulebook:
    """The forms stay, although the model names its packs wrongly."""
    with suppress(InputError, Refusal):
        return rulebook_of(root_of(draft), draft.path, None)
    return shipped_rulebook("EN")


def model_of(draft: Draft) -> Model:
    return read_parsed(root_of(draft), draft.path, None, Problems(), elements_needed=False)


class Mistake(NamedTuple):
    address: Address | None
    text: str
    whole: str
    """With its line and key."""


def _address(problem: Problem, root: Node) -> Address | None:
    """The key on its line. Where a line has it twice, the one with its value."""
    here = [address for address, node in root.keys() if node.line == problem.place.line]  # noqa: SIM118
    named = [own for own in here if [part for part in own if isinstance(part, str)][-1:] == [problem.place.key]]
    valued = [own for own in named if (node := root.find(own)) and node.meaning == problem.value]
    needed = _NEEDS.match(problem.cause)
    if not (fitting := valued or named or here):
        return None
    return (*fitting[-1], needed[1]) if needed else fitting[0]


def mistakes(error: InputError, draft: Draft, lang: str) -> list[Mistake]:
    root, found = None, []
    with suppress(InputError):
        root = draft.nodes()
    for problem in error.args:
        said = problem_in(problem, lang)
        address = _address(problem, root) if root and problem.place.file == draft.name else None
        found.append(Mistake(address, "; ".join(filter(None, [said.cause, said.hint])), str(said)))
    return found


@dataclass
class Audited:
    """Either a trace or an error."""

    key: object
    model: Model | None
    trace: Trace | None
    error: InputError | None
    detailed: set[str] | None
    """The elements that have steps; None for all."""


class Auditor:
    """Keeps the last audit. After an edit only the chosen element gets steps, which is quicker."""

    def __init__(self, draft: Draft) -> None:
        self.draft, self._last = draft, Audited(None, None, None, None, None)
        self._watched: list[Path] = []

    def stamp(self) -> list[str]:
        """When each of the user's files that the last audit read, or failed on, was changed."""
        times = []
        for watched in self._watched:
            with suppress(OSError, ValueError):
                for path in sorted(watched.rglob("*.[yY]*[mM][lL]")) if watched.is_dir() else [watched]:
                    times.append(str(path.stat().st_mtime_ns))
        return times

    def __call__(self, lang: str, chosen: str | None) -> Audited:
        last, stamp = self._last, self.stamp()
        is_same = last.key == (self.draft.text, lang, stamp)
        if is_same and (last.error or last.detailed is None or (chosen or "") in last.detailed):
            return last
        with paths_read() as read:
            self._last = self._audit(lang, chosen, in_full=is_same or not chosen)
        shipped = {shipped_folder("rules"), shipped_folder("catalogs")}
        self._watched = sorted(path for path in read if shipped.isdisjoint(path.parents))
        self._last.key = self.draft.text, lang, self.stamp()
        return self._last

    def _audit(self, lang: str, chosen: str | None, *, in_full: bool) -> Audited:
        model = None
        try:
            model = model_of(self.draft)
            detailed = None if in_full and len(model.elements) <= LARGE else {chosen or ""}
            return Audited(None, model, audit_model(model, lang=lang, steps=detailed, described=True), None, detailed)
        except InputError as error:
            return Audited(None, model, None, error, None)
