"""What the search gains by a link and loses by a broken rule, remembered for each pair of words that it has met."""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache, reduce
from operator import itemgetter, or_
from typing import TYPE_CHECKING

from workbench.context.conditions import places
from workbench.context.cues import Cues
from workbench.context.styles import Style

if TYPE_CHECKING:
    from workbench.context.grammar import Grammar, Kind, Link

#: In place of a link, for the rules between the head of a clause and the word that ends it.
CLAUSE_END = "clause-end"
#: A link between two words: its score there, its bit, itself, and the rules that it breaks there.
ScoredLink = tuple[float, int, "Link", int]
#: For one word: its links by ``Kind.keys`` of the head, and the rules that it breaks by following each other word.
Memory = tuple[dict[int, Sequence[ScoredLink]], dict["Kind", int]]
_SCORE = itemgetter(0)


class Weighting:
    """The grammar's rows in one style: the ``odds`` of each link, the ``costs`` of each rule, and the cues."""

    def __init__(self, style: Style, odds: list[float], costs: list[float], cues: Cues) -> None:
        self.style, self.odds, self.costs, self.cues = style, odds, costs, cues
        #: The cost of some rules, given as bits.
        self.cost = cache(lambda rules: sum([costs[place] for place in places(rules)]))


class LinkFinder:
    """Ranks the links between two words by the stated weights.

    A word takes only its best link, and many rows that lead to different clauses have equal weights. Fitted
    corrections would upset that order, so they change a link's score only after it has been chosen.
    """

    def __init__(self, grammar: "Grammar") -> None:
        self._grammar = grammar
        self.memory: dict[Kind, Memory] = defaultdict(lambda: ({}, {}))
        self._of_plurals = sum(1 << link.row for link in grammar.links if link.plural)
        self._scored, self._governing = cache(self._score_links), cache(self._find_governing)

    def linked(self, head: "Kind", word: "Kind", reach: str) -> Sequence[ScoredLink]:
        """The links of one reach between two words, the best first."""
        grammar = self._grammar
        rows = head.as_head & word.as_word & grammar.reaching[reach]
        found = self._scored(rows, grammar.failing(head, word) & self._governing(rows))
        if rows & self._of_plurals and ("plural" in head.same or "plural" in word.same):
            scored = [
                (score - grammar.plural_cost(head, word, link), bit, link, broken) for score, bit, link, broken in found
            ]
            found = tuple(sorted(scored, key=_SCORE, reverse=True))
        return found

    def _score_links(self, rows: int, broken: int) -> tuple[ScoredLink, ...]:
        links, cost = [self._grammar.links[place] for place in places(rows)], self._grammar.stated.cost
        scored = [(link.odds - cost(broken & link.rules), 1 << link.row, link, broken & link.rules) for link in links]
        return tuple(sorted(scored, key=_SCORE, reverse=True))

    def _find_governing(self, rows: int) -> int:
        """The rules of some links."""
        return reduce(or_, [self._grammar.links[place].rules for place in places(rows)], 0)
