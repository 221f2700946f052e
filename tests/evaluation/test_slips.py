"""A slip of 1000 in any one quantity of an example never turns a failing element into a passing one.

The examples are overloaded first, so that their elements fail. A seeded sample of the slips is tried, and all of them
if KANTAVA_ALL_SLIPS is set.
"""

import copy
import json
import os
import random
import re

import kantava
from kantava.model.read import read_model
from kantava.reading.quantities import parse_quantity
from kantava.verdicts.run import verdicts_of
from support import EXAMPLES, parsed

QUANTITY = re.compile(r"(-?\d[\d.e]*) ([A-Za-z][\w/]*)")
OVERLOAD, SAMPLE = 4, 12
PLAUSIBLE = {
    # By key, as an engineer would judge it. A design force or a coordinate of any size may be real.
    "line|q": ("0.02 kN/m", "2000 kN/m"),
    "area": ("0.02 kN/m2", "100 kN/m2"),
    "point|axial|F|N": ("0.1 kN", "20000 kN"),
    "span|length|height|buckling_length_[yz]|lateral_buckling_length": ("0.1 m", "100 m"),
    "b|h|t|support_length": ("0.8 mm", "6 m"),
    "A": ("20 mm2", "2 m2"),
    "I_[yz]|I_tor": ("10 mm4", "1 m4"),
}


def quantities(node, path=()):
    """The path and the match of each quantity but the claims."""
    if isinstance(node, dict | list):
        for key, value in node.items() if isinstance(node, dict) else enumerate(node):
            yield from () if key == "claims" else quantities(value, (*path, key))
    elif isinstance(node, str) and (match := QUANTITY.fullmatch(node)):
        yield path, match


def scale(model, path, match, factor):
    for key in path[:-1]:
        model = model[key]
    model[path[-1]] = f"{float(match[1]) * factor:.12g} {match[2]}"
    return model[path[-1]]


def is_plausible(path, text):
    if "forces" in path or "nodes" in path:
        return True
    name = next(key for key in reversed(path) if isinstance(key, str))
    size = abs(parse_quantity(text).value)
    return any(
        re.fullmatch(keys, name) and parse_quantity(low).value <= size <= parse_quantity(high).value
        for keys, (low, high) in PLAUSIBLE.items()
    )


def overloaded(example):
    model = json.loads(json.dumps(parsed(example.read_text(encoding="utf-8"))))
    for table in model.get("tables", []):
        table["file"] = str(EXAMPLES / table["file"])
    for path, match in list(quantities(model)):
        if {"forces", "loads", "ground_snow"} & set(path) and "N" in match[2]:
            scale(model, path, match, OVERLOAD)
    return model


def statuses(model, names=None):
    try:
        read = read_model(model)
        judged = verdicts_of(read, {element.id for element in read.elements} if names is None else names)
    except kantava.InputError:
        return {}
    return {name: element["status"] for name, element in judged.items()}


def concerned(model, path, names):
    """Of some elements, those that a slip can reach: all, unless it is in one that stands alone."""
    if path[0] != "elements" or "frames" in model or "tables" in model:
        return names
    own, others = (
        texts_in([e for at, e in enumerate(model["elements"]) if (at == path[1]) is wanted]) for wanted in (True, False)
    )
    ids = {element["id"] for element in model["elements"]}
    return names if own & others & ids else names & {model["elements"][path[1]]["id"]}


def texts_in(node):
    return set(re.findall(r'"([^"]*)"', json.dumps(node)))


def flips(example):
    model = overloaded(example)
    before = statuses(model)
    assert before
    failing = {name for name, status in before.items() if status == "fail"}
    slips = [(path, match, factor) for path, match in quantities(model) if float(match[1]) for factor in (1e3, 1e-3)]
    if not os.environ.get("KANTAVA_ALL_SLIPS"):
        slips = random.Random(example.name).sample(slips, min(len(slips), SAMPLE // (4 if "frames" in model else 1)))
    for path, match, factor in slips:
        slipped = copy.deepcopy(model)
        if not is_plausible(path, text := scale(slipped, path, match, factor)):
            after = statuses(slipped, names) if (names := concerned(model, path, failing)) else {}
            if passing := [name for name, status in after.items() if status in ("pass", "waived")]:
                yield f"{'.'.join(map(str, path))} = {text}: {passing}"


def test_no_slip_turns_a_failure_into_a_pass(example_name):
    assert list(flips(EXAMPLES / f"{example_name}.yaml")) == []
