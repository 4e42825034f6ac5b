"""The class tables together with the engines that interpret them."""

from collections.abc import Iterable
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from workbench.errors import Problem
from workbench.inflection.codes import NOMINAL, part_of_speech
from workbench.inflection.paradigm import Paradigm
from workbench.inflection.tables import ClassTables
from workbench.inflection.terms.code import TERM
from workbench.inflection.watched_tables import WatchedTables
from workbench.language import Bilingual
from workbench.resources import SHIPPED

if TYPE_CHECKING:
    from workbench.inflection.nouns.engine import Nouns
    from workbench.inflection.pronouns import Pronouns
    from workbench.inflection.roots import Roots
    from workbench.inflection.terms.engine import Terms
    from workbench.inflection.verbs.engine import Verbs
    from workbench.inflection.words import Words


class Taxonomy(ClassTables):
    """Inflects any lemma by the tables of some classes/ folders. Each engine loads when it is first needed."""

    def __init__(self, folders: Iterable[Path]) -> None:
        super().__init__(folders)
        self._watched: dict[str, WatchedTables] = {}

    def _tables_of(self, engine: str) -> WatchedTables:
        self._watched[engine] = WatchedTables(self)
        return self._watched[engine]

    def rows_digest(self, engine: str) -> str:
        """Stands for the rows that an engine, such as "nouns", was loaded with. Equal digests mean equal forms."""
        getattr(self, engine)
        digest = self._watched[engine].rows_digest
        return digest + self.rows_digest("nouns") if engine == "terms" else digest

    @cached_property
    def nouns(self) -> "Nouns":
        from workbench.inflection.nouns.engine import Nouns

        return Nouns(self._tables_of("nouns"))

    @cached_property
    def verbs(self) -> "Verbs":
        from workbench.inflection.verbs.engine import Verbs

        return Verbs(self._tables_of("verbs"))

    @cached_property
    def words(self) -> "Words":
        from workbench.inflection.words import Words

        return Words(self._tables_of("words"))

    @cached_property
    def terms(self) -> "Terms":
        from workbench.inflection.terms.engine import Terms

        return Terms(self._tables_of("terms"), self.nouns)

    @cached_property
    def pronouns(self) -> "Pronouns":
        from workbench.inflection.pronouns import Pronouns

        return Pronouns(self._tables_of("pronouns"))

    @cached_property
    def roots(self) -> "Roots":
        from workbench.inflection.roots import Roots

        return Roots(self)

    def pattern(self, lemma: str, code: str, root: str) -> str:
        """The traditional pattern of any lemma. A verb's follows from its code, a noun's from its root."""
        pos = part_of_speech(code)
        if pos != "V":
            return self.roots.pattern(lemma, root) if pos in NOMINAL else ""
        return self._verb_patterns[self.verbs.parse(code).pattern]

    @cached_property
    def _verb_patterns(self) -> dict[str, str]:
        verbs = self.verbs
        plain = {name: pattern.assimilates or name for name, pattern in verbs.tables.patterns.items()}
        return {name: verbs.pattern_in_arabic(other).split()[0] for name, other in plain.items()}

    def inflect(self, lemma: str, code: str, stems: str = "") -> Paradigm:
        """The paradigm of a lemma. ``stems`` lists what no code can give, as in ``plural=نِسَاء``."""
        pos = part_of_speech(code)
        if pos in NOMINAL:
            return self.nouns.inflect(lemma, code, stems)
        if pos == "V":
            return self.verbs.inflect(lemma, code)
        if pos == TERM:
            return self.terms.inflect(lemma, code, stems)
        return self.words.inflect(lemma, code, stems)

    def describe(self, code: str) -> Bilingual:
        """A code in plain words."""
        pos = part_of_speech(code)
        if pos in NOMINAL:
            return self.nouns.describe(code)
        if pos == "V":
            return self.verbs.describe(code)
        return (self.terms if pos == TERM else self.words).describe(code)

    def check(self) -> list[Problem]:
        """Load every engine's tables, and list the rows that cannot be used."""
        _ = self.nouns, self.verbs, self.words, self.terms, self.pronouns, self.roots
        return list(self.problems)


@cache
def shipped_taxonomy() -> Taxonomy:
    """The taxonomy of the installed package alone."""
    return Taxonomy([SHIPPED / "classes"])
