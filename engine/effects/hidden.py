"""What a table of forces may hide: the combinations within an envelope, and the peaks between its stations.

Each becomes rows that bound it. If they pass, nothing hidden can fail. If they do not, the check is incomplete.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..evaluation.derive import Derivation, remarked, worded
from ..formula.values import Value, text_code
from ..mechanics import stations
from ..model.data import FORCES, MOMENT_OF_SHEAR, Element, Origin, Tabled
from ..trace import Remark
from ..words import word
from .rows import Cases, Rows, force_columns, unknown_row

DURATION, POSITION, LENGTH = "duration", "x", "length"
_PLANES = {moment: shear for shear, moment in MOMENT_OF_SHEAR.items()}
_BY_SIZE_ALONE = ("V_y", "T", "M_z")
_NO_SHEAR = 100.0
_FINE = 9
"""A table that was not exported is taken as it is, if it has this many stations in each combination."""


@dataclass(frozen=True)
class _Bounds(Cases):
    names: Sequence[str]
    reason: Derivation
    source: Cases | None = None
    sources: Sequence[int] = ()
    """The group of `source` that each group is made from."""

    def name(self, group: int) -> str:
        return self.names[group]

    def basis(self, group: int) -> Sequence[Derivation]:
        return [*(self.source.basis(self.sources[group]) if self.source else ()), self.reason]


def _reason(key: str, detail: str, lang: str) -> Derivation:
    return remarked("missing", Remark(symbol=FORCES, text=word(key, lang, detail), hint=word(f"{key}_hint", lang)))


def _length(element: Element) -> float:
    stated = element.values[LENGTH].value if LENGTH in element.values else np.nan
    return np.nan if isinstance(stated, tuple) else stated


def _places(element: Element, rows: Rows) -> Value:
    """An unknown place after a known one is the far end. So is the second of two rows that have none."""
    x = np.array(rows.columns.get(POSITION, np.full(len(rows.groups), np.nan)))
    if np.isnan(x).any() and LENGTH in element.values:
        is_first, is_pair = np.diff(rows.groups, prepend=-1) != 0, np.bincount(rows.groups)[rows.groups] == 2
        is_placed = np.bincount(rows.groups, ~np.isnan(x))[rows.groups] > 0
        x[np.isnan(x) & is_first & is_pair & ~is_placed] = 0.0
        x[np.isnan(x) & (is_pair | is_placed)] = element.values[LENGTH].value
    return x


def _peak_rows(element: Element, rows: Rows, tabled: Tabled) -> tuple[Value, dict[str, Value]]:
    """The groups whose moments may peak between their stations, and a row for each such peak."""
    x = _places(element, rows)
    gaps = stations.gaps_between(rows.groups, x)
    ends = {key: np.array([column[gaps.left], column[gaps.right]]) for key, column in rows.columns.items()}
    larger = {key: np.where(np.abs(both[1]) > np.abs(both[0]), both[1], both[0]) for key, both in ends.items()}
    columns = {key: np.tile(column, (2, 1)) for key, column in larger.items()}
    is_hidden = np.zeros((2, len(gaps.left)), bool)
    is_only_gap = np.bincount(rows.groups[gaps.left], minlength=rows.groups[-1] + 1)[rows.groups[gaps.left]] == 1
    length = _length(element)
    is_whole = is_only_gap & (tabled.exported | (POSITION in ends and np.isclose(gaps.length, length, 0.01)))
    for moment, shear in ((moment, shear) for moment, shear in _PLANES.items() if moment in columns and len(gaps.left)):
        if shear in rows.columns:
            found, distance, peak = stations.peaks_within(gaps, rows.groups, rows.columns[moment], rows.columns[shear])
            if POSITION in columns:
                columns[POSITION] = np.where(found & (distance > 0), x[gaps.left] + distance, columns[POSITION])
            elif not tabled.exported:  # two typed rows are the ends only if both have a shear force to speak of
                found &= np.abs(ends[shear]).min(axis=0) > 0.1 * np.abs(ends[shear]).max(axis=0)
        else:
            found, peak = np.tile(is_whole, (2, 1)), np.full(is_hidden.shape, np.nan)
        columns[moment] = np.where(found, peak, columns[moment])
        is_hidden |= found
    return np.tile(rows.groups[gaps.left], (2, 1))[is_hidden], {key: both[is_hidden] for key, both in columns.items()}


def _end_rows(element: Element, rows: Rows, diagrams: Value) -> tuple[Value, dict[str, Value]]:
    """The groups whose stations stop short of the member's ends, and rows for the moments there."""
    length = _length(element)
    last, beyond = stations.short_of_ends(diagrams, _places(element, rows), length)
    columns = {key: np.tile(column[last], 2) for key, column in rows.columns.items()}
    beyond, is_bent = np.concatenate([beyond, -beyond]), np.zeros(2 * len(last), bool)
    for moment, shear in _PLANES.items():
        if moment in columns and shear in columns:
            has_shear = np.abs(columns[shear]) > _NO_SHEAR
            columns[moment] = columns[moment] + np.where(has_shear, columns[shear] * beyond, 0)
            is_bent |= has_shear
    return np.tile(rows.groups[last], 2)[is_bent], {key: column[is_bent] for key, column in columns.items()}


def _with_rows(rows: Rows, groups: Value, added: Mapping[str, Value], reason: str, lang: str) -> Rows | None:
    """Each of those groups once more, with its added rows."""
    if not len(groups):
        return None
    sources, copied = np.unique(groups), np.isin(rows.groups, groups)
    numbers = np.searchsorted(sources, np.concatenate([rows.groups[copied], groups]))
    order = np.argsort(numbers, kind="stable")
    columns = {key: np.concatenate([column[copied], added[key]])[order] for key, column in rows.columns.items()}
    names = [word("between_stations", lang, rows.cases.name(group)) for group in sources.tolist()]
    cases = _Bounds(names, _reason(reason, "", lang), rows.cases, sources.tolist())
    return Rows(columns, numbers[order], None, cases, origin=rows.origin, bounds=tuple(range(len(sources))))


def _is_fine(rows: Rows) -> bool:
    return bool(len(rows.groups) >= _FINE * (rows.groups.item(-1) - rows.groups.item(0) + 1))


def _between_stations(element: Element, rows: Rows, tabled: Tabled, lang: str) -> Rows | None:
    if element.rules.declared.analysis != "beam" or tabled.selected or (_is_fine(rows) and not tabled.exported):
        return None
    return _with_rows(rows, *_peak_rows(element, rows, tabled), "table_misses_peak", lang)


def _beyond_stations(element: Element, rows: Rows, diagrams: Value, tabled: Tabled, lang: str) -> Rows | None:
    if element.rules.declared.analysis != "beam" or tabled.selected or not tabled.exported:
        return None
    return _with_rows(rows, *_end_rows(element, rows, diagrams), "table_ends_early", lang)


def _longest_hidden(name: str, rows: Rows, envelopes: Mapping[str, Value], order: Sequence[float]) -> float:
    """The longest duration that a combination within an envelope may have.

    An envelope is believed to be of one duration if the longest class and the middle one, which most structures
    have, are not hidden in it. Otherwise it may hide a combination of any duration that has no table.
    """
    durations = rows.columns.get(DURATION, np.full(len(rows.groups), np.nan))

    def only_duration(mask: Value) -> float | None:
        found = np.unique(durations[np.isin(rows.groups, rows.groups[mask])])
        return float(found[0]) if len(found) == 1 and not np.isnan(found[0]) else None

    covered = {only_duration(mask) for other, mask in envelopes.items() if other != name}
    covered |= set(durations[~np.any(list(envelopes.values()), axis=0)].tolist())
    own = only_duration(envelopes[name])
    if own is not None and order[0] in covered:
        middle = order[len(order) // 2]
        return own if middle in covered or order.index(own) <= order.index(middle) else middle
    return next(
        code for code in order if code not in covered or code in durations[envelopes[name]] or code == order[-1]
    )


def _within_envelope(element: Element, name: str, rows: Rows, tabled: Tabled, lang: str) -> Rows:
    declared, own = element.rules.columns(FORCES), rows.where(tabled.envelopes[name])
    assert own
    keys = [key for key in force_columns(declared) if key in own.columns]
    x = own.columns.get(POSITION, np.full(len(own.groups), np.nan))
    signed = np.array([key not in _BY_SIZE_ALONE for key in keys])
    places, forces = stations.corners(x, np.array([own.columns[key] for key in keys]), signed)
    columns = dict(zip(keys, forces, strict=True)) | ({POSITION: places} if POSITION in own.columns else {})
    reason = "table_hides_combinations"
    if len(np.unique(x)) <= 2 and (between := _between_stations(element, own, tabled, lang)):
        reason = "table_misses_peak"
        for key in (
            key for key in _PLANES if key in columns and not np.isin(between.columns[key], own.columns[key]).all()
        ):
            columns[key] = np.full(len(places), np.nan)
    elif _beyond_stations(element, own, np.zeros_like(own.groups), tabled, lang):
        reason = "table_ends_early"
        columns |= {key: np.full(len(places), np.nan) for key in _PLANES if key in columns and columns[key].any()}
    order = [text_code(text) for text in declared[DURATION].spec.choices]
    columns[DURATION] = np.full(len(places), _longest_hidden(name, rows, tabled.envelopes, order))
    others = [key for key in own.columns if key not in columns]
    settings = np.unique([own.columns[key] for key in others], axis=1) if others else np.zeros((0, 1))
    count = settings.shape[1]  # one group for each situation
    columns = {key: np.tile(column, count) for key, column in columns.items()}
    columns |= {key: np.repeat(values, len(places)) for key, values in zip(others, settings, strict=True)}
    cases = _Bounds([word("within_envelope", lang, name)] * count, _reason(reason, name, lang))
    groups = np.repeat(np.arange(count), len(places))
    return Rows(columns, groups, None, cases, origin=rows.origin, bounds=tuple(range(count)))


def with_hidden(element: Element, rows: Rows, tabled: Tabled, lang: str) -> Rows:
    """A table's rows, and after them those that bound what it hides."""
    if not (tabled.envelopes or tabled.unconfirmed or tabled.exported) and _is_fine(rows):
        return rows
    envelopes, declared = tabled.envelopes, element.rules.columns(FORCES)
    doubts = tuple(worded(doubt, lang) for doubt in tabled.unconfirmed)
    bounds: list[Rows | None] = [_within_envelope(element, name, rows, tabled, lang) for name in envelopes]
    single: Rows | None = rows
    stated = single
    if envelopes:
        within = np.any(list(envelopes.values()), axis=0)
        is_timed = ~np.isnan(rows.column(declared[DURATION]))
        single, stated = rows.where(~within), rows.where(~within | is_timed)  # the bounds serve for the rest
    if single:
        bounds.append(_between_stations(element, single, tabled, lang))
        bounds.append(_beyond_stations(element, single, single.groups, tabled, lang))
    whole, *others = filter(None, [stated, *bounds])
    for more in others:
        whole = whole.joined(more, declared)
    return replace(whole, unconfirmed=doubts) if doubts else whole


def gap_rows(element: Element, lang: str) -> Rows | None:
    """A row of unknowns, where the tables lack rows that nothing bounds."""
    if not (element.tabled and element.tabled.gaps):
        return None
    declared = element.rules.columns(FORCES)
    stated = {
        **(element.forces.columns if element.forces else {}),
        **(element.by_action.effects if element.by_action else {}),
    }
    forces = [key for key in force_columns(declared) if key in stated and stated[key].any()]
    reasons = [_reason(key, detail, lang) for _, key, detail in element.tabled.gaps]
    return replace(unknown_row(declared, forces or force_columns(declared), reasons), origin=Origin.INPUT, bounds=(0,))
