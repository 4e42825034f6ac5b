"""Finds what the lexicon says goes together: a verb and its preposition, or a verb and its verbal noun."""

from collections.abc import Sequence

from workbench.context.candidates import Candidates

#: How many words after its verb a preposition or an absolute object is looked for.
_REACH = 6

#: For the readings of a word, by their place, the traits that their partners give them.
Marks = dict[int, tuple[str, ...]]


def partners(words: Sequence[Candidates]) -> dict[int, Marks]:
    """The readings that have a partner in the sentence, by the place of their word."""
    found: dict[int, Marks] = {}

    def mark(place: int, readings: Sequence[int], trait: str) -> None:
        for reading in readings:
            own = found.setdefault(place, {})
            if trait not in own.setdefault(reading, ()):
                own[reading] += (trait,)

    for place, verb in enumerate(words):
        if not verb.verbs:
            continue
        for later, word in enumerate(words[place + 1 : place + 1 + _REACH], place + 1):
            mark(place, verb.governing.get(word.preposition, ()), "with-its-preposition")
            for lemma in word.actions.keys() & verb.verbs.keys():
                mark(place, verb.verbs[lemma], "with-its-cognate")
                mark(later, word.actions[lemma], "cognate")
            if word.ends_clause:
                break
    return found
