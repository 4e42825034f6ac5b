"""Seeds mistakes among a user's right entries, and counts those that the list of likely mistakes finds.

Read entries are drawn at random and become the user's own, half of them with one field made wrong. The lexicon loses
the original of each new word, and keeps it where the user enters a known word again.
"""

import random
import tempfile
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from acquisition import without

import workbench as wb
from workbench.lexicon.entry import Entry
from workbench.lexicon.rows import validated

EACH = 20


class Spoiler:
    """Each method gives the wrong entries that one kind of mistake can make of a right one."""

    def __init__(self, workspace: wb.Workspace, draw: random.Random) -> None:
        self._lexicon, self._draw = workspace.lexicon, draw
        self._nouns, self._verbs = workspace.taxonomy.nouns, workspace.taxonomy.verbs

    def kinds(self) -> dict[str, Callable[[Entry], list[Entry]]]:
        return {
            "plural pattern": lambda entry: self.recoded(entry, same_pattern=False),
            "root code": lambda entry: self.recoded(entry, same_pattern=True),
            "imperfect": self.imperfect,
            "gender": self.gender,
            "humanness": self.human,
            "declension": self.declension,
            "root": self.root,
        }

    def recoded(self, entry: Entry, *, same_pattern: bool) -> list[Entry]:
        if not entry.has_broken_plural:
            return []
        code = self._nouns.parse(entry.code)
        right = {self._nouns.plural_of(e.lemma, e.code, e.stems) for e in self._lexicon.by_lemma(entry.lemma)}
        choices = [c.code for c in self._nouns.fitting(entry.lemma, code.gender, code.pos) if c.plural not in right]
        return [replace(entry, code=str(c)) for c in choices if c.plural and (c.plural == code.plural) == same_pattern]

    def imperfect(self, entry: Entry) -> list[Entry]:
        if entry.pos != "V" or not entry.verb_code.is_form_one:
            return []
        right = {other.code for other in self._lexicon.by_lemma(entry.lemma)}
        codes = {str(choice.code) for choice in self._verbs.fitting(entry.lemma) if choice.code.is_form_one}
        return [replace(entry, code=code) for code in sorted(codes - right)]

    def gender(self, entry: Entry) -> list[Entry]:
        code = entry.noun_code
        if entry.human != "no" or code.gender == "g":
            return []
        return [replace(entry, code=str(code._replace(gender="m" if code.gender == "f" else "f")))]

    def human(self, entry: Entry) -> list[Entry]:
        if entry.pos != "N" or not entry.human:
            return []
        return [replace(entry, human="no" if entry.human == "yes" else "yes")]

    def declension(self, entry: Entry) -> list[Entry]:
        if entry.has_option("dip", "qdip"):
            return []
        return [replace(entry, code=str(self._nouns.with_options(self._nouns.parse(entry.code), "dip")))]

    def root(self, entry: Entry) -> list[Entry]:
        if not entry.root:
            return []
        return [replace(entry, root=entry.root[0] + self._draw.choice("جخشظغ") + entry.root[2:])]


def main() -> None:
    workspace, draw = wb.Workspace.open(), random.Random(0)
    read = {e.lemma: e for e in workspace.lexicon if e.checked and not e.status and e.pos in ("N", "A", "V")}
    pool = [entry for entry in read.values() if not entry.stems]
    draw.shuffle(pool)
    seeded: dict[tuple[str, str], str] = {}
    mine, gone = [], {}
    for kind, spoil in Spoiler(workspace, draw).kinds().items():
        made = 0
        for entry in list(pool):
            with suppress(wb.WorkbenchError):
                wrong = validated(draw.choice(spoil(entry) or [entry]), workspace.taxonomy)
                if wrong != entry and wrong.lemma == entry.lemma:
                    pool.remove(entry)
                    known = made % 4 == 3 and wrong.key != entry.key
                    spoiled = made % 2 == 1
                    mine.append(replace(wrong if spoiled else entry, provenance="mine", checked="user"))
                    seeded[mine[-1].key] = f"{kind}, {'known' if known else 'new'} word" if spoiled else "right"
                    gone[entry.key] = [] if known else workspace.lexicon.by_lemma(entry.lemma)
                    made += 1
            if made == 2 * EACH:
                break
    with tempfile.TemporaryDirectory() as folder:
        scratch = without(workspace, gone, Path(folder))
        scratch.lexicon.add(*mine)
        listed = scratch.statistics().filtered(source="mine").likely_mistakes()
    found = [seeded[key] for key in zip(listed.lemma, listed.code, strict=True)]
    for kind, count in sorted(Counter(seeded.values()).items()):
        print(f"{kind:30}{found.count(kind):4} of {count} listed")
    print(f"Mistakes among the first 20: {sum(kind != 'right' for kind in found[:20])} (target 14)")


if __name__ == "__main__":
    main()
