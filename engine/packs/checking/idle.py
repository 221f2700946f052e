"""Names in a user's pack that match nothing, most often through a slip in spelling.

The first release let them pass, so a saved pack may have them. They are told of, and not refused.
"""

import re
from collections.abc import Collection, Iterator, Sequence
from functools import cache
from typing import NamedTuple

from ...errors import Problem, suggest
from ..graph import KindRules
from ..load import Pack, read_text, shipped_folder
from ..reruns import RERUN


class Idle(NamedTuple):
    pack: str
    name: str
    problem: Problem


@cache
def _shipped_labels() -> set[str]:
    """A product's pack may forbid a formula of a guide that the model does not use."""
    texts = map(read_text, shipped_folder("rules").rglob("*.yaml"))
    return {label for text in texts for label in re.findall(r"\blabel: ([\w-]+)", text)}


def idle_names(users: Sequence[Pack], kinds: Collection[KindRules]) -> Iterator[Idle]:
    """`kinds` includes all those for which the packs have a rerun."""
    labels = {v.label for pack in users for found in pack.definitions for v in found.variants if v.label}
    for pack in users:
        for label, ban in pack.bans.items():
            if label not in labels and label not in (known := labels | _shipped_labels()):
                cause = "is the label of no formula, so nothing is forbidden"
                yield Idle(pack.name, label, Problem(ban.place, cause, hint=suggest(label, sorted(known))))
        for rerun in (found for found in pack.definitions if found.key.startswith(RERUN)):
            names = {symbol.name for rules in kinds if rerun.key in rules.symbols for symbol in rules.symbols.values()}
            for name in (name for name in rerun.spec.keep if name not in names):
                place, cause = rerun.item.find("keep").place, "is no rule, limit or check, so nothing is kept"
                yield Idle(pack.name, name, Problem(place, cause, name, suggest(name, sorted(names))))
