"""Records what has changed since the last release, so that users' corrections and copies follow it.

python -m tools.release CLONE_OF_THE_LAST_RELEASE
"""

import sys
from collections import defaultdict
from collections.abc import Iterable, Mapping
from pathlib import Path

from tools.shipped_files import shipped_rows, write_shipped
from workbench.files.table import read_table, write_table
from workbench.lexicon import moved
from workbench.lexicon.entry import Entry
from workbench.lexicon.index import Key
from workbench.lexicon.rows import read_entries, read_lexicon_table
from workbench.lexicon.shipped import entry_files, shipped_entries
from workbench.resources import RECORDS, SHIPPED


def _word(lemma: str, entry: Entry) -> tuple[str, str]:
    """Nouns and adjectives count as one class."""
    return lemma, "N" if entry.pos == "A" else entry.pos


def _plural(entry: Entry) -> str:
    """A noun's plural pattern, or the vowels of a verb's."""
    if entry.pos == "V":
        return entry.verb_code.pattern
    return entry.noun_code.plural if entry.has_broken_plural else ""


def moves(before: Iterable[Entry], after: Iterable[Entry], respelled: Mapping[str, str]) -> dict[Key, list[Key]]:
    """The heirs of each entry that is gone. An entry that stood beside it before is no heir.

    An entry with a plural pattern goes on in those with that pattern, and any other in those without one. A lemma's
    only entry stood for the whole word, and goes on in all that are new.
    """
    old: dict[tuple[str, str], list[Entry]] = defaultdict(list)
    new: dict[tuple[str, str], list[Entry]] = defaultdict(list)
    for entries, words in (before, old), (after, new):
        for entry in entries:
            words[_word(entry.lemma, entry)].append(entry)
    old_keys = {entry.key for entries in old.values() for entry in entries}
    found = {}
    for word, entries in old.items():
        kept = {entry.key for entry in new.get(word, ())}
        successors = new.get(word) or new.get(_word(respelled.get(word[0], ""), entries[0]), [])
        fresh = [entry for entry in successors if entry.key not in old_keys]
        for entry in entries:
            same = [heir.key for heir in fresh if len(entries) == 1 or _plural(heir) == _plural(entry)]
            if same and entry.key not in kept:
                found[entry.key] = same
    return found


def record_moves(found: Mapping[Key, list[Key]], present: set[Key]) -> None:
    """Add to moved.csv. Earlier moves are carried on to today's entries."""
    carried = {key: [now for heir in heirs for now in found.get(heir, [heir])] for key, heirs in moved.moves().items()}
    rows = []
    for (lemma, code), heirs in sorted((carried | dict(found)).items()):
        names = [new if word == lemma else f"{word}={new}" for word, new in heirs if (word, new) in present]
        if names and (lemma, code) not in present:
            rows.append({"lemma": lemma, "code": code, "now": " ".join(dict.fromkeys(names))})
    write_table(moved.MOVED_FILE, ("lemma", "code", "now"), rows)
    moved.moves.cache_clear()


def pass_on_guids(before: Iterable[Entry]) -> None:
    """Give each recoded entry the guid that it had, by which FieldWorks and the history know it."""
    guids = {moved.successor(entry.key): entry.guid for entry in before if entry.key in moved.moves()}
    rows = list(shipped_rows())
    for row in rows:
        row["wb_id"] = row.get("wb_id") or guids.get((row["lemma"], row["code"]), "")
    write_shipped(rows)


def record_classes(released: Path) -> None:
    """Add a release's class tables to classes/former/."""
    for path in sorted(released.glob("*.csv")):
        former = SHIPPED / "classes" / "former" / path.name
        tables = [read_table(file) for file in (former, path) if file.is_file()]
        columns = list(dict.fromkeys(column for table in tables for column in table.columns))
        rows = {tuple(row.get(column, "") for column in columns): row for table in tables for row in table.rows}
        write_table(former, columns, rows.values())


def main(last_release: Path) -> None:
    paths = [last_release / path.relative_to(SHIPPED) for path in entry_files()]
    before = [entry for path in paths if path.is_file() for entry in read_entries(read_lexicon_table(path))[0]]
    after = shipped_entries()
    withdrawn = read_table(RECORDS / "withdrawn.csv").rows
    respelled = {row["lemma"]: row["see"] for row in withdrawn if row["reason"] in ("vowels", "duplicate")}
    record_moves(moves(before, after, respelled), {entry.key for entry in after})
    pass_on_guids(before)
    record_classes(last_release / "classes")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
