"""Counts the words of one part of a corpus. The same function runs in this process, in a pool and on Dask."""

import re
from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import IO, NamedTuple

from workbench.errors import FileError
from workbench.files.documents import document_kind
from workbench.files.limits import LONGEST_WORD
from workbench.files.text import stream_lines
from workbench.language import tr
from workbench.script.normalize import normalize
from workbench.script.tokens import WORD

#: Bytes in one part of a large file.
PART_SIZE = 32 << 20

_BLOCK = 1 << 18
#: Distinct strings between spaces that are held before they are cut into words. Numbers and addresses never repeat.
_MOST_CHUNKS = 400_000
_PLAIN = re.compile(f"[\u0621-\u063a\u0641-\u064a]{{1,{LONGEST_WORD}}}").fullmatch
_SPACE = re.compile(b"[ \t\r\n]")


class Part(NamedTuple):
    """The bytes ``start:end`` of a file, each limit moved on to the next space."""

    path: Path
    start: int
    end: int
    whole: bool


class Counted(NamedTuple):
    """The words of a part, or why it cannot be read."""

    part: Part
    words: dict[str, int]
    fault: str = ""


def count_words(lines: Iterable[str], on_block: Callable[[], object] = lambda: None) -> Counter[str]:
    """How often each word occurs, normalised but with its diacritics."""
    words: Counter[str] = Counter()
    chunks: Counter[str] = Counter()
    for block in _blocks(lines):
        chunks.update(block.split())
        if len(chunks) > _MOST_CHUNKS:
            _cut(chunks, words)
        on_block()
    _cut(chunks, words)
    return words


def _blocks(lines: Iterable[str]) -> Iterator[str]:
    block, size = [], 0
    for line in lines:
        block.append(line)
        size += len(line)
        if size > _BLOCK:
            yield "".join(block)
            block, size = [], 0
    yield "".join(block)


def _cut(chunks: Counter[str], words: Counter[str]) -> None:
    """Move the counts of chunks to the words in them. Splitting at spaces first is much faster than tokenising."""
    before = words.get
    for chunk, count in chunks.items():
        if _PLAIN(chunk):
            words[chunk] = before(chunk, 0) + count
        else:
            for word in map(type_of, WORD.findall(chunk)):
                words[word] = before(word, 0) + count
    chunks.clear()


def type_of(word: str) -> str:
    """The spelling under which a written word is counted."""
    return word if _PLAIN(word) else normalize(word[: 4 * LONGEST_WORD])[: LONGEST_WORD + 1]


def parts_of(path: Path, part_size: int = PART_SIZE) -> list[Part]:
    """A file in parts that can be counted apart. Documents, gzip and UTF-16 cannot be entered in the middle."""
    try:
        size = path.stat().st_size
        with path.open("rb") as file:
            start = file.read(4096)
    except OSError:
        size, start = 0, b""  # counting it will name the cause
    if size <= part_size or b"\0" in start or start.startswith(b"\x1f\x8b") or document_kind(start, path.name):
        return [Part(path, 0, size, True)]
    return [Part(path, at, min(at + part_size, size), False) for at in range(0, size, part_size)]


def count_part(part: Part, on_read: Callable[[int], object] = lambda done: None) -> Counted:
    """Count a part, telling ``on_read`` how many of its bytes are done."""
    try:
        with part.path.open("rb") as file:
            if part.whole:
                words = count_words(stream_lines(file), lambda: file.closed or on_read(file.tell()))
            else:
                start, end = _next_space(file, part.start) if part.start else 0, _next_space(file, part.end)
                file.seek(start)
                words = count_words(stream_lines(file.read(end - start)))
    except (FileError, OSError) as error:
        return Counted(part, {}, _located(part.path) or tr("Cannot read {path}: {error}", path=part.path, error=error))
    return Counted(part, dict(words))


def _next_space(file: IO[bytes], place: int) -> int:
    file.seek(place)
    while piece := file.read(1 << 16):
        if space := _SPACE.search(piece):
            return place + space.start()
        place += len(piece)
    return place


def _located(path: Path) -> str:
    """A file's fault with its name and line, which a part alone does not know."""
    try:
        deque(stream_lines(path), maxlen=0)
    except FileError as error:
        return error.message
    return ""
