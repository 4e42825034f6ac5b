"""Compares our conjugation with mazini's, cell by cell, over its attested verbs.

Each side conjugates from the root and the pattern. A cell agrees when the two share a spelling, marks included.
"""

import argparse
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field

from mazini import conjugate
from mazini.lexicon import attested_wazns, lexicon_roots

from workbench.inflection.taxonomy import shipped_taxonomy
from workbench.script.folding import loose_verb
from workbench.script.translit import to_latin

TARGET = 99.0
_TAGS = {"past": "{}P{}", "ind": "{}I{}N", "sub": "{}I{}S", "juss": "{}I{}J", "imp": "Y{1}J"}


@dataclass
class Agreement:
    """The counts of a comparison. Disagreements are listed by kind as (lemma, tag, ours, theirs)."""

    verbs: int = 0
    cells: int = 0
    usual_first: int = 0
    disagreements: dict[str, list[tuple[str, str, str, str]]] = field(default_factory=lambda: defaultdict(list))

    @property
    def percent(self) -> float:
        return 100 - 100 * sum(map(len, self.disagreements.values())) / self.cells


def attested() -> list[tuple[str, str]]:
    """The root and pattern of each verb in mazini's list."""
    return [(root, pattern) for root in lexicon_roots() for pattern in attested_wazns(root)]


def their_cells(root: str, pattern: str) -> dict[str, list[str]]:
    """mazini's finite forms, under our tags."""
    cells = {}
    for slot, forms in conjugate(root, pattern, passive=True).slots.items():
        tense, *rest = slot.split("_")
        if tense in _TAGS:
            tag = _TAGS[tense].format("b" if "pass" in rest else "a", rest[-1].replace("2d", "2md"))
            cells[tag] = [unicodedata.normalize("NFC", form.form) for form in forms]
    return cells


def compare(verbs: Iterable[tuple[str, str]]) -> Agreement:
    """Conjugate each root and pattern on both sides."""
    engine, result = shipped_taxonomy().verbs, Agreement()
    for root, pattern in verbs:
        paradigm = engine.inflect(*engine.from_root(root, pattern))
        ours: dict[str, list[str]] = defaultdict(list)
        for form in paradigm:
            if form.variant != "pro":
                ours[form.tag].append(form.text)
        theirs = their_cells(root, pattern)
        same_class = all(_loosely_alike(ours[tag], theirs[tag]) for tag in ("aP3ms", "aI3msN"))
        result.verbs += 1
        for tag, spellings in theirs.items():
            result.cells += 1
            result.usual_first += any(text in spellings for text in ours[tag][:1])
            if set(spellings).isdisjoint(ours[tag]):
                seat = _loosely_alike(ours[tag], spellings)
                kind = "seat of a hamza" if seat else "another ending" if same_class else "another class for the root"
                result.disagreements[kind].append((paradigm.lemma, tag, "/".join(ours[tag]), "/".join(spellings)))
    return result


def _loosely_alike(ours: list[str], theirs: list[str]) -> bool:
    return not {loose_verb(to_latin(text)) for text in ours}.isdisjoint(loose_verb(to_latin(text)) for text in theirs)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--every", type=int, default=1, metavar="N", help="compare only every Nth verb")
    parser.add_argument("--examples", type=int, default=5, metavar="N", help="verbs to show for each kind")
    arguments = parser.parse_args()
    result = compare(attested()[:: arguments.every])
    print(f"{result.verbs:,} verbs, {result.cells:,} cells")
    print(f"cells that agree: {result.percent:.3f}% (target: at least {TARGET:.0f}%)")
    print(f"cells where our first spelling is one of mazini's: {100 * result.usual_first / result.cells:.3f}%")
    for kind, cells in sorted(result.disagreements.items()):
        counts = Counter(cell[0] for cell in cells)
        print(f"{kind}: {len(cells):,} cells of {len(counts)} verbs")
        for lemma, _ in counts.most_common(arguments.examples):
            _, tag, ours, theirs = next(cell for cell in cells if cell[0] == lemma)
            print(f"    {tag}: ours {ours}, mazini {theirs}")


if __name__ == "__main__":
    main()
