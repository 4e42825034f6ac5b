"""Turns a vowelled sentence into a lattice of the ways to read it, with the weights that each step uses."""

import re
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from functools import cache
from itertools import repeat

from tools.lattices import Edge, Feature, Lattices
from workbench.context.beam import LINE_END, BeamSearch, Breadth, State, Step, broken_by_ending, leaves_outer
from workbench.context.candidates import STRANGER, Candidates, neighbours_of
from workbench.context.conditions import places
from workbench.context.grammar import CLAUSE_END, Grammar, Kind
from workbench.context.lemmas import conditions_of, key_of
from workbench.context.reasons import Stretch
from workbench.context.sentences import Passage
from workbench.context.styles import Style
from workbench.script.letters import DAGGER_ALEF, DAMMA, DAMMATAN, KASRA, KASRATAN, MARKS, SUKUN
from workbench.script.normalize import bare

#: Wider than the reader's own, so that the ways which other weights would bring forward are there.
BREADTH = Breadth(12, 9.0, 8.0)
#: The rows of these links differ only in what the clause awaits afterwards, and must stay equal.
TIED = ("function-word", "joined-preposition")
#: In place of a style, for the part of a correction that all styles share.
ALL_STYLES = ""
#: A difference in log frequency.
FAR_RARER = 6.0
_LEFT_TO_TASTE = re.compile(f"[{SUKUN}{DAGGER_ALEF}]|(?<=^ا)[َُِ]")


@cache
def _plain(word: str) -> str:
    return _LEFT_TO_TASTE.sub("", word)


def _without_tanwin(word: str) -> str:
    return word.replace(DAMMATAN, DAMMA).replace(KASRATAN, KASRA)


def is_right(reading: str, true: str) -> bool:
    """Whether a reading has a word's vowels, apart from those that a connecting alef gives or takes."""
    ours, theirs = _plain(reading), _plain(true)
    return ours == theirs or (reading.endswith(SUKUN) and ours == theirs[:-1] and theirs[-1] in MARKS)


def right_places(word: Candidates, true: str) -> set[int]:
    """The readings that a word may have. One without marks is a foreign name; one that the lexicon lacks may be any."""
    if bare(true) == true:
        found = {at for at in word.texts if word.readings[at].pos in ("NPr", "ABBR")}
        if word.stranger is not None:
            found.add(STRANGER)
    else:
        found = {at for at, text in word.texts.items() if is_right(text, true)}
        # A first name may keep its tanwin before a family name, or lose it.
        names = (at for at in word.texts if word.readings[at].pos == "NPr")
        found |= {at for at in names if found and is_right(_without_tanwin(word.texts[at]), _without_tanwin(true))}
        found = found or {at for at, text in word.texts.items() if is_right(text.rstrip(MARKS), true.rstrip(MARKS))}
        # A far rarer word with the same vowels is not the one that was meant.
        least = max([word.priors[at] for at in found], default=0.0) - FAR_RARER
        found = {at for at in found if word.priors[at] > least}
    return found or {STRANGER, *word.texts}


class ReaderLattices(Lattices):
    """The fixed part of each term is its score under the tables as they are stated, and the defaults of ``Style``."""

    def __init__(self) -> None:
        super().__init__()
        self._known_terms: dict[Hashable, int] = {}

    def add(self, passage: Passage, stretch: Stretch, true: Sequence[str]) -> None:
        """Add a passage that has been read, with the ``true`` spelling of each of its units."""
        search = BeamSearch(stretch.grammar, stretch.weighting, BREADTH)
        weights, margin = repeat(stretch.weighting), repeat(BREADTH.option_margin)
        options = list(map(Candidates.options, stretch.candidates, stretch.ranked, stretch.settings, weights, margin))
        history, last = search.forwards(options, opens=passage.opens)
        end, nothing = self.new_node(), self._shared_term((), 0.0, {})
        ahead = {state: self.new_node() for state in last}
        edges = [
            Edge(len(true), node, end, nothing, self._end_term(stretch, state) if passage.ends else nothing, False)
            for state, node in ahead.items()
        ]
        neighbours = neighbours_of(stretch.candidates)
        for place in reversed(range(len(true))):
            steps = [step for step in history[place][1] if step[1] in ahead]
            behind = {state: self.new_node() for state in dict.fromkeys(step[0] for step in steps)}
            readings = self._reading_terms(stretch, place, steps, neighbours[place])
            right = right_places(stretch.candidates[place], true[place])
            for step in steps:
                source, target, _, (_, kind, at), _, _ = step
                link = self._link_term(stretch, step)
                edges.append(Edge(place, behind[source], ahead[target], readings[at, kind], link, at not in right))
            ahead = behind
        (start,) = ahead.values()
        self.add_sentence(start, end, edges)

    def _reading_terms(
        self, stretch: Stretch, place: int, steps: list[Step], neighbours: tuple[str, str]
    ) -> dict[tuple[int, Kind], int]:
        """The term of each option of a word. What all the options have in common is left out."""
        word, style = stretch.candidates[place], stretch.weighting.style
        options = list(dict.fromkeys((at, kind) for _, _, _, (_, kind, at), _, _ in steps))
        if len(options) == 1:
            return {options[0]: self._shared_term((), 0.0, {})}
        model = word.spellings.evidence(stretch.by_letter[place])
        found = []
        for at, kind in options:
            cues = list(places(stretch.settings[place].cues & kind.cued))
            evidence = _evidence(word, at, model, style)
            features: dict[Feature, float] = {("sentence_styles", name, style.name): n for name, n in evidence.items()}
            features |= {("sentence_cues", row, where): 1 for row in cues for where in (ALL_STYLES, style.name)}
            if at != STRANGER:
                key, conditions = key_of(word.readings[at]), conditions_of(word.readings[at])
                features |= {("sentence_lemmas", key, when): 1 for when in (style.name, *conditions, *neighbours)}
            fixed = sum([stretch.grammar.stated.cues.all[row].weight for row in cues])
            found.append((fixed + sum([Style._field_defaults[name] * n for name, n in evidence.items()]), features))
        common = set.intersection(*[set(features.items()) for _, features in found])
        best = max(fixed for fixed, _ in found)
        return {
            option: self.new_term(fixed - best, dict(item for item in features.items() if item not in common))
            for option, (fixed, features) in zip(options, found, strict=True)
        }

    def _link_term(self, stretch: Stretch, step: Step) -> int:
        _, _, gain, (own, _, _), link, passed = step
        stated, weighting = stretch.grammar.stated, stretch.weighting
        broken = tuple(filter(None, _broken(stretch.grammar, step)))
        fixed = gain - own + sum([weighting.cost(rules) - stated.cost(rules) for rules in broken])
        if link:
            fixed += stated.odds[link.row] - weighting.odds[link.row]
            fixed += passed * (weighting.style.distance - stated.style.distance)
        row, style = link.row if link and link.name not in TIED else None, weighting.style.name
        key = style, row, broken, passed, round(fixed, 3)
        if key in self._known_terms:
            return self._known_terms[key]
        features = _of_rules(broken, style, 1.0)
        if row is not None:
            features |= {("sentence_links", row, where): 1 for where in (ALL_STYLES, style)}
        if passed:
            features["sentence_styles", "distance", style] = -passed
        return self._shared_term(key, fixed, features)

    def _end_term(self, stretch: Stretch, state: State) -> int:
        grammar, style = stretch.grammar, stretch.weighting.style.name
        broken = broken_by_ending(grammar, state)
        fixed = -LINE_END * sum(map(grammar.stated.cost, broken))
        return self._shared_term((style, *broken), fixed, _of_rules(broken, style, LINE_END))

    def _shared_term(self, key: Hashable, fixed: float, features: dict[Feature, float]) -> int:
        if key not in self._known_terms:
            self._known_terms[key] = self.new_term(fixed, features)
        return self._known_terms[key]


def _evidence(word: Candidates, at: int, model: dict[str, tuple[float, float]], style: Style) -> dict[str, float]:
    """What each weight of a style is multiplied by in a reading. Its frequency is counted from the commonest one."""
    if at == STRANGER:
        frequency = word.stranger or 0.0
        stem, ending = max(model.values(), key=lambda of: style.stem * of[0] + style.ending * of[1], default=(0, 0))
    else:
        frequency, (stem, ending) = word.priors[at], model.get(word.texts[at], (0, 0))
    found = {"frequency": frequency - max(word.priors.values(), default=0.0), "stem": stem, "ending": ending}
    return found | {"stranger": 1.0} if at == STRANGER else found


def _of_rules(broken: Sequence[int], style: str, share: float) -> dict[Feature, float]:
    times = Counter(row for rules in broken for row in places(rules))
    return {("sentence_rules", row, where): -share * n for row, n in times.items() for where in (ALL_STYLES, style)}


def _broken(grammar: Grammar, step: Step) -> Iterator[int]:
    """The sets of rules that a step pays for."""
    (before, nouns, clause, outer), (word, *_), _, _, link, passed = step
    yield grammar.broken(before, word, "") & ~(link.excused if link else 0)
    if link is None:
        return
    heads = {"next": before, "clause": clause, "outer": outer, "none": grammar.start}
    yield grammar.broken(heads.get(link.reach) or nouns[-1 - passed], word, link.name)
    if link.ends_clause:
        yield grammar.broken(clause, word, CLAUSE_END)
        if outer and leaves_outer(clause, link):
            yield grammar.broken(outer, word, CLAUSE_END)
