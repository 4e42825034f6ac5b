"""Guesses entries for a word from the classes: derivatives of known words, and the lexicon's commonest shapes."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from heapq import nlargest
from typing import NamedTuple

from workbench.dictionary.compiler import Compiler
from workbench.dictionary.derived_guesses import DerivedGuesses
from workbench.dictionary.keys import bare_key, key_of, letters_of
from workbench.dictionary.layer import Layer
from workbench.dictionary.layers import Layers
from workbench.errors import WorkbenchError
from workbench.inflection.codes import part_of_speech
from workbench.inflection.paradigm import fill_slots
from workbench.lexicon.entry import Entry
from workbench.lexicon.store import Lexicon
from workbench.script.letters import LETTERS, SHADDA, SUKUN
from workbench.script.normalize import bare
from workbench.script.spelling import close_syllables, tidy
from workbench.script.translit import to_latin

_SHAPES = 1200
_MOST_ENTRIES = 40
#: Letters that interact with no affix, to stand for a shape's root letters.
_STAND_INS = "جحخعغقفك"
_NEVER_MASKED = "ءآأؤإئاةوىي"
_MASKED = frozenset(LETTERS) - set(_NEVER_MASKED)
#: Letters that patterns put before or inside a root.
_FORMATIVE = "متنس"
#: A consonant that opens the word, or stands between two others, needs a vowel.
_CLUSTER = re.compile("((?:^|(?<=[^aiuAwy]))[^aiuA](?<!iy)(?<!uw))(?=[^aiu])")
_STAND_IN_BYTES = key_of(_STAND_INS)
_OUTLINE = bytes(byte if byte in key_of(_NEVER_MASKED) else ord(".") for byte in range(256))


class _Shape(NamedTuple):
    lemma: str
    code: str
    entries: int


class Guesser:
    """Its tables are built at the first guess."""

    def __init__(self, dictionary: Layers, lexicon: Lexicon) -> None:
        self._dictionary, self._derived = dictionary, DerivedGuesses(lexicon)

    def layer(self, key: bytes) -> Layer:
        """A dictionary of the entries that could give a word."""
        lookup = self._dictionary.lookup
        return lookup.layer(Compiler(lookup.taxonomy).compile(self.entries(key), {}), guessed=True)

    def entries(self, key: bytes, *, derived: bool = True) -> list[Entry]:
        """The entries that could give a word, the likeliest first. Their frequencies are the sizes of their shapes.

        Those ``derived`` from the lexicon's words take far longer to find than the others.
        """
        weights: dict[tuple[str, str], float] = {}
        hosts = sorted(self._dictionary.lookup.hosts(key))
        for host in hosts:
            for lemma, code, weight in (*self._loanwords(host), *self._shaped(host, len(key) - len(host))):
                weights[lemma, code] = max(weight, weights.get((lemma, code), 0))
        best = nlargest(_MOST_ENTRIES, weights, weights.__getitem__)
        entries = {found: Entry(*found, frequency=weights[found], provenance="guess") for found in best}
        if derived:
            made = sorted(self._derived.entries(list(map(letters_of, hosts))), key=lambda entry: entry.frequency or 0)
            entries |= {entry.key: entry for entry in made}
        return sorted(entries.values(), key=lambda entry: -(entry.frequency or 0))[:_MOST_ENTRIES]

    def _shaped(self, host: bytes, clitic_letters: int) -> Iterator[tuple[str, str, float]]:
        """A host's letters in each shape that fits them."""
        for pattern, shapes in self._patterns.get(_outline(host), {}).items():
            letters = _unify(pattern, host)
            for shape in shapes if letters else ():
                if letters.keys() >= {ord(c) for c in shape.lemma if c in _STAND_INS}:
                    # Each letter that a shape fixes is a coincidence unless the guess is right.
                    weight = shape.entries / 20 ** (len(letters) + clitic_letters / 2) * 1e3
                    yield shape.lemma.translate(letters), shape.code, weight

    def _loanwords(self, host: bytes) -> Iterator[tuple[str, str, float]]:
        """The last resort for a word of no known shape: a noun with only the vowels that its letters need."""
        letters = to_latin(letters_of(host))
        nouns = self._dictionary.lookup.taxonomy.nouns
        if len(letters) > 3 and not letters.startswith("Al"):
            for word in {letters, letters.removesuffix("At")}:
                with suppress(WorkbenchError):
                    lemma = close_syllables(_CLUSTER.sub(r"\1a", tidy(word)))
                    options = [] if word == letters else ["aAt"]
                    code = nouns.with_options(nouns.usual(lemma), *options)
                    paradigm = nouns.inflect(lemma, str(code))
                    yield paradigm.lemma, paradigm.code, 1e3 / 20 ** len(word)

    @cached_property
    def _patterns(self) -> dict[bytes, dict[bytes, list[_Shape]]]:
        """The shapes that have each key, by the key's outline."""
        compiled, taxonomy = self._dictionary.stock.compiled, self._dictionary.lookup.taxonomy
        counts = Counter(
            (_masked(lemma), code)
            for lemma, code, stems in compiled.columns("lemma", "code", "stems")
            if part_of_speech(code) in ("N", "A", "V") and not stems and lemma[1:2] != SUKUN
        )
        patterns: dict[bytes, dict[bytes, list[_Shape]]] = defaultdict(lambda: defaultdict(list))
        for (lemma, code), count in counts.most_common(_SHAPES):
            try:
                paradigm = taxonomy.inflect(lemma, code)
            except WorkbenchError:
                continue
            shape = _Shape(paradigm.lemma, paradigm.code, count)
            forms = fill_slots(" ".join([form.text for form in paradigm.template.forms]), paradigm.letters)
            for key in set(bare_key(forms).split(b" ")):
                patterns[_outline(key)][key].append(shape)
        return patterns


def _masked(lemma: str) -> str:
    """A lemma with stand-ins for what are probably its root letters."""
    letters = bare(lemma)
    spare = len(letters) - letters.count("ا") - letters.count("ة") - 3
    if lemma.endswith(SHADDA):  # a doubled last letter counts twice
        spare += 1
    if lemma.endswith("ِيّ"):  # the nisba's doubled ي is no root letter
        spare -= 2
    stand_ins: dict[str, str] = {}
    masked = []
    for character in lemma:
        if character in _FORMATIVE and spare > 0 and len(stand_ins) < 2:
            spare -= 1
        elif character in _MASKED:
            character = stand_ins.setdefault(character, _STAND_INS[len(stand_ins) % len(_STAND_INS)])
        masked.append(character)
    return "".join(masked)


def _outline(key: bytes) -> bytes:
    """A key with a dot for each letter that could be a root letter."""
    return key.translate(_OUTLINE)


def _unify(pattern: bytes, host: bytes) -> dict[int, str]:
    """The letters for a pattern's stand-ins that make it the host, as a translation table; empty if there are none."""
    letters: dict[int, int] = {}
    for ours, theirs in zip(pattern, host, strict=True):
        if (letters.setdefault(ours, theirs) if ours in _STAND_IN_BYTES else ours) != theirs:
            return {}
    return dict(zip(map(ord, letters_of(bytes(letters))), letters_of(bytes(letters.values())), strict=True))
