"""Steps as the lines of a hand calculation. A step that an earlier check has shown is linked to, not repeated."""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import groupby
from typing import TypeGuard

from ...formula.functions import FUNCTIONS
from ...formula.parse import parse
from ...formula.tree import COMPARISONS, OPPOSITES, Call, Name, Node, Number, Operation, symbols
from ...reading.units import parse_unit
from ...trace import ELEMENT, LOADS, Replaced, Scalar, Shown, Step, wording
from ...trace.scope import Tables, in_scope
from ...words import word
from . import boxes, notation
from .boxes import SPACE, Box, Inline, operator, row, text
from .equations import SIGNS, Setter, is_choice, is_numeric
from .layout import Line

MOST_ENTRIES = 3
"""A longer vector has the numbers put in for its largest entry only."""
_BESIDE_TITLE = 19.0
"""The width of a value that shares the line with its title, in ems."""
_DITTO, _SHORT_SOURCE = "– ” –", 28
_SAFE = 0.75 * boxes.LINE
_EQUALS = operator("=")
_TONES = {"default": "note", "given": "choice", "missing": "doubt"}


def _sentence(opening: str, parts: Sequence[Inline], between: str) -> list[Inline]:
    distinct = dict.fromkeys(tuple(part) for part in parts)
    return [[f"{opening} ", *[item for part in distinct for item in (between, *part)][1:]]] if parts else []


def _stages(step: Step, tree: Node, setter: Setter) -> list[Box]:
    """The formula, the same with numbers, and the result. Each is left out where it would only repeat another."""
    value, lang = step["value"], setter.lang
    result, numbers = notation.quantity(value, step["unit"], lang), replace(setter, numbers=True)
    if isinstance(tree, Number) or (isinstance(tree, Call) and tree.name not in FUNCTIONS):
        return [row(_EQUALS, result)]
    if "largest_in" in step:
        return [row(_EQUALS, text(word("peak", lang)), boxes.fenced(setter(tree))), row(_EQUALS, result)]
    if value is None or isinstance(tree, Name):
        return [row(_EQUALS, setter(tree)), row(_EQUALS, result)]
    worked = result if isinstance(value, list) else numbers(tree)
    if _is_pair(value, tree):
        worked = Box("column", parts=tuple(replace(numbers, entry=at)(tree) for at in range(2)))
        result = Box("column", parts=tuple(notation.quantity(entry, step["unit"], lang) for entry in value))
    return [row(_EQUALS, box) for box in dict.fromkeys([setter(tree), worked, result])]


def _is_pair(value: Shown, tree: Node) -> TypeGuard[list[Scalar]]:
    """Two entries under one formula are worked out together, one above the other."""
    return isinstance(value, list) and len(value) == 2 and not is_choice(tree)


def _entries(step: Step, tree: Node, setter: Setter) -> Iterator[list[Box]]:
    """The stages for each entry of any other vector that has something to work out."""
    value = step["value"]
    if _is_pair(value, tree) or not isinstance(value, list):
        return
    found: dict[tuple[Box, Box], list[int]] = {}
    known = {at: entry for at, entry in enumerate(value) if isinstance(entry, float)}
    for at, entry in known.items():
        worked = replace(setter, numbers=True, entry=at)(tree)
        if (result := notation.quantity(entry, step["unit"], setter.lang)) != worked and worked.parts:
            found.setdefault((worked, result), []).append(at)
    stages = list(found.items())
    if len(value) > MOST_ENTRIES:
        stages = sorted(stages, key=lambda stage: (known[stage[1][0]] == 1, -abs(known[stage[1][0]])))[:1]
    for (worked, result), entries in stages:
        yield [row(setter.numbered(entries), text(":"), SPACE, worked), row(_EQUALS, result)]


def _requirement(step: Step, tree: Operation, setter: Setter) -> list[Box]:
    """In numbers the sign is the one that is true, and there are digits enough to tell the sides apart."""
    numbers, sides = replace(setter, numbers=True), [setter.taken(side) for side in tree.operands]
    values = [setter.entries(side) for side in sides]
    count = max(map(len, values))
    if not isinstance(used := step["value"], float) or any(len(found) not in (1, count) for found in values):
        return [setter(tree)]
    pairs = list(zip(*(found * (count // len(found)) for found in values), strict=True))
    ratios = [
        a / b if b > 0 else math.inf * (a - b) for a, b in (p[:: 1 if "<" in tree.operator else -1] for p in pairs)
    ]
    at = max(range(count), key=lambda index: -math.inf if math.isnan(ratios[index]) else ratios[index])
    numbers = replace(numbers, entry=at if count > 1 else None)
    sign = operator(SIGNS[OPPOSITES[tree.operator] if used > 1 else tree.operator])
    stages = [row(numbers(sides[0]), sign, numbers(sides[1]))]
    named = [setter.scope.steps[s.symbol] for s in sides if isinstance(s, Name) and s.symbol in setter.scope.steps]
    units = [found["unit"] for found in named] + [s.unit.text if s.unit else "" for s in sides if isinstance(s, Number)]
    if units and not setter.units and all(map(math.isfinite, pairs[at])):
        first, second = (value / parse_unit(units[0]).factor for value in pairs[at])
        apart = (n for n in range(wording.DIGITS, 16) if used <= 1 or f"{first:.{n}g}" != f"{second:.{n}g}")
        left, right = (
            notation.quantity(v, units[0], setter.lang, digits) for digits in [next(apart, 16)] for v in (first, second)
        )
        stages = [*stages[: not all(isinstance(side, Name | Number) for side in sides)], row(left, sign, right)]
    return [setter(tree), *(row(SPACE, operator("⇒"), SPACE, stage) for stage in dict.fromkeys(stages))]


def _replaced(step: Step, old: Replaced, setter: Setter) -> Inline:
    lang, value = setter.lang, old["value"]
    source = f"[{wording.citation(old['cite'], lang) or old['pack']}]"
    if value is None:
        return [f"{word('replaces_rule', lang)} {source}"]
    if step["symbol"] == wording.UTILISATION and isinstance(value, float):
        return [f"{word('replaces', lang)} {wording.percent(value, lang)} {source}"]
    tree, shown = setter.taken(parse(old["formula"])), notation.quantity(value, step["unit"], lang)
    if is_numeric(value) and isinstance(tree, Name | Operation) and boxes.width(setter(tree)) < _BESIDE_TITLE / 2:
        shown = row(setter(tree), _EQUALS, shown)
    return [f"{word('replaces', lang)} ", shown, f" {source}"]


def _described(step: Step, setter: Setter) -> Line:
    """All of a step's line but its value."""
    lang, origin = setter.lang, step["origin"]
    line = Line(
        "value", step["title"], source=step["cite"].get("document", ""), place=wording.place(step["cite"], lang)
    )
    if origin in _TONES:
        line.marks.append((_TONES[origin], word(f"origin_{origin}", lang)))
    elif origin in ("input", "analysis"):
        line.source, line.place = word(f"origin_{origin}", lang), ""
    if step.get("evidence") == "unverified":
        line.marks.append(("doubt", word("mark_unverified", lang)))
    if "entry" in step and origin == "catalogue":
        line.place = step["entry"]
    line.replaces = _replaced(step, step["replaces"], setter) if "replaces" in step else []
    return line


def _line(step: Step, setter: Setter, *, brief: bool) -> Line:
    """A `brief` equation is kept beside its title if it fits there."""
    line, lang, value = _described(step, setter), setter.lang, step["value"]
    if not is_numeric(value):
        line.style, line.title = "condition" if step["formula"] else "value", line.title or step["symbol"]
        line.words = notation.plain_value(value, lang)
        return line
    whole = parse(step["formula"]) if step["formula"] else Number(0, "0")
    tree = setter.taken(whole)
    if step["symbol"] == wording.UTILISATION and isinstance(tree, Operation) and tree.operator in COMPARISONS:
        line.style, line.title = "requirement", word("requirement", lang)
        line.right = boxes.lines(_requirement(step, tree, setter), boxes.LINE - 1)
        return line
    line.left, stages = notation.symbol(step["symbol"]), _stages(step, tree, setter)
    if line.left.kind == "text" and len(stages) == 1 and not step["formula"] and line.title and step["unit"] == "":
        line.left, line.words = None, notation.plain_value(value, lang)
        return line
    line.minor = not step["cite"]
    room = max(boxes.LINE - boxes.width(line.left), _BESIDE_TITLE)
    line.right = boxes.lines(stages, room)
    for more in () if line.minor else _entries(step, tree, setter):
        line.right += boxes.lines(more, room)
    simple = brief or line.minor or len(stages) == 1 or isinstance(tree, Name)
    together = row(line.left, *line.right)
    if not simple or len(line.right) > 1 or boxes.width(together) > _BESIDE_TITLE or boxes.is_tall(together):
        line.style = "equation"
    reasons = [*(setter.reasons(parse(step["when"])) if "when" in step else ()), *setter.choices(whole)]
    if isinstance(tree, Call) and tree.name not in FUNCTIONS:
        read = [setter.scope.steps[name] for name in symbols(tree) if name in setter.scope.steps]
        reasons += [[setter(Name(s["symbol"]))] if s["unit"] else setter.fact(s) for s in read if not s["unit"]]
        reasons += [
            [row(setter(Name(s["symbol"])), _EQUALS, notation.quantity(s["value"], s["unit"], lang))]
            for s in read
            if s["unit"]
        ]
    line.notes = _sentence(word("since", lang), reasons, "; ")
    units: list[Inline] = [
        [setter(Name(name)), word("unit_of", lang, notation.unit_text(unit))]
        for name, unit in setter.units.items()
        if unit and name in symbols(tree)
    ]
    line.notes += _sentence(word("in_units", lang), units, ", ")
    line.notes += [[word("largest_here", lang, wording.within(step, lang))]] if "largest_in" in step else []
    return line


@lru_cache(maxsize=4096)
def _symbols_of(formula: str) -> tuple[str, ...]:
    return symbols(parse(formula))


class Calculation:
    """The calculation of one element, or of the site."""

    def __init__(self, anchor: str, tables: Tables, lang: str, repeated: Collection[str] = ()) -> None:
        """`repeated` names the forces, which every check states again."""
        self.anchor, self.tables, self.lang, self.repeated = anchor, tables, lang, repeated
        self._anchors: dict[tuple[object, str, str, str, str, object], str] = {}
        self.elsewhere: dict[tuple[str, str], str] = {}
        """By their symbol and value, the anchors of the site's steps that the design basis shows."""

    def _each(self, steps: Sequence[Step], *, whole: bool) -> Iterator[tuple[Step, Line]]:
        links: dict[str | None, dict[str, str]] = {}
        for index, (step, scope) in enumerate(in_scope(steps, self.tables)):
            of = step.get("of")
            own = links.setdefault(of, {})
            if of == LOADS and (known := self.elsewhere.get((step["symbol"], repr(step["value"])))) is not None:
                own[step["symbol"]] = known
                continue
            is_action = of is not None and of != LOADS and not of.startswith(ELEMENT)
            # Actions share much, such as the consequence class. Only the last step, the factor, is surely their own.
            shared = is_action and index + 1 < len(steps) and steps[index + 1].get("of") == of
            reads = tuple(map(own.get, _symbols_of(step["formula"]))) if step["formula"] else ()
            key = (shared or of, step["symbol"], repr(step["value"]), step["formula"], step["origin"], reads)
            is_new = key not in self._anchors
            anchor = self._anchors.setdefault(key, f"{self.anchor}-{len(self._anchors) + 1}")
            if is_new or (of is None and step["symbol"] in (*self.repeated, wording.UTILISATION)):
                line = _line(step, Setter(scope, self.lang, own, step.get("units", {})), brief=is_action)
                line.wide = is_wide(line)
                line.anchor = anchor if is_new else ""
                yield step, line
            elif whole and not shared:
                yield step, Line("again", "", anchor)
            own[step["symbol"]] = anchor

    def lines(self, steps: Sequence[Step], *, headed: bool = True, whole: bool = False) -> list[Line]:
        """Under each owner, the values that need no formula come first.

        A `whole` derivation also names the lines that it has from earlier ones, so that a page can show them again.
        """
        found: list[Line] = []
        for of, run in groupby(self._each(steps, whole=whole), key=lambda pair: pair[0].get("of")):
            if headed and (of or found):
                found.append(Line("heading", wording.owner(of, self.lang)))
            found += [line for _, line in sorted(run, key=lambda pair: bool(pair[0]["formula"]))]
        return found

    def anchors(self) -> dict[tuple[str, str], str]:
        """Of the steps so far, as another calculation wants them in `elsewhere`."""
        return {(key[1], key[2]): anchor for key, anchor in self._anchors.items()}


def is_wide(line: Line) -> bool:
    return any(boxes.width(row(*filter(None, [line.left, part]))) > _SAFE for part in line.right)


def with_dittos(lines: Sequence[Line]) -> list[Line]:
    """For paper: a long source that repeats the one above it gives way to a ditto mark."""
    sources = [(line.source, line.place) if line.style == "value" else None for line in lines]
    return [
        replace(line, source=_DITTO, place="")
        if source and source == above and len("".join(source)) > _SHORT_SOURCE
        else line
        for line, source, above in zip(lines, sources, [None, *sources], strict=False)
    ]
