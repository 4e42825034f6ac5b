"""Finds the best reading of each word of a sentence, by a beam search that links each word to an earlier one."""

from collections.abc import Sequence
from operator import itemgetter
from typing import NamedTuple

from workbench.context.grammar import Grammar, Kind, Link
from workbench.context.sentences import Unit
from workbench.context.weights import WEIGHTS

#: At most so many states are kept after each word, and none this far behind the best.
_BEAM, _MARGIN = 6, 6.5
_WIDE_BEAM, _WIDE_MARGIN = 12, 10.0
#: The nouns that stay open to an adjective or a conjunct.
_OPEN_NOUNS = 4
#: The score of a word for which the tables have no link at all.
_UNLINKED = -8.0
#: A line that ends without a stop may be a heading, so the rules that it breaks there count for less.
LINE_END = 0.5
_NEVER = float("-inf")

#: The word before; the open nouns, the nearest last; the head of the clause, with what it awaits; and that of the
#: clause which this one interrupts.
State = tuple[Kind, tuple[Kind, ...], Kind, Kind | None]
#: The score of a word's own evidence, what it is to the grammar, and a number by which the caller knows it.
Option = tuple[float, Kind, int]
#: The state before and after a word, the score gained, the option, its link and how many open nouns that passed over.
Step = tuple[State, State, float, Option, Link | None, int]


class Outcome(NamedTuple):
    """What the search says of one word."""

    #: For each option that was in the running, the score of the best sentence that has it.
    scores: dict[int, float]
    option: int
    word: Kind
    before: Kind
    link: Link | None
    head: Kind
    #: The place of the head among the words searched, or -1.
    head_place: int


class Search:
    """Time and memory grow in step with the number of words."""

    def __init__(self, grammar: Grammar, *, wide: bool = False) -> None:
        """A ``wide`` search keeps more ways open. It pays in a short sentence, where one late word may decide all."""
        self._grammar = grammar
        self._beam, self._margin = (_WIDE_BEAM, _WIDE_MARGIN) if wide else (_BEAM, _MARGIN)

    def run(self, words: Sequence[Sequence[Option]], *, opens: bool, ends: bool) -> list[Outcome]:
        """The outcome for each word. ``opens`` and ``ends`` say whether the words do so to their sentence."""
        return self._outcomes(self.best_path(words, opens=opens, ends=ends))

    def best_path(
        self, words: Sequence[Sequence[Option]], *, opens: bool, ends: bool
    ) -> list[tuple[dict[int, float], Step]]:
        """For each word, the scores of its ``Outcome`` and the step that the best sentence takes there."""
        grammar = self._grammar
        before = grammar.start if opens else grammar.kinds(Unit("،", 0, 1, "sign"))[0]
        beam: dict[State, float] = {(before, (), grammar.variant(before, "awaits-topic"), None): 0.0}
        history: list[tuple[dict[State, float], list[Step]]] = []
        for options in words:
            steps, reached = self._advance(beam, options)
            history.append((beam, steps))
            ranked = sorted(reached.items(), key=itemgetter(1), reverse=True)[: self._beam]
            beam = {state: score for state, score in ranked if score > ranked[0][1] - self._margin}
        ahead = {state: -self.cost_of_ending(state) if ends else 0.0 for state in beam}
        state = max(beam, key=lambda state: beam[state] + ahead[state])
        path: list[tuple[dict[int, float], Step]] = []
        for behind, steps in reversed(history):
            scores: dict[int, float] = {}
            earlier: dict[State, float] = {}
            best, taken = _NEVER, steps[0]
            for step in steps:
                source, target, gain, option, _, _ = step
                if (rest := ahead.get(target)) is None:
                    continue
                rest += gain
                if rest > earlier.get(source, _NEVER):
                    earlier[source] = rest
                total = behind[source] + rest
                if total > scores.get(option[2], _NEVER):
                    scores[option[2]] = total
                if total > best and target == state:
                    best, taken = total, step
            path.append((scores, taken))
            ahead, state = earlier, taken[0]
        return path[::-1]

    def cost_of_ending(self, state: State) -> float:
        grammar, (last, _, clause, outer) = self._grammar, state
        cost = grammar.as_neighbours(last, grammar.end) + grammar.as_end(clause, grammar.end)
        return LINE_END * (cost + grammar.as_end(outer, grammar.end) if outer else cost)

    def _advance(self, beam: dict[State, float], options: Sequence[Option]) -> tuple[list[Step], dict[State, float]]:
        grammar, distance = self._grammar, WEIGHTS.distance
        linked, nothing, reaching = grammar.linked, grammar.start, grammar.reaching
        steps: list[Step] = []
        reached: dict[State, float] = {}
        least = _NEVER
        for state, so_far in beam.items():
            before, nouns, clause, outer = state
            joined = "bare-coordinator" in before.traits
            places = [(before, "next", 0), (clause, "clause", 0), (nothing, "none", 0)]
            places += [(noun, "phrase", passed) for passed, noun in enumerate(reversed(nouns))]
            if outer:
                places.append((outer, "outer", 0))
            heads = [
                (rows, head, reach, passed * distance, passed)
                for head, reach, passed in places
                if (rows := head.as_head & before.after & reaching[reach])
            ]
            for option in options:
                gain, word, _ = option
                if so_far + gain < least:
                    break
                if joined:
                    word = grammar.variant(word, "with-coordinator")
                cost = word.neighbours.get(before)
                gain -= grammar.as_neighbours(before, word) if cost is None else cost
                if so_far + gain < least and not word.as_word & grammar.excusing:
                    continue
                best, link, depth, known = _UNLINKED, None, 0, word.linked
                for rows, head, reach, far, passed in heads:
                    if not rows & word.as_word:
                        continue
                    found = known.get((head, reach))
                    for score, bit, each in linked(head, word, reach) if found is None else found:
                        if before.after & bit:
                            if each.excused:
                                score += grammar.excuse(before, word, each)
                            if score - far > best:
                                best, link, depth = score - far, each, passed
                            break
                gain += best
                if link and link.reach == "none" and "clause" in link.opens:
                    cost = word.ended.get(clause)
                    gain -= grammar.as_end(clause, word) if cost is None else cost
                    if outer and "awaits-verb" not in clause.traits:
                        gain -= grammar.as_end(outer, word)
                total = so_far + gain
                if total < least:
                    continue
                least = max(least, total - self._margin)
                target = self._after(state, word, link, depth)
                steps.append((state, target, gain, option, link, depth))
                if total > reached.get(target, _NEVER):
                    reached[target] = total
        return steps, reached

    def _after(self, state: State, word: Kind, link: Link | None, passed: int) -> State:
        _, nouns, clause, outer = state
        if link is None:
            return word, nouns, clause, outer
        variant, opens, reach = self._grammar.variant, link.opens, link.reach
        if reach == "outer" and outer:
            nouns, clause, outer = (), outer, None
        elif "inner" in opens and clause.as_head & self._grammar.reaching["outer"]:
            nouns, outer = (), clause
        elif "clause" in opens or "inner" in opens:
            nouns = ()
            if reach == "none" and "inner" not in opens and "awaits-verb" not in clause.traits:
                outer = None
        elif reach == "clause" and "within" not in opens:
            nouns = ()
        elif passed:
            nouns = nouns[:-passed]
        if "phrase" in opens:
            nouns = self._opened(nouns, word)
        if link.awaits:
            clause = variant(word if "clause" in opens or "inner" in opens else clause, "awaits-" + link.awaits)
        return word, nouns, clause, outer

    def _opened(self, nouns: tuple[Kind, ...], word: Kind) -> tuple[Kind, ...]:
        """The open nouns with one more. If it completes a construct, that takes its definiteness."""
        variant = self._grammar.variant
        if nouns and "annexing" in nouns[-1].traits and "annexing" not in word.traits:
            known = "undetermined" if "undetermined" in word.traits else "determined"
            nouns = tuple([variant(noun, known) if "annexing" in noun.traits else noun for noun in nouns])
        return (*nouns[1 - _OPEN_NOUNS :], variant(word, "head"))

    def _outcomes(self, path: list[tuple[dict[int, float], Step]]) -> list[Outcome]:
        """Follow the best path again, to learn which word each head is."""
        outcomes = []
        open_places: list[int] = []
        clause_place = outer_place = -1
        for place, (scores, ((before, nouns, clause, outer), target, _, option, link, passed)) in enumerate(path):
            reach, opens = (link.reach, link.opens) if link else ("none", ())
            head, head_place = before, place - 1 if reach == "next" else -1
            if reach == "phrase":
                head, head_place = nouns[-1 - passed], open_places[-1 - passed]
                del open_places[len(open_places) - passed :]
            elif reach == "clause":
                head, head_place = clause, -1 if "within" in opens else clause_place
            elif reach == "outer" and outer:
                head, head_place = outer, outer_place
                clause_place = outer_place
            outcomes.append(Outcome(scores, option[2], target[0], before, link, head, head_place))
            if "phrase" in opens:
                open_places.append(place)
            if "inner" in opens and clause.as_head & self._grammar.reaching["outer"]:
                outer_place = clause_place
            if "clause" in opens or "inner" in opens:
                clause_place = place
        return outcomes
