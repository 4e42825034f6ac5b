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


def faults(workspace: wb.Workspace, draw: random.Random) -> dict[str, Callable[[Entry], list[Entry]]]:
    """For each kind of mistake, the wrong entries that can be made of a right one."""
    nouns, verbs = workspace.taxonomy.nouns, workspace.taxonomy.verbs

    def recoded(entry: Entry, same_pattern: bool) -> list[Entry]:
        if "-Fv" not in entry.code:
            return []
        code = nouns.parse(entry.code)
        right = {nouns.plural_of(e.lemma, e.code, e.stems) for e in workspace.lexicon.by_lemma(entry.lemma)}
        choices = [c.code for c in nouns.fitting(entry.lemma, code.gender, code.pos) if c.plural not in right]
        return [replace(entry, code=str(c)) for c in choices if c.plural and (c.plural == code.plural) == same_pattern]

    def imperfect(entry: Entry) -> list[Entry]:
        right = {other.code for other in workspace.lexicon.by_lemma(entry.lemma)}
        codes = {str(choice.code) for choice in verbs.fitting(entry.lemma)} if entry.code[:2] == "V3" else set()
        return [replace(entry, code=code) for code in sorted(codes - right) if code[:2] == "V3"]

    def gender(entry: Entry) -> list[Entry]:
        old, new = ("-f", "-m") if nouns.parse(entry.code).gender == "f" else ("-m", "-f")
        return [replace(entry, code=entry.code.replace(old, new, 1))] * (entry.human == "no" and old in entry.code)

    def human(entry: Entry) -> list[Entry]:
        return [replace(entry, human="no" if entry.human == "yes" else "yes")] * bool(entry.pos == "N" and entry.human)

    def declension(entry: Entry) -> list[Entry]:
        return [replace(entry, code=str(nouns.with_options(nouns.parse(entry.code), "dip")))] * (
            "dip" not in entry.code
        )

    def root(entry: Entry) -> list[Entry]:
        return [replace(entry, root=entry.root[0] + draw.choice("جخشظغ") + entry.root[2:])] if entry.root else []

    return {
        "plural pattern": lambda entry: recoded(entry, False),
        "root code": lambda entry: recoded(entry, True),
        "imperfect": imperfect,
        "gender": gender,
        "humanness": human,
        "declension": declension,
        "root": root,
    }


def main() -> None:
    workspace, draw = wb.Workspace.open(), random.Random(0)
    read = {e.lemma: e for e in workspace.lexicon if e.checked and not e.status and e.pos in ("N", "A", "V")}
    pool = [entry for entry in read.values() if not entry.stems]
    draw.shuffle(pool)
    seeded: dict[tuple[str, str], str] = {}
    mine, gone = [], {}
    for kind, spoil in faults(workspace, draw).items():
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
