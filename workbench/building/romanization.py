"""Romanises a text. The writer's own vowels are followed, and the others are read in context."""

import re
from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from workbench.arguments import require
from workbench.building.scheme import Scheme, ends_in_vowel
from workbench.building.spoken import Spoken, from_marks, from_reading
from workbench.context.reader import SentenceReader, Token
from workbench.context.sentences import Passage
from workbench.context.vowelling import vowelled
from workbench.dictionary.analysis import Analysis
from workbench.files.progress import say
from workbench.inflection.codes import NOMINAL
from workbench.inflection.tags import parse_tag
from workbench.language import tr
from workbench.script.letters import SUKUN
from workbench.script.normalize import bare, normalize
from workbench.script.spelling import ending_of, skeleton, straighten, tidy
from workbench.script.translit import to_latin

#: What writers differ on: the sukun, the small alef, the marks of a first alef and of the article, and the ending.
_MATTERS_OF_TASTE = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        ("o|R|(?:F[AY]?|[aiuNK])$", ""),
        ("^[AOI][aiu]?", "A"),
        ("a(?=A)", ""),
        ("(?<=Al)(.)G|(?<=lil)(.)G", r"\1\2"),
    )
]
_MOST_NAMED = 20
_SHORT_TEXT = 200
#: The score of a reading that occurs about once in 20,000 words.
_COMMON = 50_000
#: Below this score, a word that stands alone is more likely an unknown one than a known one after a proclitic.
_RARE = 200
#: What a noun may be in construct with besides an Arabic word: a number, a foreign word or a quotation.
_ANNEXED = re.compile(r' +[\w«"“]')
_LONGEST_GAP = 4


class Romanized(str):
    """A romanised text. ``unknown`` holds the words that stay in Arabic script, because nothing tells their vowels."""

    unknown: tuple[str, ...] = ()


class RomanWord(NamedTuple):
    """A word of a text, the reading that was used, and how it is spoken. ``spoken`` is None for an unknown word."""

    token: Token
    reading: Analysis | None
    spoken: Spoken | None
    roman: str = ""


def romanize(reader: SentenceReader, scheme: Scheme, text: str, endings: bool | None = None) -> Romanized:
    """What ``Workspace.romanize`` gives."""
    require(str, text=text)
    parts: list[str] = []
    unknown, done = [], 0
    for passage, tokens in _read_passages(reader, text):
        for word in roman_words(scheme, text, tokens, vowelled(passage, tokens), endings):
            parts += scheme.between(text[done : word.token.start]), word.roman
            done = word.token.end
            if word.spoken is None:
                unknown.append(word.token.word)
    result = Romanized("".join([*parts, scheme.between(text[done:])]))
    result.unknown = tuple(dict.fromkeys(unknown))
    return result


def _read_passages(reader: SentenceReader, text: str) -> Iterator[tuple[Passage, list[Token]]]:
    """A few words are read sooner without the thread that runs ahead in a long text."""
    if len(text) > _SHORT_TEXT:
        return reader.read_passages(text)
    read = reader.new_pass().read
    return ((passage, read(passage)) for passage in reader.passages(text))


def say_unknown(words: Sequence[str]) -> None:
    """Name the words that were left in Arabic script."""
    if words:
        shown = "، ".join(words[:_MOST_NAMED]) + (" …" if len(words) > _MOST_NAMED else "")
        say(tr("Left in Arabic script, because the lexicon lacks them and they have no vowels: {words}", words=shown))


def roman_words(
    scheme: Scheme, text: str, tokens: Sequence[Token], marked: Sequence[str] = (), endings: bool | None = None
) -> Iterator[RomanWord]:
    """The words of one sentence of a text. ``marked`` has them vowelled, and supplies the helping vowels."""
    policy = scheme.endings
    if endings is not None:
        policy = "all" if endings else "none"
    alone = [from_marks(token.word) for token in tokens]
    fully_marked = all(alone)
    words = [_read(token, own, fully_marked, len(tokens) == 1) for token, own in zip(tokens, alone, strict=True)]
    after_vowel = False
    for word, following, vowelled_word in zip_longest(words, words[1:], marked):
        gap = text[word.token.end : following.token.start if following else word.token.end + _LONGEST_GAP]
        following = following if gap.isspace() else None
        if word.spoken is None:
            after_vowel = False
            yield word._replace(roman=word.token.word)
            continue
        ending = _ending(word, word.spoken, policy, pause=following is None and not endings)
        if policy == "all" and following:
            ending = ending or _helping_vowel(word, vowelled_word)
        spoken = word.spoken._replace(ending=ending, construct=_is_construct(word, following, gap))
        yield word._replace(spoken=spoken, roman=scheme.word(spoken, after_vowel=after_vowel))
        after_vowel = following is not None and ends_in_vowel(spoken)


def _helping_vowel(word: RomanWord, vowelled_word: str | None) -> str:
    """The vowel that the reader has put in place of a last sukun, before a connecting alef."""
    if vowelled_word and word.reading and word.reading.vocalized.endswith(SUKUN):
        return ending_of(to_latin(normalize(vowelled_word))).replace("o", "")
    return ""


def _read(token: Token, own: Spoken | None, fully_marked: bool, lone: bool) -> RomanWord:
    """A word by the reading that adds nothing to its marks; else by its marks, if they are to be trusted."""
    marks = len(normalize(token.word)) - len(bare(normalize(token.word)))
    known = token.analyses[0] if token.analyses and "unknown" not in token.traits else None
    if own and marks:
        if same := _adding_nothing(token, cited=lone and not own.ending):
            return RomanWord(token, same, from_reading(same))
        # One mark on a common word is a hint, as in كُتب, and not its whole vowelling.
        is_hint = marks == 1 and known is not None and (not lone or known.score > _COMMON)
        if not known or (fully_marked and not is_hint):
            return RomanWord(token, None, own)
    return RomanWord(token, known, from_reading(known) if known else None)


def _adding_nothing(token: Token, *, cited: bool) -> Analysis | None:
    """The best reading that has no more vowels than the word shows, but for its ending."""
    # An unmarked letter before و or ي may bear the vowel that makes it long, or none: دَلو.
    latin = to_latin(normalize(token.word))
    outlines = _outline(tidy(latin)), _outline(straighten(latin))
    same = [each for each in token.analyses if _outline(to_latin(each.vocalized)) in outlines]
    if cited:  # as dictionaries cite a noun, without its ending
        same = [each for each in same if not _is_far_fetched(each)]
        same.sort(key=lambda each: (each.pos not in NOMINAL and bool(from_reading(each).ending), -each.score))
    return next(iter(same), None)


def _is_far_fetched(reading: Analysis) -> bool:
    """Whether a rare reading cuts off a proclitic where no article or connecting alef shows the cut."""
    spoken = from_reading(reading)
    is_rare = reading.entry.frequency is not None and reading.score < _RARE
    return is_rare and bool(spoken.proclitics) and not spoken.article and not spoken.host.startswith("A")


def _outline(latin: str) -> str:
    """What two spellings of one vowelled word have in common."""
    latin = latin.replace("FY", "aY")
    for pattern, replacement in _MATTERS_OF_TASTE:
        latin = pattern.sub(replacement, latin)
    return latin


def _is_construct(word: RomanWord, following: RomanWord | None, gap: str) -> bool:
    """By the reading; for a word without one, whether it lacks the article and the next word has it."""
    if word.reading and word.reading.pos in NOMINAL:
        has_possessor = _may_be_annexed(following) if following else bool(_ANNEXED.match(gap))
        return has_possessor and parse_tag(word.reading.tag).is_construct
    if following is None or following.spoken is None or word.spoken is None:
        return False
    return following.spoken.article and not following.spoken.proclitics and not word.spoken.article


def _may_be_annexed(word: RomanWord) -> bool:
    return word.reading is None or word.reading.pos not in ("PREP", "ADV", "CONJC", "PART")


def _ending(word: RomanWord, spoken: Spoken, policy: str, *, pause: bool) -> str:
    """The last vowel as a scheme writes it."""
    typed = straighten(to_latin(normalize(word.token.word)))
    written, reading = ending_of(typed)[:1], word.reading
    if written == "o":
        return ""
    is_cited = policy == "written" and typed != straighten(skeleton(typed)) and from_marks(word.token.word)
    if reading and (reading.pronouns or not parse_tag(reading.tag).case):
        # No case ending, so it is left off only in a pause: in speech, or where the writer vowelled all but it.
        is_spoken = policy == "all" and (reading.pos == "V" or reading.pronouns)
        return written if written or (pause and (is_cited or is_spoken)) else spoken.ending
    if _is_part_of_the_word(spoken, reading, written):
        return spoken.ending
    if policy == "none":
        return ""
    return written or (spoken.ending if policy == "all" and not pause else "")


def _is_part_of_the_word(spoken: Spoken, reading: Analysis | None, written: str) -> bool:
    """Whether a tanwin shows in the letters, as in طَبْعًا and قَاضٍ, or was written on the ة of an adverb."""
    if spoken.ending == "F":
        return bool(written) or not spoken.host.endswith(("p", "Ac", "O"))
    if spoken.ending != "K" or reading is None:
        return False
    definite = reading.paradigm().cell(parse_tag(reading.tag).changed(state="D", case="G"))
    return any(to_latin(text).endswith("iy") for text in definite)
