"""Lexical masks as Unitex writes them: ``<N:q>``, ``<استخدم>``, ``<V:p><PRO+Acc>``, ``ل<V:S>``."""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from workbench.dictionary.analysis import Analysis, Segment
from workbench.errors import SpellingError, WorkbenchError
from workbench.inflection.tags import labels
from workbench.language import tr
from workbench.script.normalize import bare, normalize
from workbench.script.roots import root_letters
from workbench.script.spelling import abridges, read_word
from workbench.script.translit import to_arabic, to_latin

LONGEST_MASK = 500
EXAMPLES = ("<N:q>", "<استخدم>", "<root=كتب>", "<pattern=مَفْعَلَة>", "<V:p><PRO+Acc>", "ل<V:S>", "<N:q> <A:fs>", "<!DIC>")

#: Masks for a whole word, and whether they want it known, unknown or either.
_WHOLE_WORD = {"DIC": (True,), "!DIC": (False,), "WORD": (True, False), "MOT": (True, False)}
_TRAITS = ("Acc", "Gen", "Hum", "pro")
_TAG_FEATURES = ("gender", "number", "state", "case", "voice", "tense", "person", "mood")
_ELEMENT = re.compile(r"<([^<>]*)>|([^<>]+)")
_INSIDE = re.compile(r"(?P<name>[^.:+~]*)(?:\.(?P<pos>[^.:+~]+))?(?P<traits>(?:[+~][^.:+~]+)*)(?P<tags>(?::[^.:+~]+)*)")
_FIRST_ALEF = re.compile("^[IO]")
_KEYS = {"root": "root", "جذر": "root", "pattern": "pattern", "وزن": "pattern"}
_HINT = " " + tr("Masks look like <N:q>, <كتب.V:P>, <V:p><PRO+Acc> or ل<V:S>.")


class MaskError(WorkbenchError):
    """A lexical mask is malformed."""


class Element(NamedTuple):
    """A literal, or what one segment must be. Words are transliterated; a blank field allows anything."""

    literal: str = ""
    lemma: str = ""
    pos: str = ""
    traits: tuple[tuple[str, bool], ...] = ()
    #: Alternatives; the segment's tag must hold every symbol of one.
    tags: tuple[str, ...] = ()
    #: The entry's root in bare letters, and its pattern.
    root: str = ""
    pattern: str = ""

    def admits(self, reading: Analysis, segment: Segment, *, host: bool) -> bool:
        """Whether one segment of a reading fits."""
        pos, case = segment.word_class, segment.case
        if self.pos and self.pos != pos:
            return False
        if self.tags and not any(set(tag) <= set(segment.tag) for tag in self.tags):
            return False
        if self.lemma and not _is_lemma(self.lemma, to_latin(reading.lemma if host else segment.text)):
            return False
        if self.root and not (host and reading.root == self.root):
            return False
        if self.pattern and not (host and _is_lemma(self.pattern, to_latin(reading.pattern))):
            return False
        if not self.traits:
            return True
        has = {case: True, "Hum": host and reading.entry.human == "yes", "pro": host and bool(reading.pronouns)}
        return all(has.get(trait, False) == wanted for trait, wanted in self.traits)


class WordMask(NamedTuple):
    """Elements that must fit consecutive segments of one word, or with ``known`` a condition on the whole word."""

    elements: tuple[Element, ...] = ()
    known: tuple[bool, ...] = ()

    def match(self, word: str, readings: Sequence[Analysis]) -> int | None:
        """The place of the first reading that fits, or None. A word that fits as it is written gives 0."""
        if self.known:
            return 0 if bool(readings) in self.known else None
        if len(self.elements) == 1 and abridges(self.elements[0].literal, to_latin(word)):
            return 0
        return next((place for place, reading in enumerate(readings) if self._fits(reading)), None)

    def _fits(self, reading: Analysis) -> bool:
        segments, host = reading.segments, reading.host_place

        def rest_fits(elements: Sequence[Element], at: int) -> bool:
            if not elements or at == len(segments):
                return not elements
            first = elements[0]
            if not first.literal:
                return first.admits(reading, segments[at], host=at == host) and rest_fits(elements[1:], at + 1)
            spelled = ((end, "".join(s.text for s in segments[at:end])) for end in range(at + 1, len(segments) + 1))
            return any(
                abridges(first.literal, to_latin(text)) and rest_fits(elements[1:], end) for end, text in spelled
            )

        return any(rest_fits(self.elements, start) for start in range(len(segments)))


#: Alternatives, each a run of words.
Mask = tuple[tuple[WordMask, ...], ...]


def parse_mask(text: str) -> Mask:
    """Read a mask. A space separates words, and ``|`` alternatives."""
    if len(text) > LONGEST_MASK:
        raise MaskError(
            tr("The mask has {count:,} characters; the limit is {limit}.", count=len(text), limit=LONGEST_MASK)
        )
    tight = re.sub(r"<[^<>]*>", lambda inside: "".join(inside[0].split()), normalize(text))
    alternatives = [alternative.split() for alternative in tight.split("|")]
    if not all(alternatives):
        empty = tr("The mask, or a side of its |, is empty.") if "|" in text else tr("The mask is empty.")
        raise MaskError(empty + _HINT)
    return tuple(tuple(map(_word_mask, words)) for words in alternatives)


def _word_mask(text: str) -> WordMask:
    if text[1:-1] in _WHOLE_WORD and text[0] + text[-1] == "<>":
        return WordMask(known=_WHOLE_WORD[text[1:-1]])
    if _ELEMENT.sub("", text):
        raise MaskError(tr("In “{text}” the brackets < and > do not pair up.", text=text) + _HINT)
    pieces = _ELEMENT.findall(text)
    return WordMask(tuple(Element(_word(literal)) if literal else _element(inside) for inside, literal in pieces))


def _element(text: str) -> Element:
    parts, known = _INSIDE.fullmatch(text), labels("pos")
    if text in _WHOLE_WORD:
        raise MaskError(tr("<{text}> stands for a whole word. Put a space between it and its neighbour.", text=text))
    if not parts or not text:
        raise MaskError(
            tr("<{text}> is not in the form <lemma.POS+trait:tag>, of which any part may be left out.", text=text)
            + _HINT
        )
    lemma, pos = parts["name"], parts["pos"] or ""
    if not pos and (lemma in known or (lemma.isascii() and lemma.isupper())):
        lemma, pos = "", lemma
    if pos and pos not in known:
        raise MaskError(
            tr(
                "In <{text}>, “{pos}” is not a part of speech. Use one of {known}.",
                text=text,
                pos=pos,
                known=", ".join(known),
            )
        )
    traits = tuple((name, sign == "+") for sign, name in re.findall("([+~])([^+~]+)", parts["traits"]))
    if strange := [name for name, _ in traits if name not in _TRAITS]:
        raise MaskError(
            tr(
                "In <{text}>, “{trait}” is not a trait. Use one of {known}.",
                text=text,
                trait=strange[0],
                known=", ".join(_TRAITS),
            )
        )
    tags = tuple(parts["tags"].split(":")[1:])
    symbols = dict.fromkeys(symbol for feature in _TAG_FEATURES for symbol in labels(feature))
    if strange := [symbol for symbol in "".join(tags) if symbol not in symbols]:
        raise MaskError(
            tr(
                "In <{text}>, “{symbol}” is not a symbol of any tag. Use some of {known}.",
                text=text,
                symbol=strange[0],
                known=" ".join(symbols),
            )
        )
    return Element(pos=pos, traits=traits, tags=tags)._replace(**_names(lemma, text))


def _names(typed: str, element: str) -> dict[str, Any]:
    """A lemma, or ``root=كتب``, ``pattern=فاعل`` or both with a comma."""
    if "=" not in typed:
        return {"lemma": typed and _word(typed)}
    found = {}
    for part in re.split("[,،]", typed):
        key, _, value = part.partition("=")
        if key not in _KEYS or not value:
            raise MaskError(
                tr(
                    "In <{element}>, “{part}” is neither a root nor a pattern. Write <root=كتب> or <pattern=مَفْعَلَة>.",
                    element=element,
                    part=part,
                )
            )
        word = _word(value.replace("-", ""))
        found[_KEYS[key]] = root_letters(to_arabic(word)) if _KEYS[key] == "root" else word
    return found


def _word(text: str) -> str:
    try:
        word = read_word(text)
    except SpellingError as error:
        raise MaskError(error.message + _HINT) from error
    if not bare(to_arabic(word)):
        raise MaskError(tr("“{text}” has diacritics but no letter.", text=text) + _HINT)
    return word


def _is_lemma(typed: str, lemma: str) -> bool:
    """A connecting alef may be typed with a hamza, as the paper does in <إستخدم>."""
    return abridges(typed, lemma) or (lemma[:1] == "A" and abridges(_FIRST_ALEF.sub("A", typed), lemma))
