"""Wrong choices for a quiz: mistakes that a learner could make, none of which is a form of the word."""

import random
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress

from workbench.errors import CodeError
from workbench.inflection.taxonomy import NOMINAL
from workbench.inflection.verbs.typed import loosen
from workbench.lexicon.entry import Entry
from workbench.lexicon.store import Lexicon
from workbench.script.letters import MARKS
from workbench.script.normalize import bare, normalize
from workbench.script.translit import to_arabic, to_latin

WRONG_CHOICES = 3
#: A plural pattern is offered as wrong only if fewer than this share of like singulars take it. A commoner one
#: might be a true plural that the lexicon lacks.
_SELDOM = 0.01
#: With fewer like singulars than this, the share tells nothing.
_ENOUGH = 20
_TEMPTING = 5
#: A root that no rule of conjugation changes, and whose letters are in no affix.
_SOUND_ROOT = "جخغح"
_LETTER = re.compile(f".[{MARKS}]*")
#: In transliteration: a short vowel that touches no hamza and no weak letter.
_FREE_VOWEL = re.compile("(?<![cOWIeCwyA])(?<![cOWIe]G)[aiu](?![cOWIeCwyAYp])")
_PLURAL_CODE = re.compile(r"-(Fv[A-Za-z]+)-([A-Za-z]+)-\w+$")
#: The letters that a root code may write in.
_WEAK = {"w": "و", "y": "ي", "h": "ء"}
#: Grammarians let فَعَالِل, فَعَالِيل and فَعَالِلَة stand for one another, and nearly any noun may take ـَات.
_NO_DISTRACTOR = re.compile("^FaEaaLi|aat$")
_GUTTURALS = frozenset("ءهعحغخ")
_UNSAYABLE = re.compile("[ /]|Go|o.[oG]|^.[oG]|[cOWIeC].?[cOWIeC]")


class Distractors:
    """Knows which plural patterns the lexicon's singulars take, rare entries included."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon, self._taxonomy = lexicon, lexicon.taxonomy
        self._taken: dict[str, Counter[str]] = defaultdict(Counter)
        self._usual: Counter[str] = Counter()
        for entry in lexicon:
            if found := _PLURAL_CODE.search(entry.code):
                for like in found[1], entry.pattern:
                    self._taken[like][found[2]] += 1
                self._usual[found[2]] += not entry.status

    def plurals(self, entry: Entry, accepted: Iterable[str], answer: str, chance: random.Random) -> list[str]:
        """The word in patterns that words of its own pattern do not take, or else its plural with other vowels."""
        nouns, real = self._taxonomy.nouns, self._real_nouns(entry)
        own = nouns.parse(entry.code)
        like = self._taken[entry.pattern]
        if not entry.pattern or like.total() < _ENOUGH:
            like = self._taken[own.singular]
        letters = {bare(word) for word in (*accepted, entry.lemma)}
        own_letters = {*"123456", *(symbol for symbol, letter in _WEAK.items() if letter in entry.root)}
        found: dict[str, str] = {}
        for code, plural in sorted(nouns.fitting(entry.lemma), key=lambda choice: -self._usual[choice.code.plural]):
            seldom = like[code.plural] < _SELDOM * like.total() and like.total() >= _ENOUGH
            plain = set(code.root) <= own_letters and not _NO_DISTRACTOR.search(code.plural)
            if (
                seldom
                and plain
                and _loose(plural) not in real
                and bare(plural) not in letters
                and plural[-2:] not in ("اي", "او")
            ):
                found.setdefault(code.plural, plural)
        tempting = list(dict.fromkeys(found.values()))[:_TEMPTING]
        wrong = chance.sample(tempting, min(len(tempting), WRONG_CHOICES))
        if own.plural.startswith("FaEaaLi") and not answer.endswith(("ى", "ا")):
            # Shorter patterns have true variants that differ in a vowel, as كُتْب beside كُتُب.
            first = list(_revowelled(to_latin(answer), slice(1)))
            last = list(_revowelled(to_latin(answer), slice(-1, None)))
            both = [word for one in last for word in _revowelled(one, slice(1))]
            for group in first, last, both, first + last + both:
                unreal = [word for word in map(to_arabic, group) if _loose(word) not in real and word not in wrong]
                wrong += chance.sample(unreal, min(len(unreal), 1))
        return wrong[:WRONG_CHOICES]

    def conjugations(self, entry: Entry, tag: str, answer: str, chance: random.Random) -> list[str]:
        """The form with a wrong stem, with a wrong beginning, and with both, so that no choice stands out."""
        real = self._real_verbs(entry)

        def unreal(words: Iterable[str]) -> list[str]:
            sayable = (word for word in dict.fromkeys(map(_without_idle_sukun, words)) if not _UNSAYABLE.search(word))
            found = [
                word
                for word in sayable
                if real.isdisjoint(map(_in_pause, (word, word.removesuffix("naA"), word.removeprefix("Oa"))))
            ]
            return chance.sample(found, len(found))

        form, model = to_latin(answer), self._model(entry, tag)
        suffix = len(_LETTER.findall(re.split(f"[{_SOUND_ROOT}]", model)[-1].lstrip(MARKS)))
        stem = len(to_latin("".join(_LETTER.findall(answer)[: -suffix - 1])))
        vowels = list(_revowelled(form, slice(-1, None), stem))
        safe = [word for word in vowels if not _could_be_a_variant(entry, tag, form, word)]
        if tag[1] == "P":  # the ـَ of كَتَبَ kept before a consonant
            safe.append(re.sub("o(?=[tn][^o]*o?$)", "a", form))
        weak = unreal(self._wrong_stems(entry, tag, answer, model))
        stems = weak + unreal(safe)
        for wrong in stems if len(weak) < 2 or chance.random() < 0.5 else ():
            pairs = list(zip(_beginnings(form, tag), _beginnings(wrong, tag), strict=False))
            for pair in chance.sample(pairs, len(pairs)):
                if len(found := unreal([wrong, *pair])) == WRONG_CHOICES:
                    return list(map(to_arabic, found))
        bases = [form], stems + vowels * (tag[1] == "P")
        rest = [word for some in bases for word in unreal(word for one in some for word in _beginnings(one, tag))]
        further = (word for one in _beginnings(form, tag) for word in _beginnings(one, tag))
        rest += unreal([*further, *_revowelled(form, slice(1), 2)])
        return list(map(to_arabic, dict.fromkeys(stems + rest)))[:WRONG_CHOICES]

    def _model(self, entry: Entry, tag: str) -> str:
        """The same cell of a sound root in the verb's pattern."""
        verbs = self._taxonomy.verbs
        pattern = verbs.tables.patterns[verbs.parse(entry.code).pattern]
        lemma, code = verbs.from_root(_SOUND_ROOT[: len(pattern.slots)], pattern.assimilates or pattern.name)
        return verbs.inflect(lemma, code).cell(tag)[0]

    def _wrong_stems(self, entry: Entry, tag: str, answer: str, model: str) -> Iterator[str]:
        """A weak verb as if it were sound, with its other stem, or in another class that its perfect would fit."""
        verbs = self._taxonomy.verbs
        radicals = verbs.root(*entry.key).split()
        if "ء" not in entry.root:
            yield to_latin(model.translate(dict(zip(map(ord, _SOUND_ROOT), radicals, strict=False))))
        for row in verbs.stems(*entry.key):
            for own, other in (row.before_consonant, row.before_vowel), (row.before_vowel, row.before_consonant):
                if own and other and own in answer and entry.root[1:2] in "وي" and entry.root[-1:] not in "ويء":
                    yield to_latin(normalize(answer.replace(own, other)))
        for choice in verbs.fitting(entry.lemma) if set("وي") & set(entry.root[1:]) and entry.code[1] == "3" else ():
            if choice.perfect == entry.lemma and choice.code.pattern[0] == "3":
                with suppress(CodeError):
                    yield from map(to_latin, verbs.inflect(choice.perfect, str(choice.code)).cell(tag)[:1])

    def _kin(self, entry: Entry) -> list[Entry]:
        return [*self._lexicon.by_lemma(entry.lemma), *(self._lexicon.by_root(entry.root) if entry.root else ())]

    def _real_nouns(self, entry: Entry) -> set[str]:
        """Every form of the word, and the singulars and plurals of the other nouns of its root."""
        nouns = self._taxonomy.nouns
        kin = [one for one in self._kin(entry) if one.pos in NOMINAL]
        words = [word for one in kin for word in (one.lemma, *nouns.plurals_of(*one.key, one.stems))]
        words += [form.text for one in kin if one.lemma == entry.lemma for form in one.paradigm(self._taxonomy)]
        return set(map(_loose, words))

    def _real_verbs(self, entry: Entry) -> set[str]:
        """Every form of the verbs that have the same letters, even one that an entry rules out."""
        kin = {one.key for one in self._kin(entry) if one.pos == "V" and bare(one.lemma) == bare(entry.lemma)}
        return {_loose(form.text) for key in kin for form in self._taxonomy.inflect(*key)}


def _could_be_a_variant(entry: Entry, tag: str, form: str, word: str) -> bool:
    """Whether another stem vowel would make a usual class of form I, which some dictionary may give the verb."""
    if entry.code[1] != "3" or tag[0] == "b":
        return False
    vowel = next(new for old, new in zip(form, word, strict=True) if old != new)
    impossible = {"a": "a" * _GUTTURALS.isdisjoint(entry.root[1:]), "i": "u", "u": "i"}[entry.code[2]]
    return tag[1] == "P" or vowel != impossible


def _without_idle_sukun(word: str) -> str:
    return re.sub("(?<=iy)o|(?<=uw)o", "", word)


def _loose(word: str) -> str:
    return _in_pause(to_latin(word))


def _in_pause(word: str) -> str:
    """A transliterated word without what a reader would not hold against it: its last vowel, or the seat of a hamza."""
    return loosen(word).rstrip("aiuoFNK")


def _revowelled(word: str, which: slice, end: int = 99) -> Iterator[str]:
    """A transliterated word with another vowel in place of its first or its last free one before ``end``."""
    for found in [each for each in _FREE_VOWEL.finditer(word) if each.start() < end][which]:
        yield from (word[: found.start()] + vowel + word[found.end() :] for vowel in "aiu" if vowel != found[0])


def _beginnings(word: str, tag: str) -> list[str]:
    """A transliterated verb with another first vowel, or with the prefix of another person."""
    if word[0] == "A":
        return ["Oa" + word[2:], "A" + "iu"[word[1] == "i"] + word[2:]]
    if word[1:2] not in ("a", "i", "u") or word[2:3] in ("A", "Y", "w", "y", "W", "O", "e") or word[0] == "I":
        return []
    found = [word[0] + "au"[word[1] == "a"] + word[2:]]
    return found + [prefix + word[1:] for prefix in "yn" if tag[1] == "I" and prefix != word[0]]
