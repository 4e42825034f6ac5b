"""The sentence reader's grammar as the checker uses it, with the few tables that are the checker's own."""

from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

from workbench.context.conditions import Conditions, names_in, places
from workbench.context.grammar import CLAUSE_END, Grammar
from workbench.context.traits import CASES, Traits
from workbench.files.table import Row
from workbench.formation.numerals import numerals
from workbench.inflection.tables import label, words
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import Label, as_label
from workbench.script.normalize import normalize

_GENDER = frozenset(("gender", "masculine", "feminine"))
_NUMBER = frozenset(("number", "singular", "dual", "plural", "person", "third"))
_ENDING = frozenset(("case", *CASES, "mood", "indicative", "subjunctive", "jussive"))
_STATE = frozenset(("definiteness", "annexing", "built"))


class Variant(NamedTuple):
    """A row of agreement_variants.csv: some words may ``also`` count as another gender or number, or ``instead``."""

    also: str
    instead: bool
    label: Label


class Pairing(NamedTuple):
    """A row of agreement_pairs.csv. The word is judged with its ``partner`` by the rules of the link ``judged_as``.

    ``partner`` is the steps that lead to it. If there are none, the word's own link is not judged.
    """

    partner: tuple[str, ...]
    judged_as: str


class _CheckerTables(Taxonomy):
    """The same files, with agreement_additions.csv among the rules of the sentence.

    The rules that ask for a whole sentence are left out.
    """

    def checked(self, name: str, key: Sequence[str], /, **formats: str) -> Iterator[Row]:
        rows = list(super().checked(name, key, **formats))
        if name == "sentence_rules":
            numbers = {rule["rule"]: rule for rule in self.table("number_rules", ["rule"])}
            own = [_as_rule(row, numbers) for row in super().checked("agreement_additions", key, **formats)]
            rows = [row for row in {row["rule"]: row for row in rows + own}.values() if row.get("links") != CLAUSE_END]
        return iter(rows)


def _as_rule(row: Row, numbers: Mapping[str, Row]) -> Row:
    """A row that names a rule of numbers asks what that does. One that asks nothing is broken whenever it fits."""
    if rule := numbers.get(row.get("number_rule", "")):
        row["then_word"] = f"{rule['noun_number']} {rule['noun_case']}"
        row["english"], row["arabic"] = as_label(label(rule))
    elif not any(row.get(column) for column in ("then_head", "then_word", "same")):
        row["then_word"] = "start"
    return row


class CheckerGrammar(Grammar):
    """Get one with ``checker_grammar``."""

    def __init__(self, taxonomy: Taxonomy) -> None:
        tables = _CheckerTables(taxonomy.folders)
        tables.problems = taxonomy.problems
        super().__init__(tables)
        rules = list(tables.checked("sentence_rules", ["rule"]))
        own = tables.table("agreement_additions", ["rule"])
        #: The names of the rules that ask for a gender; for that, a number or a person; and for a case or a mood.
        self.of_gender = _asking(rules, _GENDER) | {rule.name for rule in self.plurals.rules}
        self.of_agreement = self.of_gender | _asking(rules, _NUMBER)
        self.of_endings = _asking(rules, _ENDING) | {row["rule"] for row in rules if _needs_a_governor(row)}
        #: All the rules that another form of the same word could satisfy.
        self.of_forms = self.of_agreement | self.of_endings | _asking(rules, _STATE)
        #: The rules that leave the verdict open when they are broken, although they only mostly hold.
        self.raising_doubt = self.of_agreement | (self.of_endings & {row["rule"] for row in own})
        #: The links whose word takes its gender from its head.
        self.agreeing_links = {link.name for link in self.links if link.plural in ("adjective", "verb")}
        self._variants = list(
            tables.checked("agreement_variants", ["variant", "words"], also="feminine|masculine|singular|plural")
        )
        self._variant_conditions = Conditions([[row.get("when", "") for row in self._variants]])
        self._variant_lemmas = [set(map(normalize, words(row, "words"))) for row in self._variants]
        pairs = list(tables.checked("agreement_pairs", ["pair"], link=r"\S+", head=".*", word=".*"))
        self._pairings = [Pairing(words(row, "partner"), row.get("judged_as", "")) for row in pairs]
        columns = [[row[column] for row in pairs] for column in ("link", "head", "word")]
        self._pair_conditions = Conditions(columns)
        self.series = _series(taxonomy)

    def variants(self, lemma: str, traits: Traits) -> list[Variant]:
        """The other genders and numbers that a word may count as."""
        fitting = places(self._variant_conditions.holding(traits)[0])
        rows = (self._variants[at] for at in fitting if lemma in (self._variant_lemmas[at] or [lemma]))
        return [Variant(row["also"], row.get("instead") == "yes", as_label(label(row))) for row in rows]

    def pairings(self, link: str, head: Traits, word: Traits) -> list[Pairing]:
        """The rows of agreement_pairs.csv that fit a word."""
        holding = self._pair_conditions.holding
        return [self._pairings[at] for at in places(holding([link])[0] & holding(head)[1] & holding(word)[2])]


def _asking(rules: list[Row], features: frozenset[str]) -> set[str]:
    """The rules that ask for one of some features."""
    asked = ((row["rule"], " ".join(row.get(c, "") for c in ("same", "then_head", "then_word"))) for row in rules)
    return {name for name, condition in asked if features.intersection(names_in(condition))}


def _needs_a_governor(rule: Row) -> bool:
    """Whether a rule asks for something before a verb in some mood."""
    return bool(rule.get("then_head")) and not _ENDING.isdisjoint(names_in(rule.get("if_word", "")))


def _series(taxonomy: Taxonomy) -> dict[str, list[str]]:
    """For each lemma, the others that stand for it in another gender, number or case: هَٰذِهِ for هَٰذَا."""
    groups = [list(map(normalize, words(row, "words"))) for row in taxonomy.table("agreement_series", ["words"])]
    of_a_value: dict[tuple[int, str], list[str]] = {}
    for word in numerals(taxonomy).words:
        of_a_value.setdefault((word.value, word.series), []).append(word.lemma)
    found: dict[str, list[str]] = {}
    for group in [*groups, *of_a_value.values()]:
        for lemma in group:
            found.setdefault(lemma, []).extend(other for other in group if other != lemma)
    return found


@lru_cache(maxsize=2)
def checker_grammar(taxonomy: Taxonomy) -> CheckerGrammar:
    """The grammar of some tables, made once."""
    return CheckerGrammar(taxonomy)
