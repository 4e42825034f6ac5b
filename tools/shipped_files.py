"""Reads and writes the files of lexicon/shipped/ in their standard form: by part of speech, in alphabetical order."""

from collections import defaultdict
from collections.abc import Iterable, Mapping

from workbench.files.table import Row, write_table
from workbench.inflection.codes import part_of_speech
from workbench.lexicon.rows import COLUMNS, read_lexicon_table
from workbench.lexicon.shipped import CORE, LESSER_SENSE, entry_files
from workbench.resources import ENTRIES
from workbench.script.normalize import bare

_FILES = {"N": "nouns", "A": "adjectives", "V": "verbs", "NPr": "names", "TERM": "terms"}


def file_of(code: str) -> str:
    return f"{_FILES.get(part_of_speech(code), 'function-words')}.csv"


def alphabetical(row: Mapping[str, str]) -> tuple[str, str]:
    return bare(row["lemma"]), row["lemma"]


def shipped_rows() -> list[Row]:
    """The rows of all the files of entries, as they are written."""
    return [row for path in entry_files() for row in read_lexicon_table(path).rows]


def write_shipped(rows: Iterable[Mapping[str, str]]) -> None:
    """The rows of one lemma keep their order. A file has only the columns that it uses."""
    files = defaultdict(list)
    for row in sorted(rows, key=alphabetical):
        files[file_of(row["code"])].append(row)
    for name, its_rows in files.items():
        columns = [column for column in (*COLUMNS, CORE, LESSER_SENSE) if any(row.get(column) for row in its_rows)]
        write_table(ENTRIES / name, columns, its_rows)
