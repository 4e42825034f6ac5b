"""What the topics draw on, and the shapes in which they answer."""

import random
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from workbench.dictionary.analyzer import Analyzer
from workbench.inflection.explanation import Explanation
from workbench.inflection.tables import label
from workbench.language import Bilingual, Message, joined
from workbench.lexicon.entry import Entry
from workbench.lexicon.store import Lexicon
from workbench.script.normalize import normalize
from workbench.teaching.question import WRONG_CHOICES, Question


class Line(NamedTuple):
    """A row of a lesson: what a form is called, its spellings, and the rule behind it."""

    name: Bilingual | str
    forms: tuple[str, ...]
    rule: Bilingual | str = ""
    #: Those of the forms that only the rule vouches for.
    theoretical: tuple[str, ...] = ()


class Level(NamedTuple):
    """``ranks`` picks a topic's words by their order of frequency; without it they are the everyday words.

    ``tags`` is a pattern for the forms of verbs, and ``numbers`` are those that are counted.
    """

    label: Bilingual
    ranks: slice | None
    tags: str
    numbers: range


class Material:
    """A lexicon with the tables of the lessons. What is counted over the whole lexicon is counted once."""

    def __init__(self, lexicon: Lexicon, analyzer: Callable[[], Analyzer] | None = None) -> None:
        self.lexicon, self.taxonomy, self._analyzer = lexicon, lexicon.taxonomy, analyzer
        self._rules = {row["rule"]: label(row) for row in self.taxonomy.table("lesson_rules", ["rule"])}

    def rule(self, *names: str) -> Message:
        """The sentences of some rows of classes/lesson_rules.csv. A blank name gives none."""
        return joined((self._rules[name] for name in names if name in self._rules), " ")

    @cached_property
    def analyzer(self) -> Analyzer:
        if self._analyzer:
            return self._analyzer()
        analyzer = Analyzer(self.lexicon, self.lexicon.folder.parent / ".cache")
        analyzer.refresh()
        return analyzer

    @cached_property
    def everyday(self) -> list[Entry]:
        """The entries of the words in classes/beginner_words.csv."""
        rows = self.taxonomy.table("beginner_words", ["theme"], ["words"])
        return self.lexicon.by_lemma(*dict.fromkeys(word for row in rows for word in normalize(row["words"]).split()))

    @cached_property
    def of_either_gender(self) -> set[str]:
        """The nouns that may agree otherwise than their entries say, such as طَرِيق."""
        rows = self.taxonomy.table("agreement_variants", ["variant"])
        return {word for row in rows for word in normalize(row.get("words", "")).split()}

    @cached_property
    def plurals_taken(self) -> dict[str, Counter[str]]:
        """How many singulars of each pattern take each plural pattern. Those of all patterns are under ""."""
        taken: dict[str, Counter[str]] = defaultdict(Counter)
        kinds = Counter((entry.pattern, entry.code) for entry in self.lexicon if entry.pos in ("N", "A"))
        for (pattern, code), count in kinds.items():
            if plural := self.taxonomy.nouns.parse(code).plural:
                for like in {"", pattern}:
                    taken[like][plural] += count
        return taken

    @cached_property
    def usual_patterns(self) -> list[str]:
        """The patterns of nouns and adjectives, the commonest first."""
        patterns = Counter(entry.pattern for entry in self.lexicon if entry.pos in ("N", "A") and entry.pattern)
        return [pattern for pattern, _ in patterns.most_common()]


@dataclass(frozen=True)
class Setting:
    """The making of one quiz."""

    material: Material
    level: Level
    chance: random.Random

    def question(
        self,
        entry: Entry,
        prompt: Bilingual,
        accepted: Iterable[str],
        wrong: Mapping[str, Bilingual],
        reason: Bilingual,
        tag: str,
        explanation: Explanation | None = None,
    ) -> Question | None:
        """The first accepted spelling among the first wrong ones; None if there are too few of those."""
        right = tuple(dict.fromkeys(accepted))
        others = {text: comment for text, comment in wrong.items() if text and text not in right}
        if not right or len(others) < WRONG_CHOICES:
            return None
        choices = [right[0], *list(others)[:WRONG_CHOICES]]
        self.chance.shuffle(choices)
        return Question(entry, prompt, right[0], tuple(choices), right, others, reason, explanation, tag)

    def shuffled(self, words: Iterable[str]) -> list[str]:
        """Some words, once each, in a random order."""
        different = list(dict.fromkeys(words))
        return self.chance.sample(different, len(different))
