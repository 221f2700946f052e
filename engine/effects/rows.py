"""What every source of forces returns, and the row that stands for forces that are not known."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence, Set
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from ..evaluation.derive import Derivation
from ..evaluation.rows import RowSet
from ..formula.values import Value
from ..model.data import BeamLoad, Datum, DirectLoad, Element, Origin
from ..packs.graph import KindRules, Symbol
from ..trace import Diagram, Envelope, Remark
from ..trace.inputs import Size
from .reactions import Reactions


class Cases:
    """What the groups of some rows stand for. Only the few that govern are ever asked about."""

    def name(self, group: int) -> str | None:
        return None

    def plain_names(self) -> Sequence[str] | None:
        """The name of every group, if it is known that nothing lies behind any."""
        return None

    def basis(self, group: int) -> Sequence[Derivation]:
        """What lies behind a group's rows: its factors, and the loads."""
        return ()

    def diagram(self, group: int, x: float) -> Diagram | None:
        return None

    def roves(self, group: int) -> bool:
        """Whether it has a concentrated load that is only tried at this place, and belongs to none."""
        return False


@dataclass(frozen=True)
class Annotated(Cases):
    """Other cases, with more behind each of them."""

    cases: Cases
    more: Sequence[Derivation]

    def name(self, group: int) -> str | None:
        return self.cases.name(group)

    def basis(self, group: int) -> Sequence[Derivation]:
        return [*self.cases.basis(group), *self.more]

    def diagram(self, group: int, x: float) -> Diagram | None:
        return self.cases.diagram(group, x)

    def roves(self, group: int) -> bool:
        return self.cases.roves(group)


@dataclass(frozen=True)
class _Joined(Cases):
    first: Cases
    second: Cases
    offset: int

    def name(self, group: int) -> str | None:
        return self.first.name(group) if group < self.offset else self.second.name(group - self.offset)

    def basis(self, group: int) -> Sequence[Derivation]:
        return self.first.basis(group) if group < self.offset else self.second.basis(group - self.offset)

    def diagram(self, group: int, x: float) -> Diagram | None:
        return self.first.diagram(group, x) if group < self.offset else self.second.diagram(group - self.offset, x)

    def roves(self, group: int) -> bool:
        return self.first.roves(group) if group < self.offset else self.second.roves(group - self.offset)


class Margin(NamedTuple):
    """Some columns may be up to `factor` times as great as they are given."""

    columns: tuple[str, ...]
    factor: float
    reason: Remark
    cause: str
    """Margins of one cause are on different loads, so the greatest covers all. Those of different causes multiply."""


def lacking(margins: Iterable[Margin], read: Set[str], utilisation: float) -> list[Remark]:
    """Why a check that reads these columns has too little to spare, if it has."""
    greatest = {m.cause: m for m in sorted(margins, key=lambda m: m.factor) if not read.isdisjoint(m.columns)}
    is_short = utilisation * math.prod(margin.factor for margin in greatest.values()) > 1
    return [margin.reason for margin in greatest.values()] if is_short else []


@dataclass(frozen=True)
class Rows(RowSet):
    cases: Cases
    needs: tuple[str, ...] = ()
    """The element's own symbols that an analysis used to find the rows."""
    origin: Origin = Origin.ANALYSIS
    unconfirmed: tuple[Remark, ...] = ()
    """What a check must say if it reads one of these columns."""
    margins: tuple[Margin, ...] = ()

    def where(self, mask: Value) -> "Rows | None":
        columns = {key: column[mask] for key, column in self.columns.items()}
        places = None if self.places is None else self.places[mask]
        return replace(self, columns=columns, groups=self.groups[mask], places=places) if mask.any() else None

    def joined(self, other: "Rows", declared: Mapping[str, Symbol]) -> "Rows":
        """The other's rows after these. They stay combinations and places of their own."""
        if not (len(self.groups) and len(other.groups)):
            return self if len(self.groups) else other
        offset, places = int(self.groups[-1]) + 1, self.place_numbers()
        present = [symbol for key, symbol in declared.items() if key in self.columns or key in other.columns]
        return Rows(
            {symbol.key: np.concatenate([self.column(symbol), other.column(symbol)]) for symbol in present},
            np.concatenate([self.groups, other.groups + offset]),
            np.concatenate([places, other.place_numbers() + places.max() + 1]),
            _Joined(self.cases, other.cases, offset),
            tuple(dict.fromkeys(self.needs + other.needs)),
            self.origin if self.origin is other.origin else Origin.ANALYSIS,
            self.unconfirmed or other.unconfirmed,
            (*self.margins, *other.margins),
            bounds=(*self.bounds, *(group + offset for group in other.bounds)),
        )


def unknown_row(declared: Mapping[str, Symbol], supplied: Iterable[str], reasons: Sequence[Derivation] = ()) -> Rows:
    """One row for whatever could not be analysed, combined or passed on. No check that reads it can pass.

    It is unknown in the columns that its source would have supplied, and in those that every row needs. The others
    keep their defaults, so that a beam without axial loads is not asked for its buckling length.
    """
    unknown = [*supplied, *(key for key, symbol in declared.items() if symbol.spec.required)]
    return Rows(dict.fromkeys(unknown, np.full(1, np.nan)), np.zeros(1, int), None, Annotated(Cases(), reasons))


def force_columns(declared: Mapping[str, Symbol]) -> list[str]:
    return [key for key, symbol in declared.items() if symbol.spec.round_off]


class Sized(NamedTuple):
    """What one of the model's loads comes to, characteristic."""

    load: BeamLoad | DirectLoad
    key: str
    """The key of the load that it is the size of; for a reaction, `reaction`."""
    size: Size


@dataclass(frozen=True)
class Effects:
    """What acts on one element, from one source or from all."""

    element: str
    rows: Mapping[str, Rows]
    """By the name of their set."""
    facts: Mapping[str, Datum] = field(default_factory=dict)
    """What else the source has found out for the rules."""
    reactions: Reactions | None = None
    sized: Callable[[], list[Sized]] | None = None
    envelope: Callable[[], Envelope | None] | None = None
    """These two are only for a report, and are worked out when one asks."""

    def told_to(self, element: Element) -> Element:
        return replace(element, values={**element.values, **self.facts}) if self.facts else element

    def without_empty_sets(self) -> "Effects":
        filled = {name: rows for name, rows in self.rows.items() if len(rows.groups)}
        return self if len(filled) == len(self.rows) else replace(self, rows=filled)

    def plus(self, more: "Effects", rules: KindRules) -> "Effects":
        rows = dict(self.rows)
        for name, added in more.without_empty_sets().rows.items():
            rows[name] = rows[name].joined(added, rules.columns(name)) if name in rows else added
        shown = self.reactions or more.reactions, self.sized or more.sized, self.envelope or more.envelope
        return Effects(self.element, rows, {**self.facts, **more.facts}, *shown)
