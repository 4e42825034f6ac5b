"""Brings lexicon/read/moved.csv up to date before a release. In a clone:

python -m workbench.lexicon.importers.moves CLONE_OF_THE_LAST_RELEASE
"""

import sys
from collections import defaultdict
from collections.abc import Iterable, Mapping
from pathlib import Path

from workbench.files.table import read_table, write_table
from workbench.lexicon.entry import Entry
from workbench.lexicon.importers import stamp
from workbench.lexicon.importers.verdicts import Verdicts, word_of
from workbench.lexicon.index import Key
from workbench.lexicon.moved import MOVED_FILE, heirs
from workbench.lexicon.rows import read_entries, read_lexicon_table
from workbench.resources import SHIPPED


def _plural(entry: Entry) -> str:
    """A noun's plural pattern, or the vowels of a verb's."""
    parts = entry.code.split("-")
    return parts[0] if entry.pos == "V" else parts[-2] if "-Fv" in entry.code else ""


def moves(before: Iterable[Entry], after: Iterable[Entry], respelled: Mapping[str, str]) -> dict[Key, list[Key]]:
    """The heirs of each entry that is gone. An entry that stood beside it before is no heir.

    An entry with a plural pattern goes on in those with that pattern, and any other in those without one. A lemma's
    only entry stood for the whole word, and goes on in all that are new.
    """
    old: dict[tuple[str, str], list[Entry]] = defaultdict(list)
    new: dict[tuple[str, str], list[Entry]] = defaultdict(list)
    for entries, words in (before, old), (after, new):
        for entry in entries:
            words[word_of(entry.lemma, entry.pos)].append(entry)
    old_keys = {entry.key for entries in old.values() for entry in entries}
    found = {}
    for word, entries in old.items():
        kept = {entry.key for entry in new.get(word, ())}
        successors = new.get(word) or new.get(word_of(respelled.get(entries[0].lemma, ""), entries[0].pos), [])
        fresh = [entry for entry in successors if entry.key not in old_keys]
        for entry in entries:
            same = [heir.key for heir in fresh if len(entries) == 1 or _plural(heir) == _plural(entry)]
            if same and entry.key not in kept:
                found[entry.key] = same
    return found


def _stock(clone: Path) -> list[Entry]:
    lexicon = clone / "lexicon"
    paths = [*(lexicon / "imported" / name for name in stamp.ENTRY_FILES), *(lexicon / "core").glob("*.csv")]
    return [entry for path in paths for entry in read_entries(read_lexicon_table(path))[0]]


def main(last_release: Path) -> None:
    """Both clones must have their imports. Earlier moves are carried on to today's entries."""
    current = _stock(SHIPPED)
    found, keys = moves(_stock(last_release), current, Verdicts().respelled), {entry.key for entry in current}
    for row in read_table(MOVED_FILE).rows:
        key = row["lemma"], row["code"]
        found.setdefault(key, [k for heir in heirs(key) for k in found.get(heir, [heir]) if k in keys])
    rows = (
        {"lemma": lemma, "code": code, "now": " ".join(new if word == lemma else f"{word}={new}" for word, new in now)}
        for (lemma, code), now in sorted(found.items())
        if now and (lemma, code) not in keys
    )
    write_table(MOVED_FILE, ("lemma", "code", "now"), rows)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
