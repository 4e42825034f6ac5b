"""Reads a gloss as a dictionary's senses: ``desire, wish for (في); shun (عن)``."""

import re
from functools import cache
from typing import NamedTuple

from workbench.files.table import read_table
from workbench.resources import SHIPPED
from workbench.script.normalize import bare

_BRACKET = re.compile(r"\s*\(([^()]*)\)")
_BETWEEN_PREPOSITIONS = re.compile(r"[/,،\s]+")
_BETWEEN_SENSES = re.compile("[;؛]")


class Sense(NamedTuple):
    """One meaning of a word, and the prepositions with which the word has it."""

    text: str
    prepositions: tuple[str, ...] = ()

    def __str__(self) -> str:
        return f"{self.text} ({'/'.join(self.prepositions)})".strip() if self.prepositions else self.text


@cache
def vowelled_prepositions() -> dict[str, str]:
    """The prepositions that a word may govern, from their bare letters to the form that a dictionary prints."""
    rows = read_table(SHIPPED / "classes" / "governed_prepositions.csv").rows
    return {_letters(row["preposition"]): row["preposition"] for row in rows}


def _letters(word: str) -> str:
    return bare(word).replace("ـ", "")


def senses_of(gloss: str) -> list[Sense]:
    """The senses of a gloss. A bracket that holds anything but prepositions stays in the text."""
    return [_sense(text.strip()) for text in _BETWEEN_SENSES.split(gloss) if text.strip()]


def _sense(text: str) -> Sense:
    prepositions: list[str] = []
    for bracket in _BRACKET.finditer(text):
        words = [_letters(word) for word in _BETWEEN_PREPOSITIONS.split(bracket[1]) if word]
        if words and all(word in vowelled_prepositions() for word in words):
            prepositions += words
            text = text.replace(bracket[0], "", 1)
    return Sense(text.strip(), tuple(dict.fromkeys(prepositions)))
