"""How values are held while formulas run.

Everything is float64, and NaN means unknown. A condition is a boolean array where it is wholly known,
and otherwise 1, 0 or NaN. Text is a code from one shared list. A value has no axis (the same everywhere),
one axis (per element or row), or two: the entries of a vector, such as layers, and then the elements.
"""

import math
import threading
from collections.abc import Sequence
from typing import Any

import numpy as np

Value = Any
"""A NumPy scalar or array."""

UNKNOWN = np.float64("nan")
YES, NO = np.True_, np.False_
"""NumPy has one object for each, so a condition without an axis can be told by `is`."""
FLAG = np.dtype(bool)
MANY = 4096
"""Above this many rows, the work on the arrays outweighs that of Python."""
_SELDOM = 0.05
_codes: dict[str, float] = {}
_texts: list[str] = []
_lock = threading.Lock()


def text_code(text: str) -> float:
    if text not in _codes:
        with _lock:
            _texts.append(text)
            _codes.setdefault(text, float(len(_texts)))
    return _codes[text]


def code_text(code: float) -> str:
    return _texts[int(code) - 1]


def anywhere(mask: Value) -> bool:
    """`mask.any()`, which takes several times as long on the few values of a small model."""
    return bool(np.count_nonzero(mask) if mask.ndim else mask)


def everywhere(mask: Value) -> bool:
    """`mask.all()`, likewise."""
    return bool(np.count_nonzero(mask) == mask.size if mask.ndim else mask)


def is_true(condition: Value) -> Value:
    return condition if condition is YES or condition is NO or condition.dtype == FLAG else condition == 1


def is_false(condition: Value) -> Value:
    if condition is YES or condition is NO:
        return NO if condition else YES
    return ~condition if condition.dtype == FLAG else condition == 0


def has_unknown(value: Value) -> bool:
    if not value.ndim:
        return math.isnan(value)
    return value.dtype != FLAG and math.isnan(value.item(value.argmax()))  # an unknown counts as the largest


def is_known(value: Value) -> Value:
    return value == value if value.ndim else NO if math.isnan(value) else YES


def doubted(condition: Value, operands: Sequence[Value]) -> Value:
    """`condition`, made unknown wherever an operand is."""
    for operand in operands:
        if has_unknown(operand):
            condition = np.where(np.isnan(operand), UNKNOWN, condition) if operand.ndim or condition.ndim else UNKNOWN
    return condition


def per_element(mask: Value) -> Value:
    """True where any entry of a vector is."""
    return np.logical_or.reduce(mask) if mask.ndim == 2 else mask


def collapse(value: Value) -> Value:
    """Drop the element axis of a value that is the same everywhere, so that later work on it is scalar."""
    if value.ndim != 1 or not (size := value.size):
        return value
    first = value[0]
    if size == 1 or (everywhere(value == first) if first == value[-1] else first != first and np.isnan(value).all()):
        return first
    return value


def stretched(value: Value, size: int) -> Value:
    """With an entry for each of so many elements or rows."""
    if not value.ndim and size < MANY:
        return value.repeat(size)
    return value if value.shape == (size,) else np.broadcast_to(value, size)


def select(mask: Value, first: Value, second: Value) -> Value:
    """`np.where`, which on many rows is slow if the mask changes at random, and wasteful if it seldom does."""
    fitting = ((), mask.shape)
    are_numbers = mask.size >= MANY and mask.ndim == 1 and first.dtype == second.dtype == float
    if not (are_numbers and first.shape in fitting and second.shape in fitting):
        return np.where(mask, first, second)
    share = np.count_nonzero(mask) / mask.size
    if not _SELDOM < share < 1 - _SELDOM:
        usual, other, is_other = (first, second, ~mask) if share > _SELDOM else (second, first, mask)
        picked, rows = np.full(mask.size, usual), is_other.nonzero()
        picked[rows] = other[rows] if other.ndim else other
        return picked
    if not second.ndim and not second.view(np.int64):  # it is zero
        return (first.view(np.int64) * mask).view(float)
    bits = (first.view(np.int64) ^ second.view(np.int64)) * mask
    bits ^= second.view(np.int64)
    return bits.view(float)
