"""The ways from a broken plural to its singular that the lexicon knows, on letters alone, as a corpus shows them."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from workbench.encoding.analogy.vowels import outline
from workbench.errors import WorkbenchError
from workbench.inflection.codes import part_of_speech
from workbench.inflection.form import Form
from workbench.lexicon.entry import Entry
from workbench.lexicon.review import ReviewItem
from workbench.lexicon.store import Lexicon
from workbench.script.letters import LATIN_MARKS, SUKUN
from workbench.script.normalize import bare
from workbench.script.spelling import abridges
from workbench.script.translit import to_latin

#: What an entry counts for when it or its plural is out of use.
_RARE = 0.15
_RARE_BELOW = 100.0
#: How much likelier a lemma in use is to take a new broken plural if it has none yet.
_WAITING = 3
_MOST_TRIED = 12
_FIRM = "ب"
_WEAK_FIRST = re.compile("^(أ?)[وي]")
_UNMERGED_GEMINATE = re.compile(f"(.){SUKUN}\\1")


@dataclass
class Analogy:
    """Format strings over the letters of a plural. ``classes`` weighs the vocalized singulars and codes seen."""

    singular: str
    plural: str
    weight: float = 0.0
    classes: dict[tuple[str, str], float] = field(default_factory=lambda: defaultdict(float))
    example: tuple[float, str] = (0.0, "")


def shape(letters: str) -> str:
    """The outline of a word, with the first letter of a long one if it is likely to be a prefix."""
    hidden = outline(_WEAK_FIRST.sub(rf"\1{_FIRM}", letters))
    return letters[0] + hidden[1:] if len(letters) > 3 and letters[0] in "مت" else hidden


class Analogies:
    """What a lexicon's nouns and adjectives say about plurals. All words here are without diacritics."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.nouns = lexicon.taxonomy.nouns
        self.entries: dict[str, list[Entry]] = defaultdict(list)
        self.plurals_of: dict[str, set[str]] = defaultdict(set)
        #: The weights of singulars and of broken plurals, by shape.
        self.singular_shapes: dict[str, float] = defaultdict(float)
        self.plural_shapes: dict[str, float] = defaultdict(float)
        self._by_outline: dict[str, dict[tuple[str, str], Analogy]] = defaultdict(dict)
        for entry in lexicon:
            if entry.pos in ("N", "A") and not entry.has_option("pl"):
                with suppress(WorkbenchError):
                    self._learn(entry)

    def singulars(self, plural: str) -> Iterator[tuple[str, Analogy]]:
        """What a word could be the plural of."""
        # A و or ي that begins the root behaves like any consonant, as in وَثَائِق and أَوْقَات.
        for word in dict.fromkeys((plural, _WEAK_FIRST.sub(rf"\1{_FIRM}", plural))):
            for analogy in self._by_outline.get(outline(word), {}).values():
                if analogy.plural.format(*plural) == plural:
                    yield analogy.singular.format(*plural), analogy

    def entry_for(
        self, plural: str, analogy: Analogy, singulars: Sequence[str], plurals: Sequence[str]
    ) -> ReviewItem | None:
        """The vowels and code of a pair, or None if no class gives it.

        They follow the two words as written (see ``stem_of``), then the singular's entries, then the analogy's.
        """
        options: dict[tuple[str, str], float] = defaultdict(float)
        votes: dict[str, float] = defaultdict(float)
        for (lemma, code), weight in analogy.classes.items():
            options[lemma.format(*plural), code] += weight
            votes[lemma.format(*plural)] += weight
        entries = self.entries.get(analogy.singular.format(*plural), ())
        known = {entry.lemma: entry for entry in sorted(entries, key=_use)}
        served = {entry.lemma for entry in entries if entry.has_broken_plural and not entry.status}

        def merit(option: tuple[str, str]) -> tuple[float, ...]:
            lemma = option[0]
            waiting = lemma in known and not known[lemma].status and lemma not in served
            return _agreement(singulars, lemma), votes[lemma] * (_WAITING if waiting else 1), options[option]

        items = []
        for lemma, model in sorted(options, key=merit, reverse=True)[:_MOST_TRIED]:
            with suppress(WorkbenchError):
                entry = known.get(lemma)
                code = self._code(lemma, model, entry)
                made = self.nouns.plural_of(lemma, code)
                if bare(made) == plural and not _UNMERGED_GEMINATE.search(lemma):
                    items.append(ReviewItem(lemma, made, code, entry.gloss if entry else "", part_of_speech(code)))
                    if not plurals:
                        break
        return max(
            items, key=lambda item: (_agreement(singulars, item.lemma), _agreement(plurals, item.other)), default=None
        )

    def _code(self, lemma: str, model: str, entry: Entry | None) -> str:
        """The model's triple, with the part of speech and gender of the lemma's entry, or else of the model."""
        like = self.nouns.parse(entry.code if entry else model)
        code = self.nouns.complete(lemma, self.nouns.parse(model).triple)
        return str(code._replace(pos=like.pos, gender=like.gender) if entry or code.gender == "m" else code)

    def _learn(self, entry: Entry) -> None:
        singular = bare(entry.lemma)
        if not self.entries[singular]:
            self.singular_shapes[shape(singular)] += _RARE if entry.status else 1.0
        self.entries[singular].append(entry)
        patterned = entry.has_broken_plural
        if not (patterned or entry.stems or entry.has_option("base")):
            return
        for form in self.nouns.inflect(entry.lemma, entry.code, entry.stems).where(_is_plural).forms[:1]:
            plural = bare(form.text)
            if plural in self.plurals_of[singular] and entry.status:
                continue
            self.plurals_of[singular].add(plural)
            if patterned and plural != singular and (formats := _formats(entry.lemma, plural)):
                weight = _RARE if entry.status or (entry.plural_frequency or _RARE_BELOW) < _RARE_BELOW else 1.0
                key = bare(formats[0]), formats[1]
                analogy = self._by_outline[outline(plural)].setdefault(key, Analogy(*key))
                analogy.weight += weight
                analogy.classes[formats[0], entry.code] += weight
                analogy.example = max(analogy.example, (entry.plural_frequency or weight, f"{singular} / {plural}"))
                self.plural_shapes[shape(plural)] += weight


def stem_of(word: str, skipped: int = 0) -> str:
    """A written word in transliteration, without its first letters, their shadda on the next one, or its ending."""
    stem = re.sub(f"^(?:[^{LATIN_MARKS}][{LATIN_MARKS}]*){{{skipped}}}(.)G?", r"\1", to_latin(word))
    return stem.rstrip(LATIN_MARKS.replace("G", "")).replace("o", "")


def _agreement(written: Sequence[str], word: str) -> int:
    return sum(abridges(stem, to_latin(word)) for stem in written)


def _use(entry: Entry) -> tuple[bool, float]:
    return not entry.status, entry.frequency or 0


def _is_plural(form: Form) -> bool:
    return form.tag == "qDN"


def _formats(lemma: str, plural: str) -> tuple[str, str] | None:
    """The vocalized singular and the plural as formats over the plural's letters; None if it has dropped a letter."""
    firm = {
        letter for letter, hidden in zip(plural + bare(lemma), outline(plural + lemma), strict=True) if letter != hidden
    }
    singular, last = "", -1
    places: dict[str, list[int]] = defaultdict(list)
    for character in lemma:
        if character in firm:
            place = plural.find(character, last + 1)
            last = place if place >= 0 else plural.rfind(character)
            if last < 0:
                return None
            places[character].append(last)
            character = f"{{{last}}}"
        singular += character
    copied = (
        f"{{{at if at in places[letter] else places[letter][0]}}}" if letter in places else letter
        for at, letter in enumerate(plural)
    )
    return singular, "".join(copied)
