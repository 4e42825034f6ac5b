"""Words that do not decline: adverbs, prepositions, conjunctions, determiners, pronouns, particles, abbreviations.

A code is the part of speech, perhaps a tag, and the options of classes/word_options.csv: ``DET-ms-prep``.
"""

from typing import NamedTuple

from workbench.errors import CodeError
from workbench.inflection.form import Form
from workbench.inflection.paradigm import Paradigm, Template
from workbench.inflection.stems import parse_stems
from workbench.inflection.tables import ClassTables, label
from workbench.inflection.tags import describe_tag, is_tag, join_labels, labels
from workbench.language import Bilingual, tr
from workbench.script.spelling import read_vocalized, read_word, skeleton
from workbench.script.translit import to_arabic

#: ``variant`` is another spelling or ending; ``pro`` is the word as spelled before a pronoun.
STEM_ROLES = ("variant", "pro")
#: The part of speech whose words have no vowels.
ABBREVIATION = "ABBR"
_LONGEST_TAG = len("mdN")


class WordCode(NamedTuple):
    pos: str
    tag: str
    options: tuple[str, ...]

    def __str__(self) -> str:
        return "-".join(filter(None, (self.pos, self.tag, *self.options)))


class Words:
    """Reads the codes of function words and lists their spellings."""

    def __init__(self, tables: ClassTables) -> None:
        self.options = {row["option"]: label(row) for row in tables.checked("word_options", ["option"])}

    def parse(self, code: str) -> WordCode:
        """The parts of a code, its options in their standard order."""
        pos, *parts = (part.strip() for part in code.strip().removeprefix("$").split("-"))
        tags = [part for part in parts if part not in self.options]
        if len(tags) > 1 or not all(0 < len(tag) <= _LONGEST_TAG and is_tag(tag) for tag in tags):
            raise CodeError(
                tr(
                    "After {pos}, “{code}” may have one tag, such as 3ms, fs or mdN, and the options {options}.",
                    pos=pos,
                    code=code[:60],
                    options=", ".join(self.options),
                )
            )
        options = tuple(option for option in self.options if option in parts)
        if "bound" in options and not {"gen", "acc"} & set(options):
            raise CodeError(tr("A bound word must take pronouns: add the option gen or acc."))
        return WordCode(pos, "".join(tags), options)

    def inflect(self, lemma: str, code: str, stems: str = "") -> Paradigm:
        """The spellings of a word, alone and before a pronoun."""
        parsed = self.parse(code)
        read = _read_letters if parsed.pos == ABBREVIATION else _read
        listed = {role: list(map(read, words)) for role, words in parse_stems(stems, STEM_ROLES).items()}
        alone = [read(lemma), *listed.get("variant", ())]
        variant = "pro" if "bound" in parsed.options else "nopro" if "pro" in listed else ""
        forms = [Form(text, parsed.tag, variant) for text in alone]
        forms += [Form(text, parsed.tag, "pro") for text in listed.get("pro", ())]
        return Paradigm(alone[0], str(parsed), parsed.pos, Template(tuple(dict.fromkeys(forms))))

    def describe(self, code: str) -> Bilingual:
        """A code in plain words."""
        parsed = self.parse(code)
        tag = [describe_tag(parsed.tag)] if parsed.tag else []
        return join_labels([labels("pos")[parsed.pos], *tag, *(self.options[option] for option in parsed.options)])


def _read(word: str) -> str:
    return to_arabic(read_vocalized(word))


def _read_letters(word: str) -> str:
    """An abbreviation without its marks and its stop."""
    return to_arabic(skeleton(read_word(word.strip().removesuffix(".") if isinstance(word, str) else word)))
