"""Frames: the packs' stiffnesses and factors in, rows for each member and for the frame itself out."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple

import numpy as np
from threadpoolctl import ThreadpoolController

from ...errors import InputError, Problems
from ...evaluation.derive import Derivation, remarked
from ...evaluation.rows import RowSet
from ...mechanics.frames.bars import Bars
from ...model.frames.data import Feed, Frame
from ...model.frames.feeds import STABILITIES
from ...trace import Remark
from ...trace import frames as frame_trace
from ...words import word
from ...words.errors import message_in
from ..combinations import Combiner
from ..loads.areas import on_frame
from ..loads.sizes import SiteLoads
from ..properties import Properties, as_supplied
from ..reactions import Reactions
from ..rows import Effects
from .cases import UPRIGHT, Sets
from .delivery import deliver, source
from .feeds import feed_effects, feed_spots, unloaded_springs
from .forces import member_effects, member_spot
from .in_service.analysis import ServiceAnalysis
from .in_service.deflections import Deflections
from .in_service.floors import floor_facts
from .outline import member_outline, outline, support_spots
from .placing import Placing, Spot
from .solving import LoadedFrame
from .structure import Structure
from .supports import frame_reactions
from .ultimate import Ultimate, UltimateAnalysis


def _feed_spots(loaded: LoadedFrame, bars: Bars, feeds: Sequence[Feed]) -> dict[Hashable, Spot]:
    return {outlet: spot for feed in feeds for outlet, spot in feed_spots(loaded, bars, feed).items()}


def _equilibrium(loaded: LoadedFrame, analysis: UltimateAnalysis, anchors: Sequence[Feed]) -> Iterator[Effects]:
    found = loaded.combiner.equilibrium(loaded.actions)
    if not (len(found.factors) or found.doubts):
        return
    try:
        ultimate = analysis(found, lambda bars: _feed_spots(loaded, bars, anchors))
    except InputError as error:
        tips = Remark(
            symbol="loads", text=word("frame_tips", loaded.lang), hint=message_in(error.args[0].cause, loaded.lang)
        )
        found, none = replace(found, doubts=[remarked("missing", tips)]), Sets.of(0, [UPRIGHT], len(loaded.movable))
        ultimate = Ultimate(loaded.cases(found, none, [], "duration"), None, Placing(loaded.movable))
    for feed in anchors:
        yield from feed_effects(loaded, feed, ultimate)


def _stability(loaded: LoadedFrame, ultimate: Ultimate) -> Effects:
    """A row for each set of loads."""
    element, rows, cases = loaded.structure.properties.elements[loaded.frame.element], None, ultimate.cases
    where = source(loaded.lang, {"frame": loaded.frame.id})
    if solution := ultimate.solution:
        limits = ultimate.limit_factors()
        found = {"alpha_cr": np.array([one.of_any for one in solution.lowest]), "settles": np.isinf(limits) * 1.0}
        unaudited = np.isnan(ultimate.lengths.force).all(axis=(1, 2))  # no stated length could be held against a mode
        found["alpha_cr"][unaudited] = np.nan
        found["alpha_limit"] = np.where(np.isinf(limits), np.nan, limits)
        rows = RowSet(as_supplied(element, found), np.arange(len(limits)), None)
    return deliver(element, STABILITIES, cases, rows, where, expected=list(element.rules.columns(STABILITIES)))


class Analysed(NamedTuple):
    effects: list[Effects]
    outline: frame_trace.Frame
    reactions: Callable[[], Reactions]


def _analyse(loaded: LoadedFrame) -> Analysed:
    structure, lang, analysis = loaded.structure, loaded.lang, UltimateAnalysis(loaded)
    feeds = [feed for feed in loaded.frame.feeds if feed.columns]

    def spots(bars: Bars) -> dict[Hashable, Spot]:
        of_members = {index: member_spot(structure, bars, index) for index in range(len(structure.members))}
        return _feed_spots(loaded, bars, feeds) | support_spots(structure) | of_members

    ultimate = analysis(loaded.combiner.combinations(loaded.actions, "ultimate"), spots)
    effects, members = [_stability(loaded, ultimate)] if loaded.frame.element else [], []
    for index, (own, forces) in enumerate(member_effects(structure, ultimate, lang)):
        effects += [own] if own else []
        members.append(member_outline(structure, ultimate, index, forces))
    effects += [found for feed in feeds for found in feed_effects(loaded, feed, ultimate)]
    effects += unloaded_springs(structure, lang)
    if anchors := [feed for feed in feeds if structure.properties.elements[feed.id].rules.declared.anchors]:
        effects += _equilibrium(loaded, analysis, anchors)
    deflections = Deflections(structure, lang)
    if deflections.members or deflections.watched or deflections.heads:
        effects += deflections.effects(ServiceAnalysis(loaded, deflections.need_permanent)(deflections.spots))
    shown = outline(structure, ultimate, members, loaded.site, lang)
    return Analysed([*effects, *floor_facts(loaded)], shown, partial(frame_reactions, loaded, ultimate))


@cache
def _thread_pools() -> ThreadpoolController:
    """Finding them takes longer than the analysis of a small frame."""
    return ThreadpoolController()


def frame_effects(
    frame: Frame,
    properties: Properties,
    combiner: Combiner,
    site: SiteLoads,
    received: Sequence[Derivation],
    problems: Problems,
) -> Analysed | None:
    """Those on a frame, its members and the elements that it feeds. None if the frame has a mistake."""
    # The matrices are many and small, and then a second thread only slows the first.
    with problems.at(frame.item.find("id").place, frame.id), _thread_pools().limit(limits=1):
        before, structure = problems.count, Structure(frame, properties, problems)
        if problems.count == before:
            return _analyse(LoadedFrame(structure, combiner, on_frame(site, frame, properties.elements), received))
    return None
