"""The values that belong to the model as a whole, and the claims on them."""

from .. import trace
from ..evaluation.batch import Batch
from ..evaluation.derive import Context, deriver_of, of_whole
from ..formula.values import has_unknown
from ..model.data import Element, Origin
from ..packs.rulebook import SITE
from .claims import judge


def judge_site(site: Element, context: Context, *, in_full: bool = False) -> trace.Site:
    """The steps hold every value that follows from what the model states of the site and building.

    Those that the packs show on request are left to the elements that use them, unless it is to be `in_full`.
    The remarks are those of the claimed and given values. An element has its own for the values that it uses.
    """
    rows, rules = Batch([site]).single_rows, site.rules
    stated = {key for key, datum in site.values.items() if datum.origin is Origin.INPUT and "." in key}
    claims = site.claims.get(SITE, {})
    following = [
        key
        for key, symbol in rules.symbols.items()
        if symbol.variants
        and ":" not in key
        and (in_full or not rules.is_on_request(key))
        and not stated.isdisjoint(rules.ordered(key))
        and not has_unknown(rows.value(key))
    ]
    steps = deriver_of(rows, [*following, *claims, *site.given], context)[0].steps()
    remarks = deriver_of(rows, [*claims, *site.given], context)[0].remarks
    return {"steps": steps, "claims": judge(claims, rows, 0, None, computed=True), **of_whole(remarks)}
