"""The lessons' texts, and the lessons on roots, classes and vowels."""

import re
from collections.abc import Collection
from contextlib import suppress
from typing import Any, NamedTuple

import pandas as pd

from workbench.arguments import require, require_choice
from workbench.dictionary.analysis import Analysis
from workbench.dictionary.analyzer import Analyzer
from workbench.errors import CodeError, WorkbenchError
from workbench.inflection.codes import NOMINAL
from workbench.inflection.explanation import Explanation
from workbench.inflection.nouns.citation import read_citation
from workbench.inflection.nouns.explain import Letter
from workbench.inflection.tables import label
from workbench.inflection.taxonomy import Taxonomy
from workbench.inflection.verbs.tables import DERIVED, Pattern
from workbench.language import Bilingual, Label, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.family import VERBAL_NOUN
from workbench.lexicon.sources import is_imported
from workbench.lexicon.store import Lexicon
from workbench.script.hamza import HAMZA
from workbench.script.letters import MARKS
from workbench.script.normalize import bare, normalize
from workbench.script.roots import read_radicals, read_root
from workbench.script.translit import to_arabic

#: The forms that a root can be put into, with the affixes of each around its stem.
SHOWN_FORMS = {"aP3ms": "{aP}a", "aI3msN": "y{aI}u", "bP3ms": "{bP}a", "AP": "{AP}", "PP": "{PP}", "VN": "{VN}"}
FAMILY_COLUMNS = {
    "aP3ms": "perfect",
    "aI3msN": "imperfect",
    "AP": "active_participle",
    "PP": "passive_participle",
    "VN": "verbal_noun",
}
USES = ("in use", "rare", "theoretical")
_LATIN_LETTER = re.compile(".[aiuoG]*")
_ARABIC_LETTER = re.compile(f".[{MARKS}]*")


class Lesson(NamedTuple):
    """A row of classes/lessons.csv."""

    title: Bilingual
    text: Bilingual
    examples: tuple[str, ...]


class Interlocking(NamedTuple):
    """A pattern, then the same with one more radical in place each time; and the changes that follow, if any."""

    root: tuple[Letter, ...]
    stages: tuple[tuple[Letter, ...], ...]
    explanation: Explanation


def lessons(taxonomy: Taxonomy) -> dict[str, Lesson]:
    """The lessons by name, in order. Examples are separated by spaces, or by ``;`` if they are phrases."""
    return {
        row["lesson"]: Lesson(
            Label(row["title"], row.get("title_arabic", "")),
            label(row),
            tuple(normalize(row["examples"]).split(";" if ";" in row["examples"] else None)),
        )
        for row in taxonomy.table("lessons", ["lesson"], ["title", "examples"])
    }


def interlock(root: str, pattern: str, taxonomy: Taxonomy, form: str = "aP3ms") -> Interlocking:
    """Put a root into a verb pattern, a radical at a time. ``form`` is one of ``SHOWN_FORMS``."""
    require_choice(SHOWN_FORMS, form, tr("The form “{form}” cannot be shown.", form=form))
    verbs = taxonomy.verbs
    lemma, code = verbs.from_root(root, pattern)
    explanation = verbs.explain(lemma, code, form)
    own, radicals = verbs.tables.patterns[verbs.parse(code).pattern], list(verbs.root(lemma, code))
    mould = verbs.tables.patterns[own.assimilates or own.name]  # اِتَّفَقَ is on the pattern اِفْتَعَلَ
    pieces = _LATIN_LETTER.findall(SHOWN_FORMS[form].format(**mould.stems))

    def stage(placed: int) -> tuple[Letter, ...]:
        letters: list[Letter] = []
        for piece in pieces:
            slot = mould.slots.find(piece[0]) + 1
            if slot:
                letter = radicals[slot - 1] if slot <= placed else "فعلل"[slot - 1]
            else:
                letter = piece[0].replace(HAMZA, "c" if letters else "I" if piece[1:] == "i" else "O")
            letters.append(Letter(to_arabic(letter + piece[1:]), slot if 0 < slot <= placed else None))
        return tuple(letters)

    spelled = tuple(Letter(letter, slot) for slot, letter in enumerate(radicals, 1))
    return Interlocking(spelled, tuple(map(stage, range(len(radicals) + 1))), explanation)


def is_trusted(entry: Entry) -> bool:
    """Whether someone has read an entry, or written it. Only such entries are offered to a class unasked."""
    return bool(entry.checked) or not is_imported(entry.provenance)


def root_family(root: str, lexicon: Lexicon) -> pd.DataFrame:
    """A root in every plain verb pattern: the verbs in use, the commonest first, then the rare and the theoretical.

    ``theoretical`` lists the forms of a row that only the pattern vouches for.
    """
    require(str, root=root)
    patterns, length = lexicon.taxonomy.verbs.tables.patterns.values(), len(read_radicals(root))
    plain = (pattern for pattern in patterns if len(pattern.slots) == length and not pattern.assimilates)
    rows = [row for pattern in plain if (row := _family_row(root, pattern, lexicon))]
    if not rows:
        raise WorkbenchError(tr("No verb pattern takes the root “{root}”.", root=root))
    rows.sort(key=lambda row: (USES.index(row["use"]), -row["frequency"]))
    return pd.DataFrame(rows)


def _family_row(root: str, pattern: Pattern, lexicon: Lexicon) -> dict[str, Any] | None:
    verbs = lexicon.taxonomy.verbs
    try:
        lemma, code = verbs.from_root(root, pattern.name)
    except CodeError:
        return None
    entry = _verb_entry(lemma, code, root, lexicon)
    known = entry or Entry(lemma, code)
    classes = {
        verbs.tables.patterns[verbs.parse(each).pattern].assimilates or verbs.parse(each).pattern
        for each in (code, known.code)
    }
    if classes != {pattern.name}:
        return None  # the verb is of another pattern: قَالَ is no فَعُلَ, though that would give the same forms
    paradigm = verbs.inflect(lemma, code)
    forms = {form.tag: form.text for form in reversed(paradigm.derived)}
    forms |= {tag: next(iter(paradigm.cell(tag)), "") for tag in ("aP3ms", "aI3msN", "bP3ms")}
    if entry and not forms.get("VN"):
        forms["VN"] = _verbal_noun(entry, lexicon)
    attested = _attested(entry, forms, lexicon) if entry else set()
    return {
        "pattern": pattern.name,
        "form": pattern.form,
        "code": code,
        **{column: forms.get(tag, "") for tag, column in FAMILY_COLUMNS.items()},
        "in_lexicon": bool(entry),
        "gloss": known.gloss,
        "use": _use(entry),
        "frequency": known.frequency or 0.0,
        "checked": known.checked,
        "arabic_pattern": verbs.pattern_in_arabic(pattern.name),
        "theoretical": " ".join(text for text in forms.values() if text and text not in attested),
    }


def _use(entry: Entry | None) -> str:
    if not entry:
        return "theoretical"
    return "rare" if entry.status else "in use"


def _verbal_noun(verb: Entry, lexicon: Lexicon) -> str:
    """The commonest of those that the lexicon links to a verb; one whose link is only a guess comes last."""
    nouns = [
        one for one in lexicon.derived_from(verb) if one.relation == VERBAL_NOUN and not one.status and is_trusted(one)
    ]
    return min(nouns, key=lambda one: (one.is_guessed("base"), _rank(one))).lemma if nouns else ""


def _attested(verb: Entry, forms: dict[str, str], lexicon: Lexicon) -> set[str]:
    attested = {one.lemma for one in lexicon.derived_from(verb) if not one.status}
    attested |= {forms["aP3ms"], forms["aI3msN"], *verb.paradigm(lexicon.taxonomy).cell("bP3ms")}
    return attested | {forms[tag] for tag in DERIVED if tag in forms and lexicon.by_lemma(forms[tag])}


def _verb_entry(lemma: str, code: str, root: str, lexicon: Lexicon) -> Entry | None:
    """The lexicon's verb that conjugates so. أَقَالَ is of قيل and not of قول; on a last و or ي dictionaries differ."""
    verbs, letters = lexicon.taxonomy.verbs, read_root(root)
    same = (
        entry
        for entry in lexicon.by_lemma(lemma)
        if entry.pos == "V"
        and verbs.identity(*entry.key) == verbs.identity(lemma, code)
        and entry.root[:-1] in ("", letters[:-1])
    )
    return min(same, key=_rank, default=None)


def root_words(root: str, lexicon: Lexicon) -> pd.DataFrame:
    """The nouns and adjectives of a root that are in use and read, with their patterns; the commonest first."""
    require(str, root=root)
    found: dict[str, Entry] = {}
    for entry in sorted(lexicon.by_root(root), key=_rank):
        if entry.pos in NOMINAL and entry.pattern and not entry.status and is_trusted(entry):
            found.setdefault(entry.lemma, entry)
    rows = [(entry.headword, entry.pattern, entry.gloss) for entry in found.values()]
    return pd.DataFrame(rows, columns=["word", "pattern", "gloss"])


def entries_of(word: str, lexicon: Lexicon, pos: Collection[str]) -> list[Entry]:
    """The entries whose lemma a word is, with or without its vowels, the commonest first.

    Rare and unread entries are given only if there are no others.
    """
    word = normalize(word).strip()
    entries = sorted(_having_lemma(word, lexicon, pos), key=_rank)
    if not entries:
        kind = tr("verb") if "V" in pos else tr("noun")
        raise WorkbenchError(
            tr("The lexicon has no {kind} “{word}”. Check it, or add it in the encoder.", kind=kind, word=word[:40])
        )
    return [entry for entry in entries if _rank(entry)[:2] == _rank(entries[0])[:2]]


def _having_lemma(word: str, lexicon: Lexicon, pos: Collection[str]) -> list[Entry]:
    """A noun may be typed as dictionaries cite it, with its tanwin."""
    lemmas = [word]
    with suppress(WorkbenchError):
        lemmas.append(to_arabic(read_citation(word).stem))
    if exact := [entry for entry in lexicon.by_lemma(*dict.fromkeys(lemmas)) if entry.pos in pos]:
        return exact
    found = (entry for entry in lexicon.search(word) if entry.pos in pos)
    return [entry for entry in found if bare(word) in (bare(entry.lemma), bare(entry.headword))]


def _rank(entry: Entry) -> tuple[bool, bool, float, int, float]:
    """Where frequencies do not tell, the lemma with fewer marks comes first: كِتَاب before كُتَّاب."""
    frequency, of_plural = entry.frequency or 0, entry.plural_frequency or 0
    return bool(entry.status), not is_trusted(entry), -frequency, len(entry.lemma), -of_plural


def class_comparison(lexicon: Lexicon) -> pd.DataFrame:
    """The paper's examples, each with its traditional pair of patterns and the PRIM class that the lexicon gives it."""
    taxonomy, rows = lexicon.taxonomy, []
    for row in taxonomy.table("traditional_patterns", ["lemma", "plural"], ["singular_pattern", "plural_pattern"]):
        lemma, plural = normalize(row["lemma"]), normalize(row["plural"])
        for entry in (entry for entry in lexicon.by_lemma(lemma) if entry.pos in NOMINAL):
            code = taxonomy.nouns.parse(entry.code)
            if code.plural and taxonomy.nouns.plural_of(*entry.key, entry.stems) == plural:
                traditional = normalize(f"{row['singular_pattern']} ← {row['plural_pattern']}")
                prim = f"{code.singular}-{code.plural}-{code.root}"
                rows.append((prim, traditional, lemma, plural, entry.gloss, row.get("section", "")))
                break
    return pd.DataFrame(rows, columns=["prim_class", "traditional_class", "singular", "plural", "gloss", "section"])


def distinct_readings(word: str, analyzer: Analyzer, *, slips: bool = False, unread: bool = False) -> list[Analysis]:
    """A word's readings, once each. Those of unread imports are left out unless asked for, or there are no others."""
    readings = analyzer.analyze(word, slips=slips)
    found: dict[tuple[str, str, str], Analysis] = {}
    for reading in [one for one in readings if unread or is_trusted(one.entry)] or readings:
        found.setdefault((reading.vocalized, reading.lemma, reading.tag), reading)
    if not found:
        shown = word.strip()[:40]
        raise WorkbenchError(
            tr("The lexicon gives “{shown}” no reading. Check it, or add it in the encoder.", shown=shown)
        )
    return list(found.values())


def vocalizations(word: str, analyzer: Analyzer) -> list[str]:
    """The full spellings that a word can have, the likeliest first."""
    return list(dict.fromkeys(reading.vocalized for reading in distinct_readings(word, analyzer)))


def narrowing(word: str, analyzer: Analyzer) -> pd.DataFrame:
    """The readings left as a word gets its marks, a letter at a time. A bare word gets its likeliest marks."""
    meant = distinct_readings(word, analyzer)[0]
    letters = _ARABIC_LETTER.findall(meant.vocalized)
    stages = ("".join(letters[:end]) + bare("".join(letters[end:])) for end in range(len(letters) + 1))
    rows: list[tuple[str, int, int, str, str]] = []
    before: list[str] = []
    for typed in dict.fromkeys(stages):
        readings = distinct_readings(typed, analyzer, unread=not is_trusted(meant.entry))
        left = list(dict.fromkeys(reading.vocalized for reading in readings))
        lemmas = {reading.lemma for reading in readings}
        gone = [spelling for spelling in before if spelling not in left]
        rows.append((typed, len(readings), len(lemmas), "، ".join(left), "، ".join(gone)))
        before = left
    return pd.DataFrame(rows, columns=["written", "readings", "lemmas", "left", "ruled_out"])
