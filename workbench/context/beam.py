"""Finds the best reading of each word of a sentence, by a beam search that links each word to an earlier one."""

from collections.abc import Sequence
from operator import itemgetter
from typing import NamedTuple, TypeVar

from workbench.context.grammar import REACHES, Grammar, Kind, Link
from workbench.context.scores import CLAUSE_END, ScoredLink, Weighting
from workbench.context.sentences import Unit

#: The nouns that stay open to an adjective or a conjunct: the first of the phrase, and the nearest ones.
_OPEN_NOUNS = 5
#: The score of a word for which the tables have no link at all.
_UNLINKED = -8.0
#: A line that ends without a stop may be a heading, so the rules that it breaks there count for less.
LINE_END = 0.5
_NONE, _NEXT, _PHRASE, _CLAUSE, _OUTER = range(len(REACHES))
_NEVER = float("-inf")
_SCORE = itemgetter(1)
_Noun = TypeVar("_Noun")

#: The word before; the open nouns, the nearest last; the head of the clause, with what it awaits; and that of the
#: clause which this one interrupts.
State = tuple[Kind, tuple[Kind, ...], Kind, Kind | None]
#: The best score of each of some states.
Beam = dict[State, float]
#: The score of a word's own evidence, what it is to the grammar, and a number by which the caller knows it.
Option = tuple[float, Kind, int]
#: The state before and after a word, the score gained, the option, its link and how many open nouns that passed over.
Step = tuple[State, State, float, Option, Link | None, int]
#: A step before its state is made: the total, the state before, the gain, the option and its kind, the link and so on.
_Move = tuple[float, State, float, Option, Kind, Link | None, int]
#: A possible head: its links as bits, itself, its reach, their key, the cost of its distance, and the nouns passed.
_Head = tuple[int, Kind, str, int, float, int]


class Breadth(NamedTuple):
    """How many ways a search keeps open."""

    #: At most so many states are kept after each word, and none this far behind the best.
    states: int
    margin: float
    #: An option whose own evidence is this far behind that of a word's best is not searched.
    option_margin: float


#: A wide search pays in a short sentence, where one late word may decide all.
NARROW, WIDE = Breadth(3, 3.5, 4.0), Breadth(8, 8.0, 7.0)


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


class BeamSearch:
    """Time and memory grow in step with the number of words."""

    def __init__(self, grammar: Grammar, weighting: Weighting, breadth: Breadth) -> None:
        self._grammar, self._weighting = grammar, weighting
        self._states, self._margin = breadth.states, breadth.margin

    def run(self, words: Sequence[Sequence[Option]], *, opens: bool, ends: bool) -> list[Outcome]:
        """The outcome for each word. ``opens`` and ``ends`` say whether the words do so to their sentence."""
        history, beam = self.forwards(words, opens=opens)
        ahead = {state: -self.cost_of_ending(state) if ends else 0.0 for state in beam}
        state = max(beam, key=lambda state: beam[state] + ahead[state])
        path: list[tuple[dict[int, float], Step]] = []
        for behind, steps in reversed(history):
            scores, taken, ahead = _step_back(behind, steps, ahead, state)
            path.append((scores, taken))
            state = taken[0]
        return self._outcomes(path[::-1])

    def forwards(self, words: Sequence[Sequence[Option]], *, opens: bool) -> tuple[list[tuple[Beam, list[Step]]], Beam]:
        """For each word, the states before it and the steps over it; and the states after the last word."""
        grammar = self._grammar
        before = grammar.start if opens else grammar.kinds(Unit("،", 0, 1, "sign"))[0]
        beam: Beam = {(before, (), grammar.variant(before, "awaits-topic"), None): 0.0}
        history = []
        for options in words:
            steps, reached = self._advance(beam, options)
            history.append((beam, steps))
            if len(reached) > 1:
                ranked = sorted(reached.items(), key=_SCORE, reverse=True)[: self._states]
                least = ranked[0][1] - self._margin
                reached = {state: score for state, score in ranked if score > least}
            beam = reached
        return history, beam

    def cost_of_ending(self, state: State) -> float:
        """The cost of the rules that a sentence breaks by stopping in a state."""
        return LINE_END * sum(map(self._weighting.cost, broken_by_ending(self._grammar, state)))

    def _advance(self, beam: Beam, options: Sequence[Option]) -> tuple[list[Step], Beam]:
        """The steps over one word that stay in the running, and the best score of each state that they reach."""
        moves: list[_Move] = []
        least = _NEVER
        for state, so_far in beam.items():
            if so_far + options[0][0] >= least:
                least = self._add_moves(moves, state, so_far, options, least)
        steps: list[Step] = []
        reached: Beam = {}
        for total, state, gain, option, word, link, passed in moves:
            if total >= least:
                target = self._after(state, word, link, passed)
                steps.append((state, target, gain, option, link, passed))
                if total > reached.get(target, _NEVER):
                    reached[target] = total
        return steps, reached

    def _add_moves(
        self, moves: list[_Move], state: State, so_far: float, options: Sequence[Option], least: float
    ) -> float:
        """Add the moves from one state that score at least ``least``. Returns what later moves must score."""
        grammar, before, heads = self._grammar, state[0], self._heads(state)
        joined, memory = "bare-coordinator" in before.traits, grammar.finder.memory
        cost = self._weighting.cost
        for option in options:
            gain, word, _ = option
            if so_far + gain < least:
                break
            if joined:
                word = grammar.variant(word, "with-coordinator")
            known, neighbours = memory[word]
            if (broken := neighbours.get(before)) is None:
                broken = neighbours[before] = grammar.broken(before, word, "")
            gain -= cost(broken)
            if so_far + gain < least and not broken & grammar.excusable:
                continue
            score, link, passed = self._best_link(heads, before.after, word, broken, known)
            gain += score
            if link and link.ends_clause:
                gain -= self._cost_of_new_clause(state, word, link)
            if (total := so_far + gain) >= least:
                least = max(least, total - self._margin)
                moves.append((total, state, gain, option, word, link, passed))
        return least

    def _heads(self, state: State) -> list[_Head]:
        before, nouns, clause, outer = state
        reaching, after, start = self._grammar.reaching, before.after, self._grammar.start
        heads = [
            (before.as_head & after & reaching["next"], before, "next", before.keys + _NEXT, 0.0, 0),
            (clause.as_head & after & reaching["clause"], clause, "clause", clause.keys + _CLAUSE, 0.0, 0),
            (after & reaching["none"], start, "none", start.keys + _NONE, 0.0, 0),
        ]
        distance = self._grammar.stated.style.distance
        for passed, noun in enumerate(reversed(nouns)):
            rows = noun.as_head & after & reaching["phrase"]
            heads.append((rows, noun, "phrase", noun.keys + _PHRASE, passed * distance, passed))
        if outer:
            heads.append((outer.as_head & after & reaching["outer"], outer, "outer", outer.keys + _OUTER, 0.0, 0))
        return [head for head in heads if head[0]]

    def _best_link(
        self,
        heads: list[_Head],
        after: int,
        word: Kind,
        broken: int,
        known: dict[int, Sequence[ScoredLink]],
    ) -> tuple[float, Link | None, int]:
        """A word's best link by the stated weights, with its score in the style and the nouns that it passes."""
        stated, finder, own = self._grammar.stated, self._grammar.finder, word.as_word
        best, found, depth = _UNLINKED, None, 0
        for rows, head, reach, key, far, passed in heads:
            if not rows & own:
                continue
            for scored in known.get(key) or known.setdefault(key, finder.linked(head, word, reach)):
                if after & scored[1]:
                    score = scored[0] - far
                    if excused := broken & scored[2].excused:
                        score += stated.cost(excused)
                    if score > best:
                        best, found, depth = score, scored, passed
                    break
        if found is None:
            return best, None, 0
        score, _, link, failed = found
        weighting = self._weighting
        score += weighting.odds[link.row] - link.odds - depth * weighting.style.distance
        if failed:
            score += stated.cost(failed) - weighting.cost(failed)
        if excused := broken & link.excused:
            score += weighting.cost(excused)
        return score, link, depth

    def _cost_of_new_clause(self, state: State, word: Kind, link: Link) -> float:
        """The cost of what the clauses still await when a word begins another."""
        _, _, clause, outer = state
        cost, broken = self._weighting.cost, self._grammar.broken
        found = cost(broken(clause, word, CLAUSE_END))
        if outer and leaves_outer(clause, link):
            found += cost(broken(outer, word, CLAUSE_END))
        return found

    def _after(self, state: State, word: Kind, link: Link | None, passed: int) -> State:
        _, nouns, clause, outer = state
        if link is None:
            return word, nouns, clause, outer
        if link.closes_phrases:
            nouns, (clause, outer) = (), self._clauses(clause, outer, link)
        elif passed:
            nouns = nouns[:-passed]
        if "phrase" in link.opens:
            nouns = self._opened(nouns, word)
        if link.awaits:
            clause = self._grammar.variant(word if link.opens_clause else clause, "awaits-" + link.awaits)
        return word, nouns, clause, outer

    def _clauses(self, clause: Kind, outer: Kind | None, link: Link) -> tuple[Kind, Kind | None]:
        """The two clauses as a link leaves them, before its word becomes the head of one."""
        if link.reach == "outer" and outer:
            return outer, None
        if self._interrupts(clause, link):
            return clause, clause
        if leaves_outer(clause, link):
            return clause, None
        return clause, outer

    def _interrupts(self, clause: Kind, link: Link) -> bool:
        """Whether a link opens a clause inside one that a later word may still link to."""
        return "inner" in link.opens and bool(clause.as_head & self._grammar.reaching["outer"])

    def _opened(self, nouns: tuple[Kind, ...], word: Kind) -> tuple[Kind, ...]:
        """The open nouns with one more. If it completes a construct, that takes its definiteness."""
        variant = self._grammar.variant
        if nouns and "annexing" in nouns[-1].traits and "annexing" not in word.traits:
            known = "undetermined" if "undetermined" in word.traits else "determined"
            nouns = tuple([variant(noun, known) if "annexing" in noun.traits else noun for noun in nouns])
        return _with_one_more(nouns, variant(word, "head"))

    def _outcomes(self, path: list[tuple[dict[int, float], Step]]) -> list[Outcome]:
        """Follow the best path again, to learn which word each head is."""
        outcomes = []
        open_places: tuple[int, ...] = ()
        clause_place = outer_place = -1
        for place, (scores, ((before, nouns, clause, outer), target, _, option, link, passed)) in enumerate(path):
            head, head_place = before, -1
            match link.reach if link else "none":
                case "next":
                    head_place = place - 1
                case "phrase":
                    head, head_place = nouns[-1 - passed], open_places[-1 - passed]
                    open_places = open_places[: len(open_places) - passed]
                case "clause":
                    head, head_place = clause, -1 if link and "within" in link.opens else clause_place
                case "outer":
                    head, head_place, clause_place = outer or clause, outer_place, outer_place
            outcomes.append(Outcome(scores, option[2], target[0], before, link, head, head_place))
            if link and link.closes_phrases:
                open_places = ()
            if link and "phrase" in link.opens:
                open_places = _with_one_more(open_places, place)
            if link and link.opens_clause:
                outer_place = clause_place if self._interrupts(clause, link) else outer_place
                clause_place = place
        return outcomes


def _with_one_more(nouns: tuple[_Noun, ...], noun: _Noun) -> tuple[_Noun, ...]:
    """The open nouns, or their places, after one more has opened."""
    if len(nouns) < _OPEN_NOUNS:
        return (*nouns, noun)
    return (nouns[0], *nouns[2:], noun)


def broken_by_ending(grammar: Grammar, state: State) -> list[int]:
    """The sets of rules that a sentence breaks by stopping in a state."""
    last, _, *clauses = state
    ended = [grammar.broken(clause, grammar.end, CLAUSE_END) for clause in clauses if clause]
    return [grammar.broken(last, grammar.end, ""), *ended]


def leaves_outer(clause: Kind, link: Link) -> bool:
    """Whether a link begins a sentence of its own, so that nothing more can be linked to an interrupted clause."""
    return link.ends_clause and link.reach == "none" and "awaits-verb" not in clause.traits


def _step_back(behind: Beam, steps: list[Step], ahead: Beam, state: State) -> tuple[dict[int, float], Step, Beam]:
    """Go back over one word. ``behind`` and ``ahead`` hold the best score up to each state, and from each state on.

    Returns the best total with each option, the best step into ``state``, and ``ahead`` for the word before.
    """
    scores: dict[int, float] = {}
    earlier: Beam = {}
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
    return scores, taken, earlier
