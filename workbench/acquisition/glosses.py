"""Pairs the words of a glossed list, after section 3.3 of AraComLex: alike in gloss, and related by a known pattern."""

import re
from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from workbench.acquisition.analogies import Analogies, Analogy, stem_of
from workbench.errors import Problem, WorkbenchError
from workbench.files.table import parse_table
from workbench.files.text import Source, name_of, read_text
from workbench.lexicon.review import ReviewItem
from workbench.lexicon.store import Lexicon
from workbench.script.normalize import bare
from workbench.script.spelling import abridges, read_word
from workbench.script.translit import to_arabic, to_latin

#: The paper's bound on the edit distance between two glosses, divided by the length of the plural's.
MOST_DISTANCE = 0.4
REASON = "a broken plural found by its gloss"

_SENSES = re.compile("[/;,،؛]")


class Glossed(NamedTuple):
    word: str
    gloss: str


def read_glossed(source: Source, name: str = "") -> tuple[list[Glossed], list[Problem]]:
    """A table with the columns word and gloss. The words may have any of their diacritics."""
    table = parse_table(read_text(source), Path(name or name_of(source)), ("word", "gloss"))
    words, problems = [], list(table.problems)
    for row in table.rows:
        try:
            words.append(Glossed(to_arabic(read_word(row["word"])), row["gloss"]))
        except WorkbenchError as error:
            problems.append(Problem(row.file, row.line, error.message, "word"))
    return words, problems


def gloss_distance(plural: str, singular: str) -> float:
    """The paper's measure, on the closest two senses, so that "wars" is near "war/warfare"."""
    ours, theirs = (
        [sense for part in (gloss, *_SENSES.split(gloss)) if (sense := part.strip().casefold())]
        for gloss in (plural, singular)
    )
    return min((Levenshtein.distance(one, other) / len(one) for one in ours for other in theirs), default=1.0)


def pair_by_gloss(lexicon: Lexicon, words: list[Glossed]) -> list[ReviewItem]:
    """The pairs that the lexicon lacks, the surest first. Equal glosses score lower: they are mostly synonyms."""
    known = Analogies(lexicon)
    by_letters: dict[str, list[Glossed]] = defaultdict(list)
    for glossed in words:
        by_letters[bare(glossed.word)].append(glossed)
    items: dict[tuple[str, str], ReviewItem] = {}
    for plural in words:
        letters = bare(plural.word)
        for singular_letters, analogy in sorted(known.singulars(letters), key=lambda found: -found[1].weight):
            if letters in known.plurals_of.get(singular_letters, ()):
                continue
            for singular in by_letters.get(singular_letters, ()):
                if item := _paired(known, analogy, singular, plural):
                    items.setdefault((item.lemma, item.other), item)
    return sorted(items.values(), key=lambda item: (-item.score, item.key))


def _paired(known: Analogies, analogy: Analogy, singular: Glossed, plural: Glossed) -> ReviewItem | None:
    """The proposal for two words, if their glosses are alike and a class gives them the vowels that they show."""
    distance = gloss_distance(plural.gloss, singular.gloss)
    if distance >= MOST_DISTANCE:
        return None
    singular_stem, plural_stem = stem_of(singular.word), stem_of(plural.word)
    item = known.entry_for(bare(plural.word), analogy, [singular_stem], [plural_stem])
    if not (item and abridges(singular_stem, to_latin(item.lemma)) and abridges(plural_stem, to_latin(item.other))):
        return None
    score = (1 - distance if distance else 0.5) * analogy.weight / (analogy.weight + 1)
    evidence = f"“{singular.gloss}” and “{plural.gloss}” differ by {distance:.2f}; like {analogy.example[1]}"
    return item._replace(
        gloss=singular.gloss, reason=REASON, evidence=evidence, source="glosses", score=round(score, 3)
    )
