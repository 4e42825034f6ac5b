"""The profile of a corpus: how often each word occurs. Its size follows the vocabulary, not the corpus."""

import os
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

import pandas as pd

from workbench.corpus.counting import PART_SIZE, Counted, Part, count_part, count_words, parts_of, type_of
from workbench.corpus.texts import Text, documents, file_stem, files_of, name_of
from workbench.corpus.workers import check_workers, shared_out
from workbench.errors import FileError, Problem, WorkbenchError
from workbench.files.records import whole_number
from workbench.files.table import read_table, write_table
from workbench.language import tr
from workbench.results import as_html
from workbench.script.normalize import bare
from workbench.script.tokens import WORD

#: Is told the bytes read so far, and the bytes in all.
OnProgress = Callable[[int, int], object]

#: The folder of saved profiles, in reports/.
PROFILES = "profiles"

_COLUMNS = ("word", "count")
_MOST_WORKERS = 8


@dataclass(frozen=True)
class Profile:
    """Counts of words, normalised but with their diacritics. ``skipped`` says what could not be read."""

    counts: Mapping[str, int] = field(repr=False)
    name: str = "text"
    skipped: Sequence[str] = ()

    @cached_property
    def total(self) -> int:
        """The number of running words."""
        return sum(self.counts.values())

    @cached_property
    def letters(self) -> dict[str, int]:
        """The counts without regard to diacritics."""
        merged: dict[str, int] = {}
        for word, count in zip(bare("\n".join(self.counts)).split("\n"), self.counts.values(), strict=False):
            merged[word] = merged.get(word, 0) + count
        return merged

    def checked(self) -> "Profile":
        """The profile itself, if it has any word."""
        if not self.total:
            raise WorkbenchError(tr("The text has no Arabic words. Give a text in Arabic script."))
        return self

    def describe(self) -> str:
        """Its size in one line."""
        return tr(
            "{name}: {total:,} words, {distinct:,} distinct.",
            name=self.name,
            total=self.total,
            distinct=len(self.counts),
        )

    def _repr_html_(self) -> str:
        return as_html(self.describe(), self.to_frame()[:10])

    def path_in(self, reports: Path) -> Path:
        """Where a workspace keeps it."""
        return reports / PROFILES / f"{file_stem(self.name)}.csv"

    def to_frame(self) -> pd.DataFrame:
        """The words, the commonest first."""
        return pd.DataFrame(self._ranked(), columns=list(_COLUMNS))

    def save(self, path: Path, least: int = 1) -> Path:
        """Write the words seen at least ``least`` times as CSV."""
        write_table(path, _COLUMNS, ({"word": word, "count": n} for word, n in self._ranked() if n >= least))
        return path

    def _ranked(self) -> list[tuple[str, int]]:
        return sorted(self.counts.items(), key=lambda item: (-item[1], item[0]))


def read_profile(path: Path) -> Profile:
    """A saved profile, or any table with the columns word and count."""
    table = read_table(path, _COLUMNS)
    counts: Counter[str] = Counter()
    skipped = list[str](problem.text for problem in table.problems)
    for row in table.rows:
        if (count := whole_number(row["count"])) is not None and WORD.fullmatch(row["word"]):
            counts[type_of(row["word"])] += count
        else:
            skipped.append(Problem(path, row.line, tr("a row needs one Arabic word and a whole number")).text)
    return Profile(+counts, name_of(path), skipped)


def general_profile() -> Profile:
    """Occurrences per billion words of general written Arabic, from ``wordfreq``."""
    from wordfreq import get_frequency_dict

    shares = get_frequency_dict("ar").items()
    return Profile({word: round(share * 1e9) for word, share in shares if WORD.fullmatch(word)}, "wordfreq")


def profile_corpus(
    text: Text,
    *,
    workers: int | None = 1,
    scheduler: str | None = None,
    on_progress: OnProgress = lambda done, total: None,
    part_size: int = PART_SIZE,
) -> Profile:
    """Count the words of a ``text`` in one pass. A string is the text itself; a Path names a file or a folder.

    The work is shared among ``workers`` processes (None: one for each core), or on a Dask ``scheduler``, in parts of
    ``part_size`` bytes. ``on_progress`` is called with the bytes that are done and their total.

    >>> ws.coverage(profile_corpus("في البيت")).share()
    1.0
    """
    check_workers(workers)
    if isinstance(text, str):
        return Profile(count_words(next(documents(text))[1]))
    files = files_of(text)
    parts = [part for path in files for part in parts_of(path, part_size)]
    size, done = sum(part.end - part.start for part in parts), 0
    counts: Counter[str] = Counter()
    faults: dict[Path, str] = {}

    def count_here(part: Part) -> Counted:
        return count_part(part, lambda read: on_progress(done + read, size))

    workers = min(workers or min(os.cpu_count() or 1, _MOST_WORKERS), len(parts), -(-size // part_size))
    count: Callable[[Part], Counted] = count_part if scheduler or workers > 1 else count_here
    for part, words, fault in shared_out(count, parts, workers, scheduler):
        if fault and files[part.path]:
            raise FileError(fault)
        if fault:
            faults[part.path] = fault
        counts.update(words)
        done += part.end - part.start
        on_progress(done, size)
    if faults and not counts:
        raise FileError(min(faults.values()))
    return Profile(counts, name_of(text), sorted(faults.values()))
