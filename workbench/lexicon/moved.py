"""Where the entries of earlier releases have gone.

A row of ``lexicon/records/moved.csv`` has a former lemma and code, and in ``now`` the entries that took its place:
codes, each after ``lemma=`` if the lemma differs.
"""

from collections import defaultdict
from functools import cache

from workbench.inflection.codes import part_of_speech
from workbench.lexicon.index import Key
from workbench.resources import RECORDS

MOVED_FILE = RECORDS / "moved.csv"


@cache
def moves() -> dict[Key, list[Key]]:
    """For each former entry, those that it was recoded as, respelled as, split into or merged with."""
    found = {}
    for line in MOVED_FILE.read_text(encoding="utf-8-sig").splitlines()[1:]:
        lemma, code, now = line.split(",")
        named = (heir.rpartition("=") for heir in now.split())
        found[lemma, code] = [(respelled or lemma, new) for respelled, _, new in named]
    return found


@cache
def formers() -> dict[Key, list[Key]]:
    """For each entry that has taken the place of others of its lemma, those others."""
    found = defaultdict(list)
    for key, heirs in moves().items():
        for heir in heirs:
            if heir[0] == key[0]:
                found[heir].append(key)
    return dict(found)


def successor(key: Key) -> Key | None:
    """The entry that a former one goes on as. A respelled lemma is another word, and so has none.

    Of several that it was split into, it is the only one with its part of speech.
    """
    heirs = [heir for heir in moves().get(key, ()) if heir[0] == key[0]]
    if len(heirs) > 1:
        heirs = [heir for heir in heirs if part_of_speech(heir[1]) == part_of_speech(key[1])]
    return heirs[0] if len(heirs) == 1 else None
