"""Symbols, numbers and units in mathematical notation."""

import math
import re
import unicodedata
from functools import lru_cache

from ...trace import Shown, wording
from ...words import choice, word
from ..styles import styles
from .boxes import BOXES_KEPT, GAP, SPACE, Box, fenced, joined, operator, row, text

_GREEK = {
    spell(unicodedata.name(letter).split()[-1].replace("LAMDA", "LAMBDA")): change(letter)
    for letter in "αβγδεζηθικλμνξπρστυφχψω"
    for spell, change in ((str.lower, str.lower), (str.capitalize, str.upper))
}
_LETTERS = re.compile(r"[^\W\d]|[A-Z]{2}")
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_POWER = re.compile(r"(?<=[A-Za-z])\^?(-?\d)")
_THOUSANDS = re.compile(r"(?<=\d)(?=(?:\d{3})+$)")


@lru_cache(maxsize=4096)
def symbol(name: str) -> Box:
    """The first word is the letter and the rest its subscript, which ends with the owner of a field.

    A name that starts with no such letter stays as the model writes it.
    """
    *owners, field = str(styles()["notation"].get(name, name)).split(".")
    head, *rest = field.split("_")
    if rest and rest[0].isdigit():
        head = styles()["heads"].get(head, head)
    if len(rest) == 2 and rest[0].isupper() and len(head) > 2 and head not in _GREEK and rest[1] in styles()["endings"]:
        head, rest = styles()["endings"][rest[1]], [head, *rest]
    if head not in _GREEK and not _LETTERS.fullmatch(head):
        return Box("text", name)
    return Box(
        "symbol", _GREEK.get(head, head), subscript=",".join(_GREEK.get(part, part) for part in (*rest, *owners))
    )


def is_own(name: str) -> bool:
    """Whether a reader can tell the model's key from the symbol's notation."""
    return name not in styles()["notation"] and "." not in name


def _spelt(unit: str) -> str:
    unit = re.sub(r"^1/([A-Za-z]+)$", r"\1-1", unit)
    return "°" if unit == "deg" else unit.replace("*", "·").replace(" ", "·")


def unit_text(unit: str) -> str:
    return _POWER.sub(lambda match: match[1].translate(_RAISED), _spelt(unit))


def with_unit(value: Box, unit: str) -> Box:
    if not unit:
        return value
    *powers, last = _POWER.split(_spelt(unit))
    raised = [
        Box("power", parts=(text(base), Box("number", power.replace("-", "−"))))
        for base, power in zip(powers[::2], powers[1::2], strict=True)
    ]
    return row(value, *[GAP] * (unit != "deg"), *raised, *[text(last)] * bool(last))


def number(value: float, lang: str, digits: int = wording.DIGITS) -> Box:
    """A very large or small one gets a power of a thousand."""
    sign, size = "−" * (value < 0), float(f"{abs(value):.{digits}g}")
    if size and not 1e-3 <= size < 1e6:
        power = 3 * math.floor(math.log10(size) / 3)
        ten = Box("power", parts=(Box("number", "10"), Box("number", str(power).replace("-", "−"))))
        leading = float(f"{size:.{digits}e}".split("e")[0]) * 10 ** (math.floor(math.log10(size)) - power)
        return row(Box("number", sign + wording.number(leading, lang, digits)), operator("·"), ten)
    figures = wording.number(abs(value), lang, digits)
    return Box("number", sign + (_THOUSANDS.sub("\u00a0", figures) if size >= 1e4 and figures.isdigit() else figures))


def plain_value(value: Shown, lang: str) -> str:
    """Text and flags, in words."""
    if isinstance(value, list):
        entries = ["–" if entry is None else plain_value(entry, lang) for entry in value]
        return word("separator", lang).join(entries if len(set(entries)) > 1 else entries[:1])
    if isinstance(value, bool):
        return word("yes" if value else "no", lang)
    return choice(value, lang) if isinstance(value, str) else wording.quantity(value, "", lang)


def quantity(value: Shown, unit: str, lang: str, digits: int = wording.DIGITS) -> Box:
    if isinstance(value, list):
        entries = (text("–") if entry is None else quantity(entry, "", lang) for entry in wording.denoised(value))
        return with_unit(fenced(joined(entries, text(word("separator", lang).strip()), SPACE), "[]"), unit)
    return _measure(value, unit, lang, digits) if isinstance(value, float) else text(plain_value(value, lang))


@lru_cache(BOXES_KEPT)
def _measure(value: float, unit: str, lang: str, digits: int) -> Box:
    """A value stands in every formula that reads it."""
    return with_unit(number(value, lang, digits), unit)
