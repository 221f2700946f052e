"""`kantava compare`: one model under several packs, and the parameters behind each difference."""

import math
from collections.abc import Container, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from typing_extensions import TypedDict

from ..errors import InputError, Place, Problems
from ..formula.tree import symbols
from ..model.read import FORMAT, read_model
from ..model.whole import Model
from ..packs.graph import KindRules
from ..packs.load import read_text
from ..packs.resolving.symbols import FACTOR
from ..packs.rulebook import Rulebook, load_rulebook
from ..reading.document import Item, parse_document
from ..trace import Check, Element, Remark, Shown, Status, Step
from ..verdicts.run import audit_model
from ..words.errors import error_in
from .books import live, title_of
from .diff import definition_of
from .lending import read_with_names_of

ALSO = "+"
"""Joins packs that are used together."""


class Result(TypedDict):
    status: Status
    utilisation: float | None
    combination: str | None
    missing: list[Remark]


class Cause(TypedDict):
    symbol: str
    of: str | None
    title: str
    unit: str
    values: dict[str, Shown]
    """Under each pack whose governing row uses it."""


class ComparedCheck(TypedDict):
    id: str
    results: dict[str, Result]
    parameters: list[Cause]


class ComparedElement(TypedDict):
    id: str
    status: dict[str, Status]
    checks: list[ComparedCheck]


class Comparison(TypedDict):
    status: dict[str, Status]
    refused: dict[str, str]
    """Why the model is bad input under some of the packs."""
    elements: list[ComparedElement]


def _models(path: Path, columns: Sequence[str]) -> dict[str, Model | InputError]:
    """A name that only some of the packs know, or only the model's own, is lent to the others."""
    names = {column: [name.strip() for name in column.split(ALSO)] for column in columns}

    def rulebook(listed: list[str]) -> Rulebook:
        beside = [path.parent if (path.parent / name).is_dir() else Path() for name in listed]
        return load_rulebook([(Item(name, Place("--packs")), at) for name, at in zip(listed, beside, strict=True)])

    books = {column: rulebook(listed) for column, listed in names.items()}
    models: dict[str, Model | InputError] = {}
    for column in columns:
        try:
            models[column] = read_model(path, names[column])
        except InputError as error:
            models[column] = error
    if failed := [column for column, model in models.items() if isinstance(model, InputError)]:
        lenders, problems = [*books.values()], Problems()
        root = parse_document(read_text(path), str(path), problems)
        problems.raise_any()
        if not isinstance(root.value, dict) or not root.value or root.find("kantava").shown not in (None, FORMAT):
            return models
        with suppress(InputError):
            lenders.append(read_model(path).rulebook)
        for column in failed:
            try:
                models[column] = read_with_names_of(lenders, books[column], root, path)
            except InputError as error:
                models[column] = error
    return models


def _same(first: object, second: object) -> bool:
    if isinstance(first, list) and isinstance(second, list):
        return len(first) == len(second) and all(map(_same, first, second))
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=1e-9)
    return first == second


def _all_same(values: Sequence[object]) -> bool:
    return all(_same(values[0], value) for value in values[1:])


def _is_cause(steps: Sequence[Step], shared: set[str], of_site: Container[str]) -> bool:
    """A value that differs under the same rule is an effect, and no cause. The factor on an action is always shown."""
    own = [step for step in steps if step.get("pack", "") not in ("", *shared)]
    if len(steps) == 1:
        replaced = steps[0].get("replaces")
        return bool(own and replaced and not _same(replaced["value"], steps[0]["value"]))
    origins = {step["origin"] for step in steps}
    is_of_site = origins == {"input"} and steps[0]["symbol"] in of_site
    chosen = own or is_of_site or len(origins) > 1 or origins == {"default"} or steps[0]["symbol"] == FACTOR
    return bool(chosen) and not _all_same([step["value"] for step in steps])


def _causes(checks: Mapping[str, Check], shared: set[str], of_site: Container[str]) -> list[Cause]:
    """An incomplete check has no number to explain: it names what is missing."""
    computed = {column: c for column, c in checks.items() if c["steps"] and c["status"] != "incomplete"}
    by_symbol: dict[tuple[str | None, str], dict[str, Step]] = {}
    for column, check in computed.items():
        for step in (step for step in check["steps"] if step["value"] is not None):
            by_symbol.setdefault((step.get("of"), step["symbol"]), {}).setdefault(column, step)
    causes: list[Cause] = []
    for (of, symbol), steps in by_symbol.items() if len(computed) > 1 else ():
        values, first = {column: step["value"] for column, step in steps.items()}, next(iter(steps.values()))
        twin = next((cause for cause in causes if (cause["symbol"], cause["values"]) == (symbol, values)), None)
        if twin and twin["of"] and of:
            twin["of"] += f", {of}"
        elif _is_cause(list(steps.values()), shared, of_site):
            causes.append(Cause(symbol=symbol, of=of, title=first["title"], unit=first["unit"], values=values))
    return causes


def _switches(name: str, kinds: Mapping[str, KindRules], lang: str) -> list[Cause]:
    """A check that does not apply has no steps, so the packs' own words say why it applies under some only."""
    keys: dict[str, str] = {}
    for rules in kinds.values():
        if check := rules.symbols.get(f"check:{name}"):
            guards = [key for variant in live(check) for guard in variant.guards for key in symbols(guard.tree)]
            keys |= {symbol.key: title_of(symbol, lang) for symbol in rules.order(*guards) if symbol.sort == "flag"}
    causes = []
    for key, title in keys.items():
        values: dict[str, Shown] = {column: "; ".join(definition_of(rules, key)) for column, rules in kinds.items()}
        if not _all_same(list(values.values())):
            causes.append(Cause(symbol=key, of=None, title=title, unit="", values=values))
    return causes


def _element(
    judged: Mapping[str, Element], kinds: Mapping[str, KindRules], shared: set[str], of_site: Container[str], lang: str
) -> ComparedElement:
    by_id: dict[str, dict[str, Check]] = {}
    for column, element in judged.items():
        for check in element["checks"]:
            by_id.setdefault(check["id"], {})[column] = check
    compared = []
    for name, checks in by_id.items():
        results = {
            column: Result(status="not-applicable", utilisation=None, combination=None, missing=[]) for column in judged
        }
        for column, c in checks.items():
            results[column] = Result(
                status=c["status"], utilisation=c["utilisation"], combination=c["combination"], missing=c["missing"]
            )
        idle = [result["status"] == "not-applicable" for result in results.values()]
        if all(idle):
            continue
        differs = not _all_same([[result["status"], result["utilisation"]] for result in results.values()])
        causes = (_switches(name, kinds, lang) if any(idle) else []) + (
            _causes(checks, shared, of_site) if differs else []
        )
        compared.append(ComparedCheck(id=name, results=results, parameters=causes))
    statuses = {column: element["status"] for column, element in judged.items()}
    return ComparedElement(id=next(iter(judged.values()))["id"], status=statuses, checks=compared)


def compare(path: Path, columns: Sequence[str], lang: str = "en") -> Comparison:
    models, traces, refused = {}, {}, {}
    for column, model in _models(path, columns).items():
        try:
            if isinstance(model, InputError):
                raise model
            traces[column], models[column] = audit_model(model, lang=lang), model
        except InputError as error:
            refused[column] = error
    if not traces:
        raise next(iter(refused.values()))
    shared = set.intersection(*({pack["name"] for pack in trace["packs"]} for trace in traces.values()))
    of_site = {key for model in models.values() for key in model.site.values}
    elements = [
        _element(
            {column: trace["elements"][index] for column, trace in traces.items()},
            {column: model.elements[index].rules for column, model in models.items()},
            shared,
            of_site,
            lang,
        )
        for index in range(len(next(iter(models.values())).elements))
    ]
    statuses = {column: trace["status"] for column, trace in traces.items()}
    reasons = {column: str(error_in(why, lang)) for column, why in refused.items()}
    return Comparison(status=statuses, refused=reasons, elements=elements)
