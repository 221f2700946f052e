"""The bytes of a user's file, and their decoding."""

import codecs
import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from ..errors import InputError, Place, Problem

_UTF8_LETTER = re.compile(rb"\xc3[\x80-\xbf]|\xc2[\xa0-\xbf]|\xe2[\x80-\x88][\x80-\xbf]")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


_read: ContextVar[set[Path] | None] = ContextVar("read", default=None)


@contextmanager
def paths_read() -> Iterator[set[Path]]:
    """Gathers every file and folder that the block reads, or tries to."""
    token = _read.set(paths := set[Path]())
    try:
        yield paths
    finally:
        _read.reset(token)


def note_read(path: Path) -> None:
    if (paths := _read.get()) is not None:
        paths.add(path)


def read_bytes(path: Path, limit: int) -> bytes:
    note_read(path)
    try:
        with path.open("rb") as stream:
            size = path.stat().st_size  # which is 0 for a pipe
            content = stream.read((size or limit) + 1) if size <= limit else b""
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(Problem(Place(str(path)), f"cannot be read: {cause}")) from None
    if max(size, len(content)) > limit:
        raise InputError(Problem(Place(str(path)), f"is larger than the limit of {limit >> 20} MB"))
    return content


def encodings(content: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return (encoding,)
    head = content[:400]
    if head.count(0) > len(head) // 4:
        return ("utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be",)
    return ("utf-8", "cp1252")


def decode(content: bytes, file: str) -> str:
    """UTF-8, UTF-16 or UTF-32, with or without a mark; else Windows-1252."""
    line = 1
    for encoding in encodings(content):
        if encoding == "cp1252" and _UTF8_LETTER.search(content):
            break  # UTF-8 with a stray byte, which Windows-1252 would garble throughout
        try:
            return unicodedata.normalize("NFC", content.decode(encoding))
        except UnicodeDecodeError as error:
            line = content.count(b"\n", 0, error.start) + 1
    raise InputError(Problem(Place(file, line), "is not text in a known encoding", hint="save the file as UTF-8"))


def to_utf8(content: bytes, file: str) -> bytes:
    return content if content.isascii() and 0 not in content[:400] else decode(content, file).encode()
