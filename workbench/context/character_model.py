"""The character model: how likely each mark is on each letter of a sentence."""

import os
import re
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import Executor
from functools import cache, lru_cache, partial
from math import log1p
from operator import itemgetter
from typing import TYPE_CHECKING, Any

from workbench.context.weights import WEIGHTS
from workbench.script.letters import DAGGER_ALEF, DAMMA, DAMMATAN, FATHA, FATHATAN, KASRA, KASRATAN, MARKS, SHADDA

if TYPE_CHECKING:
    from numpy.typing import NDArray

#: This variant is inside the package, so nothing is downloaded; and it gives probabilities.
VARIANT = "rawi-v3-int8"
_BETWEEN_LETTERS = re.compile(f"[^{MARKS}]").split
_THREADS = "TT_ORT_THREADS"
_VOWELS = (FATHATAN, DAMMATAN, KASRATAN, FATHA, DAMMA, KASRA)
#: The marks that a letter can bear: no vowel or one of six, without a shadda and with one.
MARKINGS = 2 * (1 + len(_VOWELS))
_NONE, _FATHATAN, _FATHA, _DAMMA, _KASRA = 0, 1, 4, 5, 6


@cache
def _marking(marks: str) -> int:
    vowel = next((place for place, vowel in enumerate(_VOWELS, 1) if vowel in marks), _NONE)
    if vowel == _NONE and DAGGER_ALEF in marks:
        vowel = _FATHA
    return vowel + MARKINGS // 2 if SHADDA in marks else vowel


def _markings(vocalized: str) -> list[int]:
    """The marking of each letter of a word."""
    return list(map(_marking, _BETWEEN_LETTERS(vocalized)[1:]))


@lru_cache(maxsize=4096)
def _base(character: str) -> str:
    """The model was trained on letters without their hamza."""
    return unicodedata.normalize("NFD", character)[0]


class Spellings:
    """The vowellings of one word, each with the places of its marks among the model's scores."""

    def __init__(self, texts: Iterable[str], letters: int) -> None:
        marks = {text: (_markings(text) + [0] * letters)[:letters] for text in dict.fromkeys(texts)}
        differing = [place for place, column in enumerate(zip(*marks.values(), strict=True)) if len(set(column)) > 1]
        last = letters - 1
        stem = [place for place in differing if place != last]
        # The last score is always 0: taking it twice makes a tuple however few letters differ.
        self._places = {
            text: (itemgetter(*[at * MARKINGS + own[at] for at in stem], -1, -1), last * MARKINGS + own[last])
            for text, own in (marks.items() if differing else ())
        }

    def evidence(self, scores: Sequence[float] | None) -> dict[str, tuple[float, float]]:
        """What the model says of the stem and of the last letter of each vowelling; nothing if all are alike.

        The marks of a stem stand or fall together, so the evidence against one grows ever more slowly with their sum.
        """
        if scores is None or not self._places:
            return {}
        stems = [sum(stem(scores)) for stem, _ in self._places.values()]
        best, bend = max(stems), WEIGHTS.bend
        return {
            text: (-bend * log1p((best - stem) / bend), scores[last])
            for (text, (_, last)), stem in zip(self._places.items(), stems, strict=True)
        }


class CharacterModel:
    """Raises ImportError, OSError or the runtime's own error where it cannot be loaded."""

    def __init__(self) -> None:
        import numpy as np
        from text2tashkeel import Diacritizer

        chosen = _THREADS in os.environ
        os.environ.setdefault(_THREADS, "1")  # one sentence at a time gains nothing from more
        try:
            self._backend = Diacritizer(VARIANT).backend
        finally:
            if not chosen:
                del os.environ[_THREADS]
        self._merge = np.zeros((len(self._backend.i2d), MARKINGS), dtype=np.float32)
        for number, marks in self._backend.i2d.items():
            self._merge[number, _marking(marks)] = 1

    def begin(self, words: list[str], worker: Executor | None = None) -> Callable[[], list[Sequence[float]]]:
        """Start on some words without marks, in a worker if there is one. The result gives their ``_scores``."""
        import numpy as np

        backend = self._backend
        numbers = [backend.c2i.get(_base(character), backend.unk) for character in " ".join(words)]
        run = partial(backend.sess.run, ["presence", "value"], {"input": np.array([numbers], dtype=np.int64)})
        outputs = worker.submit(run).result if worker else run
        return lambda: self._scores(words, *outputs())

    def _scores(self, words: list[str], presence: "NDArray[Any]", value: "NDArray[Any]") -> list[Sequence[float]]:
        """For each word, the log probability of each marking, letter after letter, and then 0."""
        import numpy as np

        odds = np.exp(value[0] - value[0].max(axis=1, keepdims=True))
        marked = 1 / (1 + np.exp(-presence[0].clip(-30, 30)))
        table = odds @ self._merge * (marked / odds.sum(axis=1))[:, None]
        table[:, _NONE] += 1 - marked
        spans, start = [], 0
        for word, following in zip(words, [*words[1:], ""], strict=True):
            last = start + len(word) - 1
            if following[:1] == "ا":  # a vowel here may only help over the connecting alef
                helping = _FATHA if word.endswith("من") else _DAMMA if word.endswith(("هم", "كم", "تم")) else _KASRA
                table[last, _NONE] += sum(table[last, vowel] for vowel in {helping, _KASRA})
            if word[-1:] in "اى" and len(word) > 1:  # the tanwin may be written on the alef
                table[last - 1, _FATHATAN :: MARKINGS // 2] += table[last, _FATHATAN]
            spans.append((start * MARKINGS, (last + 1) * MARKINGS))
            start = last + 2
        logs = np.zeros((len(table) + 1, MARKINGS))
        logs[:-1] = np.log(table + WEIGHTS.floor)
        logs[[end // MARKINGS for _, end in spans]] = 0
        flat = logs.ravel().data
        return [flat[start : end + 1] for start, end in spans]
