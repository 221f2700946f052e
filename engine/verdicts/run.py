"""One audit, from a model to its trace."""

from collections.abc import Callable, Collection, Mapping, Sequence
from copy import deepcopy
from typing import get_args

import numpy as np

from .. import trace
from ..effects.alternatives.expand import with_alternatives
from ..effects.gather import Gathered, gather
from ..effects.links import measured
from ..effects.rows import Effects
from ..errors import InputError, Place, Problem
from ..evaluation.batch import Batch, batches
from ..evaluation.derive import Context
from ..evaluation.ledger import Ledger
from ..evaluation.refusals import refuse_bad_input
from ..model.whole import Imported, Model
from ..packs.spec import say
from ..version import VERSION
from ..words import LANGUAGES, word
from .described.whole import Description
from .elements import judge_batch
from .reruns import Loaded
from .site import judge_site

Wanted = Collection[str] | Callable[[list[trace.Element]], Collection[str]] | None
_Describe = Callable[[trace.Element], trace.Element]


def _with_facts(batch: Batch, effects: Mapping[str, Effects]) -> Batch:
    if not any(effects[element.id].facts for element in batch.elements):
        return batch
    return Batch([effects[element.id].told_to(element) for element in batch.elements])


def _judge(
    every: Sequence[Batch], effects: Mapping[str, Effects], context: Context, steps: Wanted, describe: _Describe
) -> dict[str, trace.Element]:
    if not callable(steps):
        loaded = (Loaded(batch, [effects[element.id].rows for element in batch.elements]) for batch in every)
        return {found["id"]: describe(found) for each in loaded for found in judge_batch(each, context, steps)}
    judged = _judge(every, effects, context, (), describe)
    chosen = set(steps([judged[name] for name in effects]))
    again = batches(element for batch in every for element in batch.elements if element.id in chosen)
    return judged | _judge(again, effects, context, None, describe)


def _analysed(model: Model, context: Context) -> tuple[Model, list[Batch], Gathered]:
    """The model with the other arrangements of its actions, its elements in batches, and what acts on them."""
    shared = [Batch([model.site]), Batch(model.actions.elements)]
    model = with_alternatives(model._replace(elements=measured(model.elements)), context)
    every = batches(model.elements)
    refuse_bad_input([*shared, *every])
    return model, every, gather(model, every, context)


def _left_out(imported: Imported, lang: str) -> list[trace.LeftOut]:
    """Each thing once: a member that is left out is not listed again for its rows."""
    found: dict[tuple[str, str], trace.LeftOut] = {}
    for file, name, why, rows, blocks in imported.left_out:
        entry = trace.LeftOut(
            file=file, name=name, reason=why, text=word(f"left_out_{why}", lang), rows=0, incomplete=blocks
        )
        found.setdefault((file, name), entry)["rows"] += rows
    return list(found.values())


def verdicts_of(model: Model, names: Collection[str], lang: str = "en") -> dict[str, trace.Element]:
    """Of some elements only, and without steps. The others are analysed for what they put on these."""
    context = Context(lang)
    with np.errstate(all="ignore"):
        model, _, gathered = _analysed(model, context)
        told = [gathered.effects[own.id].told_to(own) for own in model.elements if own.id in names]
        return _judge(batches(told), gathered.effects, context, (), lambda element: element)


def audit_model(
    model: Model, *, lang: str = "en", steps: Wanted = None, described: bool = False, reviewed: bool = False
) -> trace.Trace:
    """`steps` names the elements whose steps are wanted, or picks them by their verdicts; None for all.

    With all steps, or if it is to be `described`, the trace repeats the model. If it is to be `reviewed`, each check
    names its unreviewed rules although the model names no reviews.
    """
    if lang not in LANGUAGES:
        raise InputError(Problem(Place("--lang"), "unknown language", lang, "use one of: " + ", ".join(LANGUAGES)))
    declared, described = model, described or steps is None
    context = Context(lang, ledger=Ledger(model.rulebook, model.reviews) if reviewed or model.reviews.files else None)
    with np.errstate(all="ignore"):
        model, every, (effects, outlines, load_path) = _analysed(model, context)
        site = judge_site(model.site, context, in_full=isinstance(steps, Collection) and model.site.id in steps)
        description = Description(model, effects, context)
        describe = description.element if described else lambda element: element
        judged = _judge([_with_facts(batch, effects) for batch in every], effects, context, steps, describe)
        basis = description.basis(declared) if described else None
    elements = [judged[element.id] for element in model.elements]
    for pack, name, _ in model.rulebook.idle:
        for element in elements:
            element["not_checked"].append({"symbol": name, "text": word("name_idle", lang, pack=pack, name=name)})
    omitted = _left_out(model.imported, lang)
    statuses = [element["status"] for element in elements]
    if any(found["incomplete"] for found in omitted):
        statuses.append("incomplete")
    hashes = model.rulebook.hashes()
    found: trace.Trace = {
        "format": trace.FORMAT,
        "status": trace.worst(statuses),
        "language": lang,
        "program": {"name": "kantava", "version": VERSION},
        "model": {
            "name": model.name,
            "file": model.path.name if model.path else None,
            "sha256": model.sha256,
            "tables": dict(model.imported.files),
        },
        "packs": [
            {
                "name": pack.name,
                "title": say(pack.manifest.title, lang),
                "edition": pack.manifest.edition,
                "layer": pack.manifest.layer,
                "sha256": hashes[pack.name],
            }
            for pack in model.rulebook.stack.packs
        ],
        "kinds": {batch.rules.name: say(batch.rules.declared.title, lang) for batch in every},
        "site": site,
        "elements": elements,
        "left_out": omitted,
        "tables": deepcopy(dict(sorted(context.tables.items()))),
    }
    if outlines:
        found["frames"] = list(map(description.frame, outlines)) if described else outlines
    if load_path:
        found["load_path"] = load_path
    if model.project:
        found["project"] = {key: model.project[key] for key in get_args(trace.ProjectKey) if key in model.project}
    if basis:
        found["basis"] = basis
    if context.ledger:
        found["reviews"] = context.ledger.summary()
    return found
