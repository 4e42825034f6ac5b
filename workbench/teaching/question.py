"""A question of a quiz, and the marking of an answer."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from workbench.arguments import require
from workbench.inflection.explanation import Explanation
from workbench.inflection.verbs.typed_verb import NO_SHADDA, TypedVerb
from workbench.language import Bilingual, tr
from workbench.lexicon.entry import Entry
from workbench.script.normalize import normalize
from workbench.script.translit import to_latin

WRONG_CHOICES = 3


class Mark(NamedTuple):
    """``right`` is None when the answer needs more vowels before it can be judged."""

    right: bool | None
    comment: Bilingual


@dataclass(frozen=True)
class Question:
    """``answer`` is among ``choices``. ``accepted`` has every right spelling; ``others`` says what a wrong one is."""

    entry: Entry
    prompt: Bilingual
    answer: str
    choices: tuple[str, ...]
    accepted: tuple[str, ...]
    others: dict[str, Bilingual]
    reason: Bilingual
    #: The steps from the root to the answer, for a form of a verb.
    explanation: Explanation | None = None
    #: Tells apart the questions on one entry. Where a form is asked for, it is that form's tag.
    tag: str = ""
    topic: str = ""

    def mark(self, answer: str) -> Mark:
        """Judge an ``answer``. Vowels may be left out as long as it cannot be taken for a wrong choice.

        The result's ``right`` is True, False, or None if the answer needs its vowels.

        >>> ws.quiz("plurals", words="قَلَم")[0].mark("أقلام").right
        True
        """
        require(str, answer=answer)
        given = " ".join(normalize(answer).split())
        if given in self.accepted:
            return Mark(True, tr("Right."))
        if given in self.others:
            return Mark(False, self.others[given])
        if not _fitting(given, self.accepted):
            mistaken = _fitting(given, self.others)
            return Mark(False, self.others[mistaken[0]] if mistaken else tr("That is not it."))
        if any(choice not in self.accepted for choice in _fitting(given, self.choices)):
            return Mark(None, tr("The letters are right. Add the vowels."))
        return Mark(True, tr("Right."))


def _fitting(given: str, spellings: Iterable[str]) -> list[str]:
    """The spellings that differ from what was typed only by marks that it leaves out."""
    typed = [TypedVerb.read(word) for word in given.split(" ")]

    def fits(words: list[str]) -> bool:
        pairs = zip(typed, words, strict=False)
        return len(words) == len(typed) and all(one.distance([to_latin(full)]) in (0, NO_SHADDA) for one, full in pairs)

    return [spelling for spelling in spellings if fits(spelling.split())]
