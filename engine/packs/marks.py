"""Which of a few marked symbols lie behind any other. It is asked of every check, so it must be quick."""

from collections.abc import Callable, Iterable, Sequence


class Marks:
    """Each marked key is one bit of a number, so those behind a symbol are the `or` of those behind what it reads."""

    def __init__(self, marked: Sequence[str], reads_of: Callable[[str], Iterable[str]]) -> None:
        self._bits, self._reads_of = {key: 1 << place for place, key in enumerate(marked)}, reads_of
        self._by_key: dict[str, int] = {}
        self._by_bits: dict[int, tuple[str, ...]] = {}

    def behind(self, keys: Iterable[str]) -> tuple[str, ...]:
        """The marked ones among some keys and all that they depend on."""
        if (bits := self._bits_behind(keys)) not in self._by_bits:
            self._by_bits[bits] = tuple(key for key, bit in self._bits.items() if bits & bit)
        return self._by_bits[bits]

    def _bits_behind(self, keys: Iterable[str]) -> int:
        bits, known = 0, self._by_key
        for key in keys:
            if key not in known:
                known[key] = self._bits.get(key, 0) | self._bits_behind(self._reads_of(key))
            bits |= known[key]
        return bits
