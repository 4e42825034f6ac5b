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
#: A link between two words: its score there, its bit, and itself.
ScoredLink = tuple[float, int, "Link"]
#: For one word: its links by ``Kind.keys`` of the head, and what ``as_neighbours`` gives after each word.
Memory = tuple[dict[int, Sequence[ScoredLink]], dict["Kind", tuple[float, int]]]
_SCORE = itemgetter(0)


class Scores:
    """The grammar's rows in one style: the ``odds`` of each link, the ``costs`` of each rule, and the cues."""

    def __init__(self, grammar: "Grammar", style: Style, odds: list[float], costs: list[float], cues: Cues) -> None:
        self._grammar, self.style = grammar, style
        self.odds, self.costs, self.cues = odds, costs, cues
        self.memory: dict[Kind, Memory] = defaultdict(lambda: ({}, {}))
        self._of_plurals = sum(1 << link.row for link in grammar.links if link.plural)
        self.cost = cache(self._sum_costs)
        self._with_cost = cache(lambda rules: (self.cost(rules), rules))
        self._scored, self._governing = cache(self._score_links), cache(self._find_governing)
        self.as_end = cache(self._cost_as_end)

    def linked(self, head: "Kind", word: "Kind", reach: str) -> Sequence[ScoredLink]:
        """The links of one reach between two words, the best first."""
        grammar = self._grammar
        rows = head.as_head & word.as_word & grammar.reaching[reach]
        found = self._scored(rows, grammar.failing(head, word) & self._governing(rows))
        if rows & self._of_plurals and ("plural" in head.same or "plural" in word.same):
            scored = [(score - grammar.plural_cost(head, word, link), bit, link) for score, bit, link in found]
            found = tuple(sorted(scored, key=_SCORE, reverse=True))
        return found

    def as_neighbours(self, before: "Kind", word: "Kind") -> tuple[float, int]:
        """The cost of the rules that a word breaks by following another, whatever its link; and those rules."""
        found = self.memory[word][1][before] = self._with_cost(self._grammar.broken(before, word, ""))
        return found

    def _cost_as_end(self, clause: "Kind", word: "Kind") -> float:
        """The cost of the rules that a word breaks by ending a clause."""
        return self.cost(self._grammar.broken(clause, word, CLAUSE_END))

    def _sum_costs(self, rules: int) -> float:
        return sum([self.costs[place] for place in places(rules)])

    def _score_links(self, rows: int, broken: int) -> tuple[ScoredLink, ...]:
        links = [self._grammar.links[place] for place in places(rows)]
        scored = [(self.odds[link.row] - self.cost(broken & link.rules), 1 << link.row, link) for link in links]
        return tuple(sorted(scored, key=_SCORE, reverse=True))

    def _find_governing(self, rows: int) -> int:
        """The rules of some links."""
        return reduce(or_, [self._grammar.links[place].rules for place in places(rows)], 0)
