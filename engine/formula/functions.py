"""The functions that formulas may call, each with the dimensions that it takes and gives."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import reduce

import numpy as np

from .layers import gamma_factors, run_after, run_before, run_sum
from .values import UNKNOWN, Value, doubted, is_false, is_known, is_true


@dataclass(frozen=True)
class Function:
    """`takes` and `gives` hold units, or `X` for any one dimension, `flag`, `angle` (or a plain number) and `any`.

    `gives` may also be `sqrt X`. With `repeats`, the last argument may be given again and again.
    """

    run: Callable[..., Value]
    takes: tuple[str, ...]
    gives: str
    repeats: bool = False


def as_vector(value: Value) -> Value:
    return value if value.ndim == 2 else np.reshape(value, (1, -1))


def _extreme(pick: np.ufunc) -> Callable[..., Value]:
    """Over several arguments, or over the entries of a single vector."""
    return lambda *values: reduce(pick, values) if len(values) > 1 else _reduced(pick.reduce(as_vector(values[0])))


def _reduced(value: Value) -> Value:
    return value[0] if value.shape == (1,) else value


def _item(vector: Value, position: Value) -> Value:
    """The entry at a position counted from 1; unknown where there is none."""
    vector = as_vector(vector)
    found: Value = UNKNOWN
    for index, entry in enumerate(vector, start=1):
        found = np.where(position == index, _reduced(entry), found)
    return found


def _settled(decides: Callable[[Value], Value], verdict: bool) -> Callable[[Value], Value]:
    def run(flags: Value) -> Value:
        if not flags.ndim:
            return doubted(is_true(flags), [flags])
        flags = as_vector(flags)
        otherwise = doubted(np.bool_(not verdict), [flags.sum(axis=0, dtype=float)])
        return _reduced(np.where(decides(flags).any(axis=0), verdict, otherwise))

    return run


def _log(function: np.ufunc) -> Callable[[Value], Value]:
    return lambda value: np.where(value > 0, function(value), UNKNOWN)


FUNCTIONS: dict[str, Function] = {
    "min": Function(_extreme(np.minimum), ("X",), "X", repeats=True),
    "max": Function(_extreme(np.maximum), ("X",), "X", repeats=True),
    "abs": Function(np.abs, ("X",), "X"),
    "sqrt": Function(np.sqrt, ("X",), "sqrt X"),
    "exp": Function(np.exp, ("",), ""),
    "ln": Function(_log(np.log), ("",), ""),
    "log10": Function(_log(np.log10), ("",), ""),
    "floor": Function(np.floor, ("",), ""),
    "ceil": Function(np.ceil, ("",), ""),
    **{name: Function(getattr(np, name), ("angle",), "") for name in ("sin", "cos", "tan")},
    **{name: Function(getattr(np, name), ("",), "") for name in ("sinh", "cosh", "tanh")},
    **{f"a{name}": Function(getattr(np, f"arc{name}"), ("",), "rad") for name in ("sin", "cos", "tan")},
    "known": Function(is_known, ("any",), "flag"),
    "sum": Function(lambda vector: _reduced(as_vector(vector).sum(axis=0)), ("X",), "X"),
    "cumsum": Function(lambda vector: as_vector(vector).cumsum(axis=0), ("X",), "X"),
    "reverse": Function(lambda vector: as_vector(vector)[::-1], ("X",), "X"),
    "item": Function(_item, ("X", ""), "X"),
    "count": Function(lambda vector: np.float64(len(as_vector(vector))), ("any",), ""),
    "position": Function(lambda vector: np.arange(1.0, len(as_vector(vector)) + 1)[:, None], ("any",), ""),
    "run_sum": Function(run_sum, ("X", "any"), "X"),
    "run_before": Function(run_before, ("X", "any"), "X"),
    "run_after": Function(run_after, ("X", "any"), "X"),
    "gamma_factors": Function(gamma_factors, ("MPa", "mm2/N", "mm"), ""),
    "any": Function(_settled(is_true, True), ("flag",), "flag"),
    "all": Function(_settled(is_false, False), ("flag",), "flag"),
}
