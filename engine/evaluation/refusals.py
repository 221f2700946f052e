"""What the packs say is wrong with an element's inputs taken together."""

from collections.abc import Iterable

import numpy as np

from ..errors import Problems
from ..formula.values import anywhere, is_true, per_element, stretched
from ..packs.spec import say
from .batch import Batch


def refuse_bad_input(batches: Iterable[Batch]) -> None:
    problems = Problems()
    for batch in batches:
        for demand in batch.rules.section("refuse:"):
            broken = per_element(is_true(batch.value(demand.key)))
            for index in np.flatnonzero(stretched(broken, batch.size)).tolist() if anywhere(broken) else ():
                item = batch.elements[index].item.find(*demand.spec.key.split("."))
                problems.add(item.place, say(demand.spec.text), item.shown)
    problems.raise_any()
