"""Which symbols decided a formula's value, and on which rows.

As for values, each node becomes a function. A part in which nothing is ever passed over is just a list of its symbols.
"""

from collections.abc import Callable

import numpy as np

from .evaluate import InUnits, Scope, evaluate
from .functions import FUNCTIONS
from .tree import Call, Empirical, Node, Operation, symbols, walk
from .values import NO, YES, Value, anywhere, is_false, is_true, per_element

Reads = list[tuple[str, Value]]
_Reader = Callable[[Scope, Value, Reads], None]
_Parent = Operation | Call | Empirical
_Masks = Callable[[_Parent, Scope, Value], list[Value]]
"""From the mask on which a node is read to that of each operand."""


def reads(node: Node, scope: Scope, mask: Value) -> Reads:
    """Each symbol that decides the formula's value, with the part of `mask` on which it does.

    Where a condition is a vector, so is the mask: an entry that it passes over is not read.
    """
    found: Reads = []
    (node.reader or _reader(node))(scope, mask, found)
    return found


def narrowed(mask: Value, condition: Value) -> Value:
    """`mask` where a condition holds. A mask on the entries of some other vector stands for all of them."""
    if condition is YES or condition is NO:
        return mask if condition else NO
    if mask.ndim == condition.ndim == 2 and len(mask) != len(condition):
        mask = per_element(mask)
    return mask & condition


def _reader(node: Node) -> _Reader:
    if isinstance(node, _Parent) and (_masks_of(node) or any(map(_masks_of, walk(node)))):
        found = _operand_reader(node)
    else:
        found = _list_reader(symbols(node))
    object.__setattr__(node, "reader", found)
    return found


def _list_reader(names: tuple[str, ...]) -> _Reader:
    def read(_: Scope, mask: Value, found: Reads) -> None:
        for name in names:
            found.append((name, mask))

    return read


def _operand_reader(node: _Parent) -> _Reader:
    masks_of = _masks_of(node)

    def read(scope: Scope, mask: Value, found: Reads) -> None:
        masks = masks_of(node, scope, mask) if masks_of else [mask] * len(node.operands)
        inner = InUnits(scope, node) if isinstance(node, Empirical) else scope
        for operand, part in zip(node.operands, masks, strict=True):
            if part is mask or (part is not NO and anywhere(part)):
                (operand.reader or _reader(operand))(inner, part, found)

    return read


def _masks_of(node: Node) -> _Masks | None:
    """None where each operand is read just where the node is, entry by entry."""
    if isinstance(node, Operation):
        return _OPERATORS.get(node.operator)
    if not (isinstance(node, Call) and (function := FUNCTIONS.get(node.name))):
        return None
    if isinstance(function.run, np.ufunc) or (function.repeats and len(node.operands) > 1):
        return None
    return _CALLS.get(node.name, _whole)


def _whole(node: _Parent, _: Scope, mask: Value) -> list[Value]:
    """An entry of the result may depend on every entry of the operands."""
    return [per_element(mask)] * len(node.operands)


def _where_known(node: _Parent, scope: Scope, mask: Value) -> list[Value]:
    return [narrowed(mask, evaluate(node, scope))]


def _branches(node: _Parent, scope: Scope, mask: Value) -> list[Value]:
    condition = evaluate(node.operands[0], scope)
    return [mask, narrowed(mask, is_true(condition)), narrowed(mask, is_false(condition))]


def _settling(node: _Parent, scope: Scope, mask: Value) -> list[Value]:
    """Of `and` and `or`: the first operand that settles it, or all of them where none does."""
    settles = is_false if isinstance(node, Operation) and node.operator == "and" else is_true
    open_: Value = YES
    firsts = [NO] * len(node.operands)
    for index, operand in enumerate(node.operands):
        if (here := settles(evaluate(operand, scope))) is NO:
            continue
        firsts[index] = open_ & here
        if not anywhere(open_ := open_ & ~here):
            break
    return [narrowed(mask, first | open_) for first in firsts]


def _one_entry(node: _Parent, scope: Scope, mask: Value) -> list[Value]:
    vector, place = (evaluate(operand, scope) for operand in node.operands)
    masks = _whole(node, scope, mask)
    if vector.ndim == 2 and place.ndim < 2:
        masks[0] = masks[0] & (np.arange(1, len(vector) + 1)[:, None] == place)
    return masks


_OPERATORS: dict[str, _Masks] = {"if": _branches, "and": _settling, "or": _settling, "list": _whole}
_CALLS: dict[str, _Masks] = {"known": _where_known, "item": _one_entry}
