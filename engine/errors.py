"""Bad input: what is wrong, and where."""

import difflib
from collections.abc import Iterable, Iterator, Mapping
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass
from types import MappingProxyType
from typing import NamedTuple

from .characters import printable

LONGEST_VALUE = 120
_NEAR = 0.62


class Place(NamedTuple):
    """A position in a user's file. A mapping passed from Python has no lines."""

    file: str
    line: int | None = None
    key: str = ""

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"


class Worded(str):
    """A pack's text that remembers its other languages, so that an error can be shown in any of them."""

    words: Mapping[str, str]


@dataclass(frozen=True)
class Problem:
    place: Place
    cause: str
    value: str | None = None
    hint: str = ""
    hint_label: str = "hint"

    def __str__(self) -> str:
        subject = self.place.key
        if self.value is not None:
            shown = self.value if len(self.value) <= LONGEST_VALUE else self.value[:LONGEST_VALUE] + "..."
            subject = f"{subject} = {shown!r}" if subject else repr(shown)
        line = ": ".join(part for part in (str(self.place), subject, self.cause) if part)
        return printable(line) + (f"\n  {self.hint_label}: {printable(self.hint)}" if self.hint else "")


class InputError(Exception):
    """A model or pack cannot be used. The message lists every problem with its file and line."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self._problems = problems

    def __str__(self) -> str:
        return "\n".join(map(str, self._problems))


class Refusal(ValueError):
    """A value is unusable. The caller knows where it stands, and turns this into a `Problem`."""

    def __init__(self, cause: str, hint: str = "") -> None:
        super().__init__(cause)
        self.cause, self.hint = cause, hint


@contextmanager
def located(place: Place, value: str | None = None) -> Iterator[None]:
    """Turn a refusal raised in the block into an error at a place. Unlike `Problems.at`, this does not carry on."""
    try:
        yield
    except Refusal as refusal:
        raise InputError(Problem(place, refusal.cause, value, refusal.hint)) from None


class Problems:
    """Gathers problems, so that all those of a file are reported together."""

    def __init__(self) -> None:
        self._found: dict[Problem, None] = {}
        self.count = 0

    def add(self, place: Place, cause: str, value: str | None = None, hint: str = "") -> None:
        self._found[Problem(place, cause, value, hint)] = None
        self.count += 1

    def extend(self, other: "Problems") -> None:
        self._found |= other._found
        self.count += other.count

    def at(self, place: Place, value: str | None = None) -> AbstractContextManager[None]:
        """Record a refusal raised in the block, and carry on after it."""
        return _Recording(self, place, value)

    def raise_any(self) -> None:
        if self._found:
            raise InputError(*sorted(self._found, key=lambda p: (p.place.file, p.place.line or 0)))


class _Recording(NamedTuple):
    problems: Problems
    place: Place
    value: str | None

    def __enter__(self) -> None:
        pass

    def __exit__(self, _kind: object, error: BaseException | None, _traceback: object) -> bool:
        if isinstance(error, Refusal):
            self.problems.add(self.place, error.cause, self.value, error.hint)
        elif isinstance(error, InputError):
            self.problems._found.update(dict.fromkeys(error._problems))
            self.problems.count += 1
        else:
            return False
        return True


def _may_mean(word: str, option: str) -> bool:
    """A symbol's own letter is no slip: `M_d` is some moment, and never `f_m_d`."""
    return word[1:2] != "_" or option[:2] in (word[:2], word[0]) or option.replace("_", "") == word.replace("_", "")


def suggest(word: str, options: Iterable[str], meanings: Mapping[str, str] = MappingProxyType({})) -> str:
    """A spelling hint, or else the options themselves. Of options that are equally near, the first is named.

    `meanings` holds other words for some options, in lower case.
    """
    known, word = {option.casefold(): option for option in options}, word.casefold()[:80]
    matcher, nearness = difflib.SequenceMatcher(b=word), {}
    for folded, option in known.items():
        matcher.set_seq1(folded)
        if _may_mean(word, folded) and matcher.quick_ratio() >= _NEAR and (ratio := matcher.ratio()) >= _NEAR:
            nearness[option] = ratio
    if meant := meanings.get(word) or max(nearness, key=nearness.__getitem__, default=None):
        return f"did you mean {meant!r}?"
    shown = [option for folded, option in known.items() if folded.endswith(f"_{word}")] or list(known.values())
    return "use one of: " + ", ".join(shown[:30]) + (", ..." if len(shown) > 30 else "") if shown else ""
