"""Says how a plural or any other form of a noun comes about, and what a code means."""

from collections.abc import Sequence
from typing import NamedTuple

from workbench.errors import WorkbenchError
from workbench.inflection.explanation import Explanation, Move
from workbench.inflection.nouns.code import NounCode
from workbench.inflection.nouns.declension import Part
from workbench.inflection.nouns.plural import Derivation
from workbench.inflection.nouns.shapes import SLOT_LETTERS, fill, matcher, pattern_in_arabic
from workbench.inflection.nouns.tables import ROOT_SYMBOLS, NounTables
from workbench.inflection.tags import SINGULARS, describe_tag, join_labels, labels, parse_tag
from workbench.language import Bilingual, Message, joined, tr
from workbench.script.flat import flatten
from workbench.script.hamza import HAMZA, seat
from workbench.script.letters import LATIN_MARKS
from workbench.script.roots import radicals_in_arabic, spaced
from workbench.script.translit import to_arabic

#: The reasons and the declensions that a Part names, in both languages. A workspace's own have only their English.
_WORDS = {
    words.english: words
    for words in (
        tr("the lemma"),
        tr("the lemma, a plural"),
        tr("the lemma, a dual"),
        tr("the feminine of the lemma"),
        tr("the singular"),
        tr("the lemma without its ending"),
        tr("listed in the entry"),
        tr("triptote"),
        tr("diptote"),
        tr("invariable"),
        tr("five"),
        tr("dual", context="declension"),
        tr("masculine plural"),
        tr("feminine plural"),
    )
}

#: What the symbols of a root code that write no letter of their own stand for.
_PLACES = {
    "1": tr("the first letter"),
    "2": tr("the second letter"),
    "3": tr("the third letter"),
    "4": tr("the fourth letter"),
    "5": tr("the fifth letter"),
    "6": tr("the sixth letter"),
    "G": tr("a shadda"),
}


class Letter(NamedTuple):
    """A letter with its marks. ``slot`` is its place in the singular's root, from 1; 0 for a letter that the root code
    brings in; None for a letter of the pattern or the ending."""

    text: str
    slot: int | None


class Steps(NamedTuple):
    """The three steps of section 3.3 of the paper: singular → its root → the plural's root → plural."""

    code: NounCode
    singular: tuple[Letter, ...]
    singular_root: tuple[Letter, ...]
    plural_root: tuple[Letter, ...]
    plural: tuple[Letter, ...]


def steps(lemma: str, code: NounCode, derivation: Derivation) -> Steps:
    """The steps, letter by letter, so that a display can colour each root letter."""
    reading = derivation.reading
    origins: list[int] = []
    for place, (symbol, letter) in enumerate(zip(derivation.root_code, derivation.plural_root, strict=True)):
        if symbol.isdigit():
            origins.append(int(symbol))
        elif symbol == "G":
            origins.append(origins[-1])
        elif reading.root[place : place + 1] == letter:
            origins.append(place + 1)
        else:
            origins.append(reading.root.find(HAMZA) + 1 if letter == HAMZA else 0)
    flat = fill(derivation.surface, dict(zip(SLOT_LETTERS, derivation.plural_root, strict=False)))
    match = matcher(derivation.surface).fullmatch(flat)
    places = [match.start(slot) for slot in match.groupdict()] if match else []
    return Steps(
        code,
        _letters(lemma, flatten(lemma), {place: slot for slot, place in enumerate(reading.places, 1)}),
        tuple(Letter(letter, slot) for slot, letter in enumerate(spaced(reading.root).split(), 1)),
        tuple(map(Letter, spaced(derivation.plural_root).split(), origins)),
        _letters(seat(derivation.stem), flat, dict(zip(places, origins, strict=False))),
    )


def _letters(word: str, flat: str, slots: dict[int, int]) -> tuple[Letter, ...]:
    """Cut a word into letters with their marks, given the slots of places in its flat spelling."""
    pieces: list[str] = []
    for character in word:
        if character in LATIN_MARKS:
            pieces[-1] += character
        else:
            pieces.append(character)
    letters, start = [], 0
    for piece in pieces:
        end = min(start + len(flatten(piece)), len(flat))
        letters.append(Letter(to_arabic(piece), next((slots[at] for at in range(start, end) if at in slots), None)))
        start = end
    return tuple(letters)


def explain(lemma: str, parts: Sequence[Part], derivation: Derivation | None, tag: str) -> Explanation:
    """The stem of a cell and why it was chosen, then its suffix and any change of spelling."""
    description = describe_tag(tag)
    wanted = parse_tag(tag)
    number, cell = wanted.gender_number, wanted.state_case
    having = (p for p in parts if p.number == number and cell in p.suffixes.cells and wanted.state in p.states)
    part = next(having, None)
    if part is None:
        numbers = ", ".join(dict.fromkeys(part.number for part in parts))
        raise WorkbenchError(
            tr(
                "{lemma} has no form {tag} ({description}). Its tags begin with {numbers}.",
                lemma=to_arabic(lemma),
                tag=tag,
                description=description,
                numbers=numbers,
            )
        )
    found, why = [], _words(part.reason)
    if derivation and part.reason.endswith(derivation.plural):
        reading = derivation.reading
        picked = tr("the singular pattern {pattern} picks out the root", pattern=reading.pattern)
        altered = tr("the root code {root_code} is applied", root_code=derivation.root_code)
        found += [Move("root", spaced(reading.root), picked), Move("root", spaced(derivation.plural_root), altered)]
        why = tr("the plural root in the pattern {pattern}", pattern=derivation.plural)
    suffixes, suffix = part.suffixes, part.suffixes.cells[cell]
    stem = seat(part.head + suffixes.ends)
    if stem != lemma and part.number not in (*SINGULARS, "q") and not found:
        why = joined([why, tr("adjusted to take a suffix")])
    found.append(Move("stem", to_arabic(stem), why))
    form = part.spell(suffix)[0]
    shown = f"ـ{to_arabic(suffix)}" if suffix else tr("no suffix")
    reason = joined([description, shown], ": ") + " (" + _words(suffixes.declension) + ")"
    if suffixes.ends and suffix != suffixes.ends:
        reason += tr(", in place of ـ{ending}", ending=to_arabic(suffixes.ends))
    plain = seat(part.head + suffixes.ends) if part.head[-1:] == HAMZA and not suffixes.ends else ""
    whole = plain + suffix if plain else form
    found.append(Move("suffix", to_arabic(whole), reason))
    if whole != form:
        seated = tr("the hamza is written as the vowels around it require")
        found.append(Move("spelling", to_arabic(form), seated))
    return Explanation(to_arabic(form), tag, tuple(found))


def _words(english: str) -> Message:
    return _WORDS.get(english) or Message(english)


def describe(code: NounCode, tables: NounTables) -> Bilingual:
    """Each part of a code in plain words."""
    parts = []
    if code.gender:
        genders = labels("gender") | {"g": tr("masculine and feminine")}
        parts += [labels("pos")[code.pos], genders[code.gender]]
        if code.ending not in ("", "00"):
            parts.append(tables.endings[code.ending].label)
        parts += [tables.options[option].label for option in code.options]
    if code.plural:
        # A code names no vowel of the singular and counts prefixes as root letters, so it tells no word's pattern.
        plural = pattern_in_arabic(code.plural)
        parts.append(tr("plural in the mould {plural}", plural=plural))
        parts.append(describe_root(code.root, tables))
    elif code.pos != "NPr" and not code.has_option("uwn", "aAt", "base", "listed", "pl", "du", "coll"):
        parts.append(tr("no plural"))
    return join_labels(parts)


def describe_root(code: str, tables: NounTables) -> Bilingual:
    """A root code in plain words.

    One that no row names has an h for a hamza that it copies. Several rows can give such a code, so it is spelled out.
    """
    if code in tables.roots:
        return tables.roots[code].label
    if not set(code) <= {*_PLACES, *ROOT_SYMBOLS}:
        return tr("root code {code}", code=code)
    parts = (_PLACES.get(symbol) or radicals_in_arabic(ROOT_SYMBOLS[symbol]) for symbol in code)
    return tr("the plural is built on {letters}", letters=joined(parts, " + "))
