"""Forces that pass from an element to those that it names, and the values that it reads back from them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple

import numpy as np

from ..errors import Place, Problems, Refusal, suggest
from ..evaluation.batch import Batch, RowBatch
from ..evaluation.derive import Context, Derivation, deriver_of, remarked
from ..evaluation.steps import plain_step
from ..formula.values import UNKNOWN, Value, code_text, is_true, per_element
from ..model.data import FORCES, Datum, Element, Origin
from ..packs import spec
from ..trace import ELEMENT, Remark, Step
from ..words import word
from .rows import Annotated, Cases, Effects, Rows, unknown_row

_ONE_ROW = np.zeros(1, int)


class Link(NamedTuple):
    sender: Element
    key: str
    declared: spec.Link
    receiver: Element

    @property
    def label(self) -> str:
        return f"{self.sender.id} ({self.key})"


def _place(element: Element, key: str) -> Place:
    return element.item.find(*key.split(".")).place


def find_links(elements: Sequence[Element]) -> list[Link]:
    """Every link that names an element, each after those that feed its sender."""
    by_id = {element.id: element for element in elements}
    problems, order, sent = Problems(), TopologicalSorter[str](), dict[str, list[Link]]()
    for sender in elements:
        for key, declared in sender.rules.declared.links.items():
            if not (key in sender.values and isinstance(code := sender.values[key].value, float)):
                continue
            with problems.at(_place(sender, key), name := code_text(code)):
                if (receiver := by_id.get(name)) is None:
                    fitting = [other.id for other in elements if other.rules.name in declared.kinds]
                    hint = suggest(name, fitting) or "add an element of the kind " + " or ".join(declared.kinds)
                    raise Refusal("is not the id of an element", hint)
                if receiver.rules.name not in declared.kinds:
                    raise Refusal(f"is of the kind {receiver.rules.name}", "name a " + " or ".join(declared.kinds))
                order.add(sender.id)
                order.add(name, sender.id)
                sent.setdefault(sender.id, []).append(Link(sender, key, declared, receiver))
    try:
        links = [link for name in order.static_order() for link in sent.get(name, ())]
    except CycleError as error:
        cycle = error.args[1]
        first = next(link for link in sent[cycle[0]] if link.receiver.id == cycle[1])
        problems.add(_place(first.sender, first.key), "forces would flow in a cycle: " + " -> ".join(cycle), cycle[1])
    problems.raise_any()
    return links


class _Passage:
    """Some of an element's symbols on each of its rows, under the names that the other element has for them.

    A value beyond a limit of scope passes as unknown, since the other element's verdict could not show that limit.
    """

    def __init__(self, link: Link, rows: Rows, context: Context, *, back: bool) -> None:
        self.link, self.rows, self.context, self.title = link, rows, context, "link_read" if back else "link_sent"
        element, self.wanted = (link.receiver, link.declared.reads) if back else (link.sender, link.declared.sends)
        rules, size = element.rules, len(rows.groups)
        self.batch, self.of = Batch([element]), ELEMENT + element.id
        starts = np.flatnonzero(np.diff(rows.groups, prepend=-1))
        self._all = RowBatch(
            self.batch,
            np.zeros(size, int),
            lambda key: rows.column(rules.symbols[key]),
            lambda: starts,
            rows.place_numbers,
        )
        limits = (limit for key in self.wanted.values() for limit in rules.limits(rules.symbols[key]))
        self.limits = [limit for limit in dict.fromkeys(limits) if rules.row_set(limit.key) in ("", FORCES)]
        withheld = np.zeros(size, bool)
        for limit in self.limits:
            withheld |= per_element(self._all.value(limit.key) != 0)
        self.columns = {name: np.where(withheld, UNKNOWN, self._on_rows(key)) for name, key in self.wanted.items()}
        self.derive = cache(self._derive)

    def _on_rows(self, key: str) -> Value:
        if (value := self._all.value(key)).ndim > 1:
            raise Refusal(f"cannot pass on {key}, which is a vector")
        return np.broadcast_to(value, self._all.size).astype(float)

    def _derive(self, row: int) -> Derivation:
        rows, one = self.rows, RowBatch(self.batch, _ONE_ROW, lambda key: self._on_rows(key)[row])
        roots = (*rows.needs, *(limit.key for limit in self.limits), *self.wanted.values())
        found = deriver_of(one, roots, self.context).derive(0, self.of, rows.origin)
        # Forces from an analysis are unknown only for the reasons that their basis names.
        explained = rows.columns if rows.origin is Origin.ANALYSIS else {}
        missing = [remark for remark in found.remarks["missing"] if remark["symbol"] not in explained]
        missing += [
            Remark(symbol=limit.name, text=spec.say(limit.spec.text, self.context.lang), of=self.of)
            for limit in self.limits
            if is_true(one.value(limit.key)).any()
        ]
        return Derivation({**found.remarks, "missing": missing}, lambda: self._with_passing(found.steps()))

    def _with_passing(self, steps: list[Step]) -> list[Step]:
        by_symbol = {step["symbol"]: step for step in steps}
        ends = {"sender": self.link.sender.id, "receiver": self.link.receiver.id}
        for column, key in self.wanted.items():
            title, passing = word(self.title, self.context.lang, column=column, **ends), by_symbol[key]
            steps.append(
                plain_step(f"{self.link.key}.{column}", passing["value"], title, self.of, passing["unit"], key)
            )
        return steps


@dataclass(frozen=True)
class _Passed(Cases):
    """Each of the sender's rows is a group of its own, so that its basis is that of the one row."""

    sender: Rows
    passage: _Passage

    def name(self, group: int) -> str | None:
        return self.sender.cases.name(int(self.sender.groups[group]))

    def basis(self, group: int) -> Sequence[Derivation]:
        return [*self.sender.cases.basis(int(self.sender.groups[group])), self.passage.derive(group)]


def _unknown(link: Link, reason: Remark) -> Rows:
    return unknown_row(link.receiver.rules.columns(FORCES), link.declared.sends, [remarked("missing", reason)])


def _sent(link: Link, rows: Rows, context: Context) -> Rows:
    """The sender's rows as the receiver's."""
    passage, shared = _Passage(link, rows, context, back=False), link.receiver.rules.columns(FORCES)
    columns = dict(passage.columns)
    for key, symbol in link.sender.rules.columns(FORCES).items():
        if symbol.sort == "text" and key in shared and key not in columns:
            columns[key] = rows.column(symbol)
    bounds = tuple(np.flatnonzero(np.isin(rows.groups, rows.bounds)).tolist())
    rules = link.sender.rules
    read = {symbol.key for key in link.declared.sends.values() for symbol in rules.order(key)}
    margins = tuple(own._replace(columns=tuple(passage.columns)) for own in rows.margins if read & set(own.columns))
    groups = np.arange(len(rows.groups))
    return Rows(columns, groups, rows.places, _Passed(rows, passage), margins=margins, bounds=bounds)


def _read_back(link: Link, rows: Rows, sent: Rows, context: Context) -> Rows:
    """The sender's rows, with the values that the receiver has on those sent to it."""
    passage = _Passage(link, sent, context, back=True)
    columns = {**rows.columns, **passage.columns}
    return replace(rows, columns=columns, groups=sent.groups, cases=_Passed(rows, passage), bounds=sent.bounds)


def _delivered(own: Rows | None, arrivals: list[tuple[Link, Rows]], lang: str) -> Rows:
    """Forces from different sources are never added, since their combinations need not correspond."""
    links, parts = [link for link, _ in arrivals], [rows for _, rows in arrivals]
    receiver, labels = links[0].receiver, ", ".join(link.label for link in links)
    flags = [link.declared.separate_if for link in links]
    if len(links) > 1 and not all(flag and is_true(Batch([receiver]).each(flag))[0] for flag in flags):
        hint = word("link_name_once", lang) + (word("link_flag", lang, flags[0]) if all(flags) else "")
        reason = Remark(symbol=FORCES, text=word("link_several", lang, labels), hint=hint)
        parts += [_unknown(link, reason) for link in links]
    whole, *others = [own, *parts] if own else parts
    for rows in others:
        whole = whole.joined(rows, receiver.rules.columns(FORCES))
    apart = remarked("assumptions", Remark(symbol=FORCES, text=word("link_apart", lang, labels)))
    return replace(whole, cases=Annotated(whole.cases, [apart])) if own else whole


def measured(elements: Sequence[Element]) -> tuple[Element, ...]:
    """The elements, each with what it must know of those that it names before it can find the forces to send them."""
    found = {element.id: element for element in elements}
    for sender, _, declared, receiver in find_links(elements):
        for name, key in declared.measures.items():
            measure = Datum(float(Batch([receiver]).each(key)[0]), Origin.ANALYSIS)
            found[sender.id] = replace(found[sender.id], values={**found[sender.id].values, name: measure})
    return tuple(found.values())


def pass_along(elements: Sequence[Element], effects: Mapping[str, Effects], context: Context) -> list[Effects]:
    """From the effects of all other sources, the whole effects on each element that has links or is named by one."""
    links, problems = find_links(elements), Problems()
    senders = [element for element in elements if element.rules.declared.links]
    rows = {element.id: dict(effects[element.id].rows) for element in (*senders, *(link.receiver for link in links))}
    waiting: dict[str, list[tuple[Link, Rows]]] = {}

    def deliver(name: str) -> None:
        if arrivals := waiting.pop(name, None):
            rows[name][FORCES] = _delivered(rows[name].get(FORCES), arrivals, context.lang)

    for link in links:
        deliver(link.sender.id)
        with problems.at(_place(link.sender, link.key), link.receiver.id):
            if own := rows[link.sender.id].get(FORCES):
                sent = _sent(link, own, context)
                if link.declared.reads:
                    rows[link.sender.id][link.key] = _read_back(link, own, sent, context)
            else:
                text = word("link_no_forces", context.lang)
                sent = _unknown(link, Remark(symbol=FORCES, text=text, of=ELEMENT + link.sender.id))
            if link.declared.sends:
                waiting.setdefault(link.receiver.id, []).append((link, sent))
    problems.raise_any()
    for name in list(waiting):
        deliver(name)
    for element in senders:  # a link that names nothing has nothing to read, but its checks still run
        for key, declared in element.rules.declared.links.items():
            if declared.reads and FORCES in rows[element.id]:
                rows[element.id].setdefault(key, rows[element.id][FORCES])
    return [replace(effects[name], rows=found) for name, found in rows.items()]
