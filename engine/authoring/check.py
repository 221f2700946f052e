"""`kantava pack check`: all that loading checks, then the catalogues, the examples and the open parameters."""

from dataclasses import dataclass

from ..errors import InputError, Problems, Refusal
from ..model.inputs import InputReader, product_packs
from ..packs import spec
from ..packs.definitions import ROLES
from ..packs.load import Pack
from ..packs.national import annex_of, parameters, standings_in
from ..packs.rulebook import Rulebook
from ..reading.document import Item
from .books import every_kind, live, open_packs, top_pack
from .examples import Outcome, run_examples

STANDINGS = ("overridden", "overridden in part", "adopted", "unsettled", "not mentioned")


@dataclass
class Checked:
    pack: Pack
    outcome: Outcome
    standings: dict[str, list[str]]
    """Under an annex, the parameters that are overridden, adopted and so on."""


def standings(rulebook: Rulebook) -> dict[str, list[str]]:
    """A parameter may have several: overridden for some materials, say, and adopted for the rest."""
    found: dict[str, set[str]] = {standing: set() for standing in STANDINGS}
    names = parameters(rulebook.stack)
    if not annex_of(rulebook.stack):
        return {}
    for rules in every_kind(rulebook):
        national = standings_in(rulebook.stack, rulebook.lineage(rules.name))
        for symbol in rules.symbols.values():
            role, _, name = symbol.key.rpartition(":")
            if name not in names or (role and role not in ROLES) or (not role and symbol.is_input):
                continue
            if any(variant.pack != names[name] for variant in live(symbol)):
                found["overridden"].add(name)
            if (standing := national[name]).lack() or any(map(standing.recommends, live(symbol))):
                said = standing.stance and standing.stance.spec
                found["adopted" if isinstance(said, spec.Adoption) else "unsettled" if said else "not mentioned"].add(
                    name
                )
    found["overridden in part"] = partly = found["overridden"] & found["not mentioned"]
    found["overridden"], found["not mentioned"] = found["overridden"] - partly, found["not mentioned"] - partly
    return {standing: [name for name in names if name in has] for standing, has in found.items() if has}


def _check_catalogs(rulebook: Rulebook) -> None:
    """An audit reads only the rows that it uses."""
    problems = Problems()
    reader = InputReader(rulebook, problems)
    for catalog in rulebook.catalogs.values():
        declared = spec.Input(catalog=(catalog.name,))
        with problems.at(top_pack(rulebook).item.place):
            for entry in catalog.entries.values():
                place = next((cell.place for cell in entry.cells.values()), top_pack(rulebook).item.place)
                values = reader.read(catalog.name, Item(entry.name, place), declared)
                for item, beside in product_packs(values)[:1]:
                    with problems.at(item.place, item.shown):
                        brought = rulebook.with_packs([(item, beside)]).stack
                        if not any(pack.manifest.layer == "product" for pack in brought.packs):
                            raise Refusal("is not a product's pack", "write `layer: product` in its pack.yaml")
    problems.raise_any()


def check_pack(reference: str) -> Checked:
    rulebook = open_packs([reference], "PATH", check=True)
    if rulebook.idle:
        raise InputError(*(found.problem for found in rulebook.idle))
    _check_catalogs(rulebook)
    pack = top_pack(rulebook)
    return Checked(pack, run_examples(pack, rulebook), standings(rulebook))
