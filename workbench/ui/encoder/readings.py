"""What the typed lemma and plurals, or perfect and imperfect, can be."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from workbench.encoding.coder import Coder, Encoding, is_clear
from workbench.encoding.suggest import Vocalization
from workbench.errors import WorkbenchError
from workbench.inflection.nouns.citation import read_citation
from workbench.language import Text, tr
from workbench.script.normalize import normalize
from workbench.script.spelling import read_word
from workbench.ui.html import explained

#: The parts of speech whose class is found from a second form.
PAIRED = ("N", "A", "V")

_SEPARATORS = re.compile(r"[\s,،;؛/|]+")
_BETWEEN_PLURALS = ("و", "ج", "أو")
_MOST_FORMS = 8


class Reading(NamedTuple):
    """A typed plural or imperfect, what it can be, and the one that is ``taken`` if there is no real doubt."""

    word: str
    found: list[Encoding]
    taken: Encoding | None


class Readings:
    """``lemma`` is blank while its vowels are in doubt. ``given`` holds the forms that need no reading."""

    def __init__(
        self,
        coder: Coder,
        pos: str,
        lemma: str,
        other: str = "",
        gender: str = "",
        human: str = "",
        given: Mapping[str, Encoding] | None = None,
    ) -> None:
        self._coder, self._pos, self._typed, self._gender, self._human = coder, pos, lemma, gender, human
        self.lemma = ""
        self.vowels: list[Vocalization] = []
        self.forms: list[Reading] = []
        self.lemma_fault: Text = ""
        self.other_fault: Text = ""
        if not lemma.strip():
            return
        try:
            self._read_lemma()
        except WorkbenchError as error:
            self.lemma_fault = explained(error)
            return
        try:
            for word in typed_forms(other, pos) if pos in PAIRED else ():
                known = (given or {}).get(word)
                self.forms.append(Reading(word, [known], known) if known else self._read(word))
        except WorkbenchError as error:
            self.forms, self.other_fault = [], explained(error)

    @property
    def open(self) -> Reading | None:
        """The first form that is in doubt, or that no class gives."""
        return next((form for form in self.forms if not form.taken), None)

    def _read_lemma(self) -> None:
        if self._pos in ("N", "A"):
            self.vowels = self._coder.lemmas(self._typed, self._pos)
            self.lemma = self._cited(self.vowels[0].lemma) if is_clear(self.vowels) else ""
        else:
            (read_word if self._pos in ("V", "ABBR") else read_citation)(self._typed.strip().removesuffix("."))
            self.lemma = self._typed

    def _read(self, word: str) -> Reading:
        settled = any(form.taken for form in self.forms) and self.lemma
        lemma = settled or self._typed
        if self._pos == "V":
            found = self._coder.verbs(lemma, word)
        else:
            found = self._coder.nouns(lemma, word, self._gender or None, self._pos, self._human)
        spelled_out = (one for one in found if (one.lemma, one.gives) == (normalize(lemma).strip(), word))
        taken = next(spelled_out, found[0] if is_clear(found) else None)
        if taken:
            self.lemma = self._cited(taken.lemma)
        return Reading(word, found, taken)

    def _cited(self, lemma: str) -> str:
        """A lemma with the ending that was typed, since that tells its declension."""
        return self._typed if self._pos != "V" and self._coder.is_printed(self._typed, lemma) else lemma


def typed_forms(text: str, pos: str) -> list[str]:
    """The plurals of a line, however they are set apart. A verb has one imperfect, which may be left out."""
    if pos == "V":
        return [normalize(text).strip()]
    words = [word for word in _SEPARATORS.split(normalize(text)) if word and word not in _BETWEEN_PLURALS]
    if len(words) > _MOST_FORMS:
        raise WorkbenchError(
            tr(
                "Give at most {most_forms} plurals of one word. A list of words goes under “List of pairs”.",
                most_forms=_MOST_FORMS,
            )
        )
    return list(dict.fromkeys(words))
