"""Mathematics as nested boxes, which print as MathML and as Typst, and the breaking of long lines."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Literal, NamedTuple

LINE = 37.0
"""The width that a line may have, in ems."""
BOXES_KEPT = 1 << 13
"""The size of a cache by box. The same symbols and numbers recur throughout a calculation."""
_SCRIPT = 0.72
_BREAKS = ("+", "−", "=", "≤", "<", "≥", ">")


class Box(NamedTuple):
    """A `fence` has its two brackets as its text. `cases` and `column` stack their parts."""

    kind: Literal[
        "symbol", "text", "number", "operator", "gap", "row", "fraction", "power", "root", "fence", "cases", "column"
    ]
    text: str = ""
    parts: tuple[Box, ...] = ()
    subscript: str = ""
    link: str = ""


Inline = list[str | Box]
"""Running text with mathematics in it."""
GAP, SPACE = Box("gap", "0.17"), Box("gap", "0.6")


def row(*parts: Box) -> Box:
    flat: tuple[Box, ...] = ()
    for part in parts:
        flat += part.parts if part.kind == "row" else (part,)
    return flat[0] if len(flat) == 1 else Box("row", "", flat)


def text(words: str) -> Box:
    return Box("text", words)


def operator(sign: str) -> Box:
    return Box("operator", sign)


def fenced(inner: Box, brackets: str = "()") -> Box:
    return Box("fence", brackets, (inner,))


def joined(parts: Iterable[Box], *between: Box) -> Box:
    return row(*[box for part in parts for box in (*between, part)][len(between) :])


def is_tall(box: Box) -> bool:
    return box.kind in ("fraction", "cases", "column") or any(map(is_tall, box.parts))


@lru_cache(BOXES_KEPT)
def width(box: Box) -> float:
    """An estimate in ems, a little on the wide side."""
    kind, letters, parts, subscript, _ = box
    inner = list(map(width, parts)) if parts else []
    match kind:
        case "symbol":
            return 0.7 * len(letters) + 0.5 * _SCRIPT * len(subscript)
        case "text" | "number":
            return sum(0.8 if letter in "mMNwW" else 0.28 if letter in ",.; il" else 0.5 for letter in letters)
        case "operator":
            return 0.75 if letters == "·" else 1.3
        case "gap":
            return float(letters)
        case "row":
            return sum(inner)
        case "power":
            return inner[0] + _SCRIPT * inner[1]
        case "fraction":
            return max(inner) + 0.3
    return max(inner) + 1.2


def _pieces(box: Box, limit: float) -> list[Box]:
    """The same mathematics as a sequence, which may break anywhere. What is too wide is unstacked."""
    if box.kind == "row":
        return [piece for part in box.parts for piece in _pieces(part, limit)]
    if width(box) <= limit or not box.parts:
        return [box]

    def bracketed(inner: Box, brackets: str = "()") -> list[Box]:
        return [text(brackets[0]), *_pieces(inner, limit), text(brackets[1])]

    def operand(inner: Box) -> list[Box]:
        return bracketed(inner) if inner.kind in ("row", "fraction") else _pieces(inner, limit)

    match box.kind:
        case "fraction":
            return [text("["), *operand(box.parts[0]), operator("/"), *operand(box.parts[1]), text("]")]
        case "root":
            return [text("√"), *bracketed(box.parts[0])]
        case "power":
            *first, last = _pieces(box.parts[0], limit)
            raised = Box("power", parts=(last, box.parts[1]))
            return [*first, raised] if width(raised) <= limit else [*first, last, operator("^"), *operand(box.parts[1])]
        case "fence":
            return bracketed(box.parts[0], box.text)
    return bracketed(joined(box.parts, text(";"), SPACE), "{}" if box.kind == "cases" else "[]")


def _broken(box: Box, limit: float) -> list[Box]:
    """A line ends before a plus or minus where it can, and else before any operator or after a space."""
    lines: list[Box] = []
    line: list[Box] = []
    for piece in _pieces(box, limit - 3):
        line.append(piece)
        while len(line) > 1 and sum(map(width, line)) > limit:
            places = [at for at in range(2, len(line)) if line[at].kind == "operator" or line[at - 1] == SPACE]
            best = [at for at in places if line[at].text in _BREAKS and sum(map(width, line[:at])) > limit / 3]
            at = (best or places or [len(line) - 1])[-1]
            lines.append(row(*line[:at]))
            line = [SPACE, SPACE, *line[at:]] if at > 2 else line[at:]
    return [*lines, row(*line)]


def lines(stages: Sequence[Box], limit: float) -> list[Box]:
    """Each stage of an equation follows the one before it on the same line, if all of it fits there."""
    found: list[Box] = []
    is_whole = False
    for stage in stages:
        if is_whole and width(found[-1]) + width(stage) <= limit:
            found[-1] = row(found[-1], stage)
        else:
            parts = [stage] if width(stage) <= limit else _broken(stage, limit)
            found += parts
            is_whole = len(parts) == 1
    return found


def plain(box: Box) -> str:
    """As one line of text, where there is too much of it to typeset."""
    parts = [plain(part) for part in box.parts]
    forms = {"fraction": "({})/({})", "power": "{}^{}", "root": "√({})"}
    if box.kind in forms:
        return forms[box.kind].format(*parts)
    if box.kind == "fence":
        return box.text[0] + parts[0] + box.text[1]
    if box.kind in ("cases", "column"):
        return "{" + "; ".join(parts) + "}"
    return "" if box.kind == "gap" else box.text + f"_{box.subscript}" * bool(box.subscript) + "".join(parts)
