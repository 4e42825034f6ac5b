"""Finds what the lexicon says goes together: a verb and its preposition or verbal noun, and a term's words."""

from collections.abc import Container, Iterator, Sequence
from itertools import groupby

from workbench.context.candidates import STRANGER, Candidates
from workbench.context.sentences import Unit
from workbench.dictionary.terms import TermFinder, TermMatch

#: How many words after its verb a preposition or an absolute object is looked for.
_REACH = 6
#: Two lemmas are close if their own evidence differs by less than this.
_CLOSE = 2.0

#: For the readings of a word, by their place, the traits that their partners give them.
Marks = dict[int, tuple[str, ...]]


def terms_in(
    finder: TermFinder, units: Sequence[Unit], words: Sequence[Candidates], among: Container[int]
) -> Iterator[TermMatch]:
    """The terms that the letters of a sentence allow ``among`` some of its places."""
    for looked_at, group in groupby(range(len(units)), lambda place: place in among and units[place].sort == "word"):
        run = list(group)
        if looked_at and len(run) > 1:
            for match in finder.find([units[at].text for at in run], [words[at].distinct for at in run]):
                yield match._replace(start=match.start + run[0], end=match.end + run[0])


def near_ambiguity(words: Sequence[Candidates], ranked: Sequence[list[tuple[float, int]]]) -> set[int]:
    """The places at and beside the words that may well be either of two lemmas. Only there does a term tell much."""
    found: set[int] = set()
    for place, (word, own) in enumerate(zip(words, ranked, strict=True)):
        if len(word.distinct) > 1:
            least = own[0][0] - _CLOSE
            if len({word.readings[at].lemma for score, at in own if score > least and at != STRANGER}) > 1:
                found.update((place - 1, place, place + 1))
    return found


def partners(words: Sequence[Candidates], terms: Sequence[TermMatch]) -> dict[int, Marks]:
    """The readings that have a partner in the sentence, by the place of their word."""
    found: dict[int, Marks] = {}
    for place, readings, trait in (*_of_verbs(words), *_of_terms(words, terms)):
        own = found.setdefault(place, {})
        for reading in readings:
            if trait not in own.setdefault(reading, ()):
                own[reading] += (trait,)
    return found


def _of_verbs(words: Sequence[Candidates]) -> Iterator[tuple[int, list[int], str]]:
    for place, verb in enumerate(words):
        if not verb.verbs:
            continue
        for later, word in enumerate(words[place + 1 : place + 1 + _REACH], place + 1):
            if word.preposition in verb.governing:
                yield place, verb.governing[word.preposition], "with-its-preposition"
            for lemma in filter(verb.verbs.__contains__, word.actions):
                yield place, verb.verbs[lemma], "with-its-cognate"
                yield later, word.actions[lemma], "cognate"
            if word.ends_clause:
                break


def _of_terms(words: Sequence[Candidates], terms: Sequence[TermMatch]) -> Iterator[tuple[int, list[int], str]]:
    for term in terms:
        for place, word in enumerate(words[term.start : term.end], term.start):
            yield place, [at for at in word.priors if term.fits(place, word.readings[at])], "in-term"
