"""The coverage of a text, after section 9 of the broken-plural paper and Table 4 of AraComLex."""

from collections.abc import Hashable
from math import nan
from pathlib import Path

import pandas as pd

from workbench.acquisition.queueing import LIKELY
from workbench.corpus.concordance import first_contexts
from workbench.corpus.profile import Profile, profile_corpus
from workbench.corpus.texts import Text
from workbench.corpus.unknown import MISPRINT, UNJUDGED, Group, group_unknown, undismissed
from workbench.coverage import words as kinds
from workbench.coverage.terms import Term, recurring_terms
from workbench.dictionary.analyzer import Analyzer
from workbench.errors import WorkbenchError
from workbench.files.table import read_table
from workbench.inflection.tags import labels
from workbench.language import tr
from workbench.lexicon.store import Lexicon
from workbench.results import as_html, or_why
from workbench.script.normalize import bare

#: So many groups of unknown words are judged, and get a context.
QUEUE_LENGTH = 500


class Coverage:
    """The figures of one text. They follow the lexicon: after a commit the words are analysed again, not re-read."""

    def __init__(
        self, lexicon: Lexicon, analyzer: Analyzer, text: Text | Profile, name: str = "", *, slips: bool = True
    ) -> None:
        self._lexicon, self._analyzer, self._slips = lexicon, analyzer, slips
        self._text = None if isinstance(text, Profile) else text
        self.profile = (text if isinstance(text, Profile) else profile_corpus(text)).checked()
        self.name = name or self.profile.name
        self._words: tuple[Hashable, pd.DataFrame] | None = None
        self._groups: list[Group] = []
        self._terms: tuple[Hashable, list[Term]] | None = None
        self._contexts: dict[str, str] = {}

    def words(self) -> pd.DataFrame:
        """One row for each spelling, with the columns of ``words.Word``."""
        version = self._lexicon.version
        if not self._words or self._words[0] != version:
            self._words = version, kinds.word_table(self._analyzer, self.profile, slips=self._slips)
        return self._words[1]

    def groups(self) -> list[Group]:
        """The unknown words under their likely lemmas: new words, names, misprints; the commonest first."""
        words = self.words()
        unknown = undismissed(
            self._lexicon, {word: self.profile.counts[word] for word in words.word[words.analyses == 0]}
        )
        # A commit mostly takes whole groups away, and the others stand.
        self._groups = [group for group in self._groups if group.words.keys() <= unknown.keys()]
        kept = sum(len(group.words) for group in self._groups)
        if kept < len(unknown) or (self._groups and self._groups[0].kind == UNJUDGED and kept > QUEUE_LENGTH):
            self._groups = group_unknown(self._analyzer, unknown, QUEUE_LENGTH)
        return self._groups

    def share(self) -> float:
        """The share of occurrences that are covered."""
        return _total(self._known()) / self.profile.total

    def summary(self) -> pd.DataFrame:
        """The paper's table. An unknown word has its guessed lemma; a class is covered if no such lemma is in it."""
        words, known, groups = self.words(), self._known(), self.groups()
        lemmas, classes = len(set(zip(known.lemma, known.pos, strict=True))), set(known.code)
        lacking = {group.code for group in groups if group.code}
        rows = [
            ("occurrences", self.profile.total, _total(known)),
            ("distinct words", words.letters.nunique(), known.letters.nunique()),
            ("lemmas", lemmas + sum(group.kind != MISPRINT for group in groups), lemmas),
            ("classes", len(classes | lacking), len(classes - lacking)),
        ]
        return coverage_table(rows, "measure")

    def ambiguity(self) -> pd.DataFrame:
        """Averages over the occurrences of covered words, and over their distinct spellings."""
        known = self._known()
        columns = {
            "analyses per word": known.analyses,
            "analyses per word, apart from case, state and mood": known.readings,
            "lemmas per word": known.lemmas,
        }
        rows = [
            (name, _ratio((values * known.occurrences).sum(), _total(known)), values.mean())
            for name, values in columns.items()
        ]
        return pd.DataFrame(rows, columns=["measure", "by occurrence", "by spelling"])

    def plurals(self) -> pd.DataFrame:
        """The plurals of nouns and adjectives. The last rows bound the broken ones, whatever the right readings are."""
        known = self._known()
        plurals = known[known.plural != ""]
        parts = {
            kind: plurals[plurals.plural == kind]
            for kind in (kinds.BROKEN, kinds.SOUND_MASCULINE, kinds.SOUND_FEMININE)
        }
        table = self._shares(parts | {"all plurals": plurals}, "plural")
        table.insert(2, "share of plurals", table.occurrences / (_total(plurals) or nan))
        table["share with clitics"] = [
            _ratio(_total(p[p.clitics != ""]), _total(p)) for p in (*parts.values(), plurals)
        ]
        bounds = {
            "broken in every reading": known[known.surely_broken],
            "broken in some reading": known[known.may_be_broken],
        }
        return pd.concat([table, self._shares(bounds, "plural")], ignore_index=True)

    def clitics(self) -> pd.DataFrame:
        """The words written with clitics. As in the paper, the article is one."""
        known = self._known()
        parts = {
            "any clitic": known[known.clitics != ""],
            "any but the article": known[~known.clitics.isin(["", "DET"])],
        }
        for pos, label in labels("pos").items():
            fitting = [clitics for clitics in known.clitics.unique() if pos in clitics.split()]
            if fitting:
                parts["article" if pos == "DET" else label.english] = known[known.clitics.isin(fitting)]
        return self._shares(parts, "clitic")

    def spelling(self) -> pd.DataFrame:
        """The use of diacritics, and the words that are covered only by assuming a slip of spelling."""
        words = self.words()
        names = {"no diacritics": kinds.UNMARKED, "some diacritics": kinds.PARTLY, "full diacritics": kinds.FULLY}
        parts = {name: words[words.diacritics == kind] for name, kind in names.items()}
        return self._shares(parts | {"a slip of spelling": words[words.slip]}, "written with")

    def beside_published(self) -> pd.DataFrame:
        """Table 4 of AraComLex, whose texts are others than this one, under a row for this lexicon."""
        lemmas = len({(entry.lemma, entry.pos) for entry in self._lexicon})
        rows = [("this lexicon", self.name, lemmas, self.share(), self.ambiguity()["by occurrence"][1])]
        for row in read_table(Path(__file__).with_name("published.csv")).rows:
            rows.append((row["lexicon"], row["text"], int(row["lemmas"]), float(row["coverage"]), float(row["rate"])))
        return pd.DataFrame(rows, columns=["lexicon", "text", "lemmas", "coverage", "analyses per word"])

    def unknown(self, least_score: float = LIKELY) -> pd.DataFrame:
        """The queue: new words, names, misprints. ``coverage gain`` is what committing one would add.

        ``score`` is the probability of the ``kind``. ``known`` is the word that a misprint stands for, or that a new
        word is made from. Vowels and a code are given only if their own probability is ``least_score`` or more.

        >>> ws.coverage("في المدرسسة").unknown().known[0]
        'المدرسة'
        """
        groups = self.groups()
        if self._text is not None:
            wanted = {group.commonest for group in groups[: 2 * QUEUE_LENGTH]}
            self._contexts |= first_contexts(self._text, wanted - self._contexts.keys())
        rows = [self._queue_row(group, least_score) for group in groups]
        columns = ["lemma", "code", "occurrences", "coverage gain", "words", "context", "kind", "score", "known"]
        return or_why(
            pd.DataFrame(rows, columns=columns),
            tr("The lexicon covers every word of the text, apart from any misprints that you have dismissed."),
        )

    def _queue_row(self, group: Group, least_score: float) -> tuple[object, ...]:
        lemma, code = group.key if group.code_score >= least_score else (bare(group.lemma), "")
        gain, context = group.occurrences / self.profile.total, self._contexts.get(group.commonest, "")
        words = "، ".join(group.words)
        return lemma, code, group.occurrences, gain, words, context, group.kind, group.score or nan, group.known

    def terms(self, least: int = 2) -> pd.DataFrame:
        """The terms of two or three words that occur at ``least`` so many times, and that the lexicon lacks.

        ``score`` is the share of its rarest word's occurrences that are in the term. The vowels are those of each
        word's likeliest reading.

        >>> ws.coverage("فتح باب الحديقة، ثم أغلق أبواب الحديقة.").terms(least=2).term[0]
        'بَاب حَدِيقَة'
        """
        if self._text is None:
            raise WorkbenchError(tr("A profile holds single words. Give the text itself to find its terms."))
        asked = self._lexicon.version, least
        if not self._terms or self._terms[0] != asked:
            self._analyzer.refresh()
            self._terms = asked, recurring_terms(self._analyzer, self._text, least)
        why = tr("No term that the lexicon lacks recurs in this text.")
        return or_why(pd.DataFrame(self._terms[1], columns=list(Term._fields)), why)

    def _headline(self) -> str:
        missing = self.profile.total - _total(self._known())
        return f"{self.name}: {self.share():.2%} of {self.profile.total:,} words are covered; {missing:,} are not."

    def __repr__(self) -> str:
        return f"<Coverage of {self._headline()}>"

    def _repr_html_(self) -> str:
        summary, unknown = self.summary(), self.unknown()[["lemma", "kind", "occurrences", "context"]]
        summary["coverage"] = summary["coverage"].map("{:.1%}".format)
        queue = (f"The first of {len(unknown):,} groups of unknown words:", unknown[:8]) if len(unknown) else ()
        return as_html(self._headline(), summary, *queue)

    def _known(self) -> pd.DataFrame:
        words = self.words()
        return words[words.analyses > 0]

    def _shares(self, parts: dict[str, pd.DataFrame], heading: str) -> pd.DataFrame:
        rows = [(name, _total(part), _total(part) / self.profile.total) for name, part in parts.items()]
        return pd.DataFrame(rows, columns=[heading, "occurrences", "share of words"])


def coverage_table(rows: list[tuple[str, int, int]], heading: str) -> pd.DataFrame:
    """Rows of a name, a sample and what is covered of it, with the quotient."""
    return pd.DataFrame(
        [(*row, _ratio(row[2], row[1])) for row in rows], columns=[heading, "sample", "covered", "coverage"]
    )


def _total(words: pd.DataFrame) -> int:
    return int(words.occurrences.sum())


def _ratio(part: float, whole: float) -> float:
    return part / whole if whole else nan
