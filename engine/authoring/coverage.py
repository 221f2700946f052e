"""Which of a standard's numbered equations the packs implement, and which of those an example tests."""

import csv
import io
from collections import Counter

from ..errors import InputError, Place, Problem
from ..packs.definitions import Variant
from ..packs.load import read_text
from ..packs.rulebook import Rulebook, rulebook_for
from .books import every_kind, label, live
from .examples import run_examples

EQUATIONS = "equations.csv"
"""In a pack's folder: the equations of its `document`."""
COLUMNS = ("equation", "subject", "within")
STATES = PUBLISHED, CALCULATED, IMPLEMENTED, ABSENT = (
    "implemented and tested (published)",
    "implemented and tested (calculated)",
    "implemented",
    "absent",
)
_HEAD = """\
# Coverage of {document}

Generated from the packs by `kantava rules coverage`.

| State | Equations | Meaning |
|---|---|---|
| {states[0]} | {counts[0]} | A rule holds it, and meets a published example. |
| {states[1]} | {counts[1]} | A rule holds it, and meets an example that was calculated for the test. |
| {states[2]} | {counts[2]} | A rule holds it, with no example. |
| {states[3]} | {counts[3]} | No rule holds it, so nothing that needs it is checked. |

The numbers and subjects were compiled from handbooks and open implementations, not from the standard's own text.

| Equation | Subject | State | Rules |
|---|---|---|---|
"""


def coverage(rulebook: Rulebook) -> str:
    """An equation that no formula cites may be `within` rules of another number, which the list then names."""
    owner = next((pack for pack in reversed(rulebook.stack.packs) if (pack.folder / EQUATIONS).is_file()), None)
    if not owner:
        raise InputError(Problem(Place("--packs"), f"none of the packs has an {EQUATIONS}"))
    path, document = owner.folder / EQUATIONS, owner.manifest.document
    reader = csv.DictReader(io.StringIO(read_text(path)), restval="")
    if tuple(reader.fieldnames or ()) != COLUMNS:
        raise InputError(Problem(Place(str(path), 1), "must have the columns " + ", ".join(COLUMNS)))
    outcomes = [run_examples(pack, rulebook_for(rulebook.stack.up_to(pack))) for pack in rulebook.stack.packs]
    tested = {variant.body for outcome in outcomes for variant in outcome.tested}
    published = {variant.body for outcome in outcomes for variant in outcome.published}
    every = dict.fromkeys(symbol for rules in every_kind(rulebook) for symbol in rules.symbols.values())
    by_name: dict[str, list[tuple[str, Variant]]] = {}
    by_equation: dict[str | None, list[tuple[str, Variant]]] = {}
    for name, variant in ((label(symbol), variant) for symbol in every for variant in live(symbol)):
        by_name.setdefault(name, []).append((name, variant))
        if variant.cite.get("document") == document:
            by_equation.setdefault(variant.cite.get("equation"), []).append((name, variant))
    rows, counts = [], Counter[str]()
    for row in reader:
        within = row["within"].split()
        if unknown := set(within) - by_name.keys():
            raise InputError(Problem(Place(str(path), reader.line_num, "within"), "names no rule", min(unknown)))
        holders = [*by_equation.get(row["equation"], ()), *(found for name in within for found in by_name[name])]
        bodies = {variant.body for _, variant in holders}
        state = (
            PUBLISHED if bodies & published else CALCULATED if bodies & tested else IMPLEMENTED if bodies else ABSENT
        )
        counts[state] += 1
        names = sorted({f"`{name}`" for name, _ in holders})
        listed = ", ".join(names[:4]) + (f" and {len(names) - 4} more" if len(names) > 4 else "")
        rows.append(f"| {row['equation']} | {row['subject']} | {state} | {listed} |\n")
    return _HEAD.format(document=document, states=STATES, counts=[counts[state] for state in STATES]) + "".join(rows)
