"""The grammar: the links that a word may have (sentence_links.csv), and their rules (sentence_rules.csv).

The reader's search and the agreement checker both ask it.
"""

import re
from collections.abc import Iterator, Sequence
from functools import cache, reduce
from itertools import count
from operator import or_
from typing import NamedTuple

from workbench.context.conditions import Conditions, names_in, places
from workbench.context.cues import COLUMNS, NUMBER, PLACES, Cues
from workbench.context.lemmas import LemmaWeights
from workbench.context.name_letters import NameLetters
from workbench.context.plurals import EXCEPTION, NOUN_TRAITS, Plurals
from workbench.context.scores import CLAUSE_END, LinkFinder, Weighting
from workbench.context.sentences import Unit
from workbench.context.styles import STATED, STYLES, Style, Styles
from workbench.context.traits import CASES, OF_PLACES, Traits, WordClasses
from workbench.context.weights import WEIGHTS
from workbench.dictionary.analysis import Analysis
from workbench.files.table import Row
from workbench.inflection.tables import ClassTables, label, words
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import Label, tr

__all__ = ["CLAUSE_END", "REACHES", "Grammar", "Judgement", "Kind", "Link", "Rule", "fitted_column"]

#: Where a link finds its head: nowhere, in the word before, among the open nouns, at the head of the clause,
#: or at the head of the clause that this one interrupts.
REACHES = ("none", "next", "phrase", "clause", "outer")
_HOW_OFTEN = {
    "always": 3.5,
    "nearly always": 2.0,
    "usually": 1.0,
    "often": 0.0,
    "sometimes": -1.0,
    "seldom": -2.5,
    "rarely": -4.5,
}
_STRENGTHS = {"always": 8.0, "nearly always": 4.0, "mostly": 2.0, "rather": 0.7}
#: What a rule may ask to be the same in two words. A word that shows none of a feature's values agrees with any.
_SAME = {
    "case": frozenset(CASES),
    "gender": frozenset(("masculine", "feminine")),
    "number": frozenset(("singular", "dual", "plural")),
    "person": frozenset(("first", "second", "third")),
    "tense": frozenset(("perfect", "imperfect", "imperative")),
    "mood": frozenset(("indicative", "subjunctive", "jussive")),
    "definiteness": frozenset(("determined", "undetermined")),
    "kind": frozenset(("noun", "adjective", "name", "number")),
}
_ALL_SAME = frozenset[str]().union(*_SAME.values())
_RULE_COLUMNS = ("if_head", "if_word", "then_head", "then_word")
_OPENS = "phrase|clause|inner|within"


class Link(NamedTuple):
    """A part that a word can play, such as the adjective of a noun. Several rows may share a ``name``."""

    name: str
    reach: str
    odds: float
    opens: tuple[str, ...]
    awaits: str
    #: What the word, or the head if it is a verb, is to a plural noun in agreement_rules.csv.
    plural: str
    label: Label
    #: The rows of the rules that govern it, as bits.
    rules: int
    #: The rules between neighbours that do not hold for a word with this link.
    excused: int = 0
    #: Its place among the links.
    row: int = 0
    #: From ``reach`` and ``opens``: its word heads a clause; the clause before is over; no noun stays open.
    opens_clause: bool = False
    ends_clause: bool = False
    closes_phrases: bool = False


class Rule(NamedTuple):
    """``strength`` says how regularly it holds: "always", "nearly always", "mostly" or "rather"."""

    name: str
    strength: str
    label: Label
    #: The section of the broken-plural paper that states it, or "grammar".
    source: str = "grammar"


class Judgement(NamedTuple):
    """Two words taken as one link. ``undecided`` rules turn on a fact that the lexicon lacks, such as humanness."""

    link: Link | None
    satisfied: tuple[Rule, ...]
    violated: tuple[Rule, ...]
    undecided: tuple[Rule, ...]
    score: float


@cache
def _one_of(traits: Traits) -> Traits:
    """The same object for equal sets, which is quicker to look up."""
    return traits


class Kind:
    """All the words that have the same traits, with the rows of the tables that they fit, as bits."""

    __slots__ = (
        *("after", "as_head", "as_word", "fails_as_head", "fails_as_word", "if_head", "if_word"),
        *("cued", "keys", "same", "sign", "then", "traits", "variants"),
    )

    def __init__(self, traits: Traits, conditions: Conditions, number: int) -> None:
        self.traits = traits
        #: Add the place of a reach in ``REACHES`` for a number that names this kind as a head of that reach.
        self.keys = number * len(REACHES)
        *rows, self.sign, self.then, self.cued = conditions.holding(traits)
        self.as_head, self.as_word, self.after, self.if_head, self.if_word, head, word = rows
        self.fails_as_head, self.fails_as_word = ~head, ~word
        self.same = _one_of(traits & _ALL_SAME)
        self.variants: dict[str, Kind] = {}


class Grammar:
    """Rows that cannot be used are left out, and reported to the tables."""

    def __init__(self, tables: Taxonomy) -> None:
        self.tables = tables
        self.classes, self.plurals = WordClasses(tables), Plurals(tables)
        self.name_letters, self.lemmas, self.styles = NameLetters(tables), LemmaWeights(tables), Styles(tables)
        links, rules, cues = _usable_rows(tables, self.classes.known)
        #: The traits that a word may be given by its place or by a cue.
        self._added = OF_PLACES.union(row["gives"] for row in cues if row.get("gives"))

        @cache
        def bits(column: str, name: str) -> int:
            return sum(1 << place for place, row in enumerate(rules) if name in (words(row, column) or [""]))

        self.rules = [Rule(row["rule"], row["holds"], label(row)) for row in rules]
        labels = {row["link"]: label(row) for row in reversed(links) if row.get("english")}
        self.links = [
            _link(row, place, labels)._replace(rules=bits("links", row["link"]), excused=bits("unless", row["link"]))
            for place, row in enumerate(links)
        ]
        odds, costs = [link.odds for link in self.links], [_STRENGTHS[row["holds"]] * WEIGHTS.rules for row in rules]
        weights = [float(row["weight"]) for row in cues]
        #: The rows as they are stated, and with what examples have taught in each style.
        self.stated = Weighting(Style(STATED), odds, costs, Cues(cues, weights))
        self.fitted = {
            name: Weighting(
                style,
                _corrected(odds, links, name),
                _corrected(costs, rules, name),
                Cues(cues, _corrected(weights, cues, name)),
            )
            for name, style in self.styles.all.items()
        }
        self.finder = LinkFinder(self)
        self._of_neighbours, self._of_ends = bits("links", ""), bits("links", CLAUSE_END)
        self._of_links = {"": self._of_neighbours, CLAUSE_END: self._of_ends}
        self._of_links |= {link.name: link.rules for link in self.links}
        self._same = [(values, bits("same", name)) for name, values in _SAME.items()]
        self._differing = cache(self._find_differing)
        self._classed = cache(self._classed_kinds)
        #: The firm rules between neighbours that some link lifts.
        firm = sum(1 << place for place, rule in enumerate(self.rules) if rule.strength != "rather")
        self.excusable = firm & reduce(or_, [link.excused for link in self.links], 0)
        #: The links of each reach, as bits.
        self.reaching = {
            reach: sum(1 << place for place, link in enumerate(self.links) if link.reach == reach) for reach in REACHES
        }
        columns = [[row[column] for row in links] for column in ("head", "word", "after")]
        columns += [[row.get(column, "") for row in rules] for column in _RULE_COLUMNS]
        columns += [[row.get(column, "") for row in cues] for column in COLUMNS]
        self._conditions = Conditions(columns)
        self.classes.ignore_all_but(self._conditions.names)
        of_heads = [row["head"] for row in links if row["reach"] != "next"]
        of_heads += [row.get(column, "") for row in rules if row.get("links") for column in ("if_head", "then_head")]
        self._as_head = frozenset(names_in(" ".join(of_heads))).union(*_SAME.values(), NOUN_TRAITS, ["annexing"])
        self._kinds: dict[Traits, Kind] = {}
        self._numbers = count()
        self.start, self.end = (self.kind(self.classes.classed(frozenset([name]))) for name in ("start", "end"))

    def kind(self, traits: Traits) -> Kind:
        """The one object for some traits."""
        return self._kinds.get(traits) or self._kinds.setdefault(
            traits, Kind(traits, self._conditions, next(self._numbers))
        )

    def kinds(self, word: Analysis | Unit, *, built: bool = False, human: bool | None = None) -> list[Kind]:
        """What a reading, number or sign is to the grammar. A word that shows no case may stand in any of the three.

        With ``built``, a form without tanwin is taken as the fixed one of لا شَكَّ, خَمْسَةَ عَشَرَ and يَا وَلَدُ.
        """
        if isinstance(word, Unit):
            traits, text = self.classes.of_unit(word), word.text if word.sort in ("sign", "word") else ""
        else:
            traits, text = self.classes.of_reading(word, human), word.lemma
        if text in self.plurals.exceptions:
            traits |= {EXCEPTION}
        if built:
            ends_in_nun = "dual" in traits or ({"masculine", "plural"} <= traits and "broken" not in traits)
            if ends_in_nun or not traits.isdisjoint(("with-pronoun", "genitive", "indefinite")):
                return []
            added = {"built", "in-a" if "accusative" in traits else "in-u"}
            if "construct" in traits:
                added.add("indefinite")
            traits = traits - {"construct", *CASES} | added
        return self._classed(traits, self.classes.listing(text))

    def _classed_kinds(self, traits: Traits, listing: int) -> list[Kind]:
        classed = self.classes.classed(traits, listing)
        if "nominal" in classed and classed.isdisjoint(CASES):
            return [self.kind(self.classes.classed(traits | {case}, listing)) for case in CASES]
        return [self.kind(classed)]

    def variant(self, kind: Kind, change: str) -> Kind:
        """A kind as a "head" (with only the traits that links ask of one), or with one more trait."""
        if change not in kind.variants:
            traits = kind.traits
            if change == "head":
                traits &= self._as_head
            elif change.startswith("awaits-"):
                traits = frozenset(name for name in traits & self._as_head if not name.startswith("awaits-")) | {change}
            elif change == "with-coordinator":
                traits = traits - {"free"} | {change}
            elif change in self._added:
                traits |= {change}
            else:  # a construct has met its complement, and takes its definiteness
                traits = traits - {"annexing"} | {change}
            kind.variants[change] = self.kind(traits)
        return kind.variants[change]

    def broken(self, head: Kind, word: Kind, link: str) -> int:
        """The rules that two words break, as bits: those of a link, of ``CLAUSE_END``, or with "" of neighbours."""
        return self.failing(head, word) & self._of_links[link]

    def judgement(self, head: Kind, word: Kind, link: Link | None, before: Kind) -> Judgement:
        """The rules of a link to ``head``, and those between the word and the one ``before`` it."""
        of_link = link.rules if link else 0
        of_neighbours = self._of_neighbours & ~link.excused if link else self._of_neighbours
        applying = self._applying(head, word) & of_link | self._applying(before, word) & of_neighbours
        broken = self.failing(head, word) & of_link | self.failing(before, word) & of_neighbours
        rules = {
            "yes": [self.rules[place] for place in places(applying & ~broken)],
            "no": [self.rules[place] for place in places(broken)],
            "depends": [],
        }
        score = (link.odds if link else 0) - self.stated.cost(broken)
        if link and link.plural and (plural := self._plural_rules(head, word, link)):
            verdicts = [verdict for verdict, _ in plural]
            rules[verdicts[0] if len(set(verdicts)) == 1 else "depends"] += [rule for _, rule in plural]
            score -= self._plural_cost(verdicts)
        return Judgement(link, tuple(rules["yes"]), tuple(rules["no"]), tuple(rules["depends"]), score)

    def _applying(self, head: Kind, word: Kind) -> int:
        """The rules that have something to say of two words."""
        silent = 0
        for values, rules in self._same:
            if not (head.same & values and word.same & values):
                silent |= rules
        return head.if_head & word.if_word & ~silent

    def failing(self, head: Kind, word: Kind) -> int:
        """All the rules that two words would break, whatever their link, as bits."""
        failing = head.fails_as_head | word.fails_as_word | self._differing(head.same, word.same)
        return head.if_head & word.if_word & failing

    def _find_differing(self, head: Traits, word: Traits) -> int:
        """The rules that ask for sameness in a feature in which two words differ."""
        found = 0
        for values, rules in self._same:
            if (ours := head & values) and (theirs := word & values) and ours != theirs:
                found |= rules
        return found

    def plural_cost(self, head: Kind, word: Kind, link: Link) -> float:
        """The cost of a link if one of its words is a plural noun that the other does not agree with."""
        rules = self._plural_rules(head, word, link) if link.plural else []
        return self._plural_cost([verdict for verdict, _ in rules])

    def _plural_rules(self, head: Kind, word: Kind, link: Link) -> list[tuple[str, Rule]]:
        noun, other = (word, head) if link.plural == "verb_first" else (head, word)
        rules = self.plurals.deciding(noun.traits, other.traits, link.plural)
        return [(rule.verdict, Rule(rule.name, "nearly always", rule.label, rule.source)) for rule in rules]

    @staticmethod
    def _plural_cost(verdicts: list[str]) -> float:
        return WEIGHTS.rules * _STRENGTHS["nearly always"] if set(verdicts) == {"no"} else 0.0


def _usable_rows(tables: ClassTables, traits: set[str]) -> tuple[list[Row], list[Row], list[Row]]:
    """The rows of the links, the rules and the cues that name nothing unknown."""
    formats = {"reach": "|".join(REACHES), "how_often": "|".join(_HOW_OFTEN)}
    formats |= {"opens": f"|({_OPENS})( ({_OPENS}))*", "plural": "|adjective|verb|verb_first"}
    links = list(tables.checked("sentence_links", ["link", "reach", "head", "word", "after"], **formats))
    rules = list(tables.checked("sentence_rules", ["rule"], holds="|".join(_STRENGTHS)))
    cues = list(tables.checked("sentence_cues", ["cue"], where="|".join(["", *PLACES]), weight=NUMBER))
    known = traits | {f"awaits-{row.get('awaits', '')}" for row in links} | {row.get("gives", "") for row in cues}
    links = list(_named(tables, links, ("head", "word", "after"), known))
    rules = list(_named(tables, rules, _RULE_COLUMNS, known))
    rules = list(_named(tables, rules, ["links", "unless"], {CLAUSE_END, *(row["link"] for row in links)}))
    return links, list(_named(tables, rules, ["same"], set(_SAME))), list(_named(tables, cues, COLUMNS, known))


def _link(row: Row, place: int, labels: dict[str, Label]) -> Link:
    """A row's link, without its rules."""
    name, reach, opens = row["link"], row["reach"], words(row, "opens")
    opens_clause = "clause" in opens or "inner" in opens
    return Link(
        name,
        reach,
        _HOW_OFTEN[row["how_often"]] * WEIGHTS.links,
        opens,
        row.get("awaits", ""),
        row["plural"],
        label(row) if row.get("english") else labels.get(name, Label(name, "")),
        rules=0,
        row=place,
        opens_clause=opens_clause,
        ends_clause=reach in ("none", "clause") and "clause" in opens,
        closes_phrases=opens_clause or (reach in ("clause", "outer") and "within" not in opens),
    )


def fitted_column(style: str) -> str:
    """The column that holds the corrections to a table's weights in a style."""
    return f"fitted_{style}"


def _corrected(weights: list[float], rows: list[Row], style: str) -> list[float]:
    """The weights of some rows with what examples have taught. A row that a user has written has no correction."""
    return [weight + float(row.get(fitted_column(style)) or 0) for weight, row in zip(weights, rows, strict=True)]


def _named(tables: ClassTables, rows: list[Row], columns: Sequence[str], known: set[str]) -> Iterator[Row]:
    """The rows that use only known names in some columns, and whose corrections are numbers."""
    for row in rows:
        strange = [(name, column) for column in columns for name in names_in(row.get(column, "")) if name not in known]
        unread = [
            column for column in map(fitted_column, STYLES) if not re.fullmatch(f"|{NUMBER}", row.get(column, ""))
        ]
        if strange:
            tables.report(
                row,
                tr("“{strange}” is not a known name; compare the shipped rows", strange=strange[0][0]),
                strange[0][1],
            )
        elif unread:
            tables.report(row, tr("“{fitted}” is not a number; leave the cell blank", fitted=row[unread[0]]), unread[0])
        else:
            yield row
