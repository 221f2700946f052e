"""All that acts on the elements of a model, from every source."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from .. import trace
from ..errors import Problems
from ..evaluation.batch import Batch
from ..evaluation.derive import Context, Derivation
from ..model.data import FORCES, Element
from ..model.direct import KEY, is_storey
from ..model.frames.data import Frame
from ..model.path import Stop
from ..model.whole import Model
from ..progress import advance
from ..trace import frames as frame_trace
from .actions import ActionBook
from .beams.analysis import BeamAnalysis
from .combinations import Combiner
from .direct import DirectLoads, table_effects
from .links import pass_along
from .loads.sizes import SiteLoads
from .openings import at_openings
from .properties import Properties
from .repeats import with_repeats
from .rows import Effects, force_columns
from .stated import stated_effects
from .travel.margins import Margins
from .travel.senders import Travel
from .travel.storeys import Storey, opposed, own_weight, wall_reactions
from .travel.told import of_senders


class Gathered(NamedTuple):
    effects: dict[str, Effects]
    """On each element, by its id."""
    frames: list[frame_trace.Frame]
    load_path: trace.LoadPath | None


class _Analyses:
    """Of all that has characteristic loads. Each gets the reactions of those before it."""

    def __init__(self, model: Model, batches: Sequence[Batch], combiner: Combiner, problems: Problems) -> None:
        self.model, self.combiner, self.problems = model, combiner, problems
        self.site = SiteLoads(model.site, combiner.book)
        self.travel = Travel(model, self.site)
        self.effects: list[Effects] = []
        self.outlines: dict[str, frame_trace.Frame] = {}
        asked = (batch for batch in batches if model.frames or model.load_path.order or is_storey(batch.rules))
        self.properties = Properties(list(asked), combiner.book.context)
        self._beams: dict[Element, BeamAnalysis] = {}
        for batch in (batch for batch in batches if any(element.beam for element in batch.elements)):
            self._beams |= dict.fromkeys(batch.elements, BeamAnalysis(batch, combiner, self.site))
        self._receivers = {transfer.receiver for transfer in model.load_path.transfers}

    def _received(self, element: Element) -> tuple[Element, list[Derivation]]:
        if Stop(element.id) not in self._receivers:
            return element, []
        loaded, behind = self.travel.onto(element)
        return loaded, [behind]

    def _element(self, element: Element) -> None:
        if element.loads and is_storey(element.rules):
            self._wall(element)
            return
        loaded, received = self._received(element)
        if loaded.beam:
            self.effects += (found := self._beams[element](element, loaded.beam, received))
            if found[0].reactions:
                self.travel.found[Stop(element.id)] = found[0].reactions
        elif loaded.loads:
            self.effects.append(DirectLoads(loaded, self.combiner, self.site, received).effects())

    def _wall(self, wall: Element) -> None:
        storey = Storey(wall, self.travel, self.properties)
        loaded, received = self._received(storey.with_single_forces())
        weight, behind = own_weight(wall, self.properties, self.combiner.book.actions.self_weight)
        loaded = replace(loaded, loads=(*loaded.loads, *weight))
        direct = DirectLoads(loaded, self.combiner, self.site, [*received, *behind, *opposed(loaded, self.site)])
        reactions = wall_reactions(wall, loaded.loads, direct.behind, self.properties, direct.site)
        self.travel.found[Stop(wall.id)] = reactions
        if loaded.loads:
            self.effects.append(replace(direct.effects(), facts=storey.facts(), reactions=reactions))

    def _frame(self, frame: Frame) -> None:
        from .frames.analysis import frame_effects  # it loads SciPy, which takes longer than a small audit

        received = list[Derivation]()
        if Stop(frame.id, True) in self._receivers:
            frame, *received = self.travel.onto_frame(frame)
        if found := frame_effects(frame, self.properties, self.combiner, self.site, received, self.problems):
            self.effects += found.effects
            self.outlines[frame.id] = found.outline
            if self._receivers:
                self.travel.found[Stop(frame.id, True)] = found.reactions()

    def run(self) -> None:
        loaded: dict[Stop, Element | Frame] = {Stop(e.id): e for e in self.model.elements if e.beam or e.loads}
        loaded |= {Stop(frame.id, True): frame for frame in self.model.frames}
        for done, stop in enumerate(dict.fromkeys([*self.model.load_path.order, *loaded])):
            advance("Analysing loads", done, len(loaded))
            if not self.travel.has_senders(stop):
                continue
            with self.problems.at((own := loaded[stop]).item.find(KEY).place):
                self._element(own) if isinstance(own, Element) else self._frame(own)


def _of_one_piece(element: Element, effects: Effects) -> Effects:
    """Forces that come from elsewhere are shared by the pieces in parallel. A beam has shared its loads already."""
    uses = element.rules.declared.uses
    if element.beam or FORCES not in effects.rows or not (count := element.values.get(uses.get("parallel", ""))):
        return effects
    rows, forces = effects.rows[FORCES], force_columns(element.rules.columns(FORCES))
    columns = {key: column / count.value if key in forces else column for key, column in rows.columns.items()}
    shared = replace(rows, columns=columns, needs=(*rows.needs, uses["pieces"]))
    return replace(effects, rows={**effects.rows, FORCES: shared})


def gather(model: Model, batches: Sequence[Batch], context: Context) -> Gathered:
    problems = Problems()
    combiner = Combiner(ActionBook(model.actions, context))
    analyses = _Analyses(model, batches, combiner, problems)
    analyses.run()
    sources = [*stated_effects(model, combiner.book), *table_effects(model, combiner, problems), *analyses.effects]
    sources += of_senders(model, analyses.properties)
    problems.raise_any()
    rules = {element.id: element.rules for element in model.elements}
    whole: dict[str, Effects] = {}
    for more in sources:
        name = more.element
        whole[name] = whole[name].plus(more, rules[name]) if name in whole else more.without_empty_sets()
    margins = Margins(model, analyses.travel.found, analyses.properties)
    whole = {e.id: margins.on(_of_one_piece(e, whole.get(e.id) or Effects(e.id, {}))) for e in model.elements}
    elements = [whole[element.id].told_to(element) for element in model.elements]
    whole |= {found.element: found for found in pass_along(elements, whole, context)}
    outlines = [analyses.outlines[frame.id] for frame in model.frames]
    load_path = analyses.travel.outline() if model.load_path.transfers else None
    return Gathered(with_repeats(batches, at_openings(batches, whole, context)), outlines, load_path)
