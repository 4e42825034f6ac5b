"""The lessons' texts, and the lessons on roots, classes and vowels."""

import re
from collections.abc import Collection
from typing import NamedTuple

import pandas as pd

from workbench.dictionary.analysis import Analysis
from workbench.dictionary.analyzer import Analyzer
from workbench.errors import CodeError, WorkbenchError
from workbench.inflection.explanation import Explanation
from workbench.inflection.nouns.explain import Letter
from workbench.inflection.tables import label
from workbench.inflection.tags import Label
from workbench.inflection.taxonomy import NOMINAL, Taxonomy
from workbench.inflection.verbs.tables import DERIVED, read_root
from workbench.lexicon.entry import Entry
from workbench.lexicon.store import Lexicon
from workbench.script.hamza import HAMZA
from workbench.script.letters import MARKS
from workbench.script.normalize import bare, normalize
from workbench.script.translit import to_arabic

#: The forms that a root can be put into, with the affixes of each around its stem.
SHOWN_FORMS = {"aP3ms": "{aP}a", "aI3msN": "y{aI}u", "bP3ms": "{bP}a", "AP": "{AP}", "PP": "{PP}", "VN": "{VN}"}
_LATIN_LETTER = re.compile(".[aiuoG]*")
_ARABIC_LETTER = re.compile(f".[{MARKS}]*")


class Lesson(NamedTuple):
    """A row of classes/lessons.csv."""

    title: Label
    text: Label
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
    if form not in SHOWN_FORMS:
        raise WorkbenchError(f"The form “{form}” cannot be shown. Use one of {', '.join(SHOWN_FORMS)}.")
    verbs = taxonomy.verbs
    lemma, code = verbs.from_root(root, pattern)
    explanation = verbs.explain(lemma, code, form)
    mould, radicals = verbs.tables.patterns[verbs.parse(code).pattern], verbs.root(lemma, code).split()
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


def root_family(root: str, lexicon: Lexicon) -> pd.DataFrame:
    """A root in every plain verb pattern, with the gloss of each verb that the lexicon has."""
    verbs, rows = lexicon.taxonomy.verbs, []
    length = len(read_root(root))
    for pattern in verbs.tables.patterns.values():
        if len(pattern.slots) != length or pattern.assimilates:
            continue
        try:
            lemma, code = verbs.from_root(root, pattern.name)
        except CodeError:
            continue
        paradigm, identity = verbs.inflect(lemma, code), verbs.identity(lemma, code)
        same = [e for e in lexicon.by_lemma(lemma) if e.pos == "V" and verbs.identity(*e.key) == identity]
        derived = {form.tag: form.text for form in reversed(paradigm.derived)}
        forms = lemma, *paradigm.cell("aI3msN")[:1], *(derived.get(tag, "") for tag in DERIVED)
        rows.append((pattern.name, pattern.form, code, *forms, bool(same), same[0].gloss if same else ""))
    columns = "pattern form code perfect imperfect active_participle passive_participle verbal_noun in_lexicon gloss"
    return pd.DataFrame(rows, columns=columns.split())


def entries_of(word: str, lexicon: Lexicon, pos: Collection[str]) -> list[Entry]:
    """The entries whose lemma a word is, with or without its vowels, the most frequent first."""
    word = normalize(word).strip()
    found = lexicon.by_lemma(word) or [e for e in lexicon.search(word) if bare(e.lemma) == bare(word)]
    entries = [entry for entry in found if entry.pos in pos]
    if not entries:
        raise WorkbenchError(f"The lexicon has no such entry as “{word}”. Check it, or add it in the encoder.")
    return sorted(entries, key=lambda entry: (bool(entry.status), -(entry.frequency or 0)))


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


def distinct_readings(word: str, analyzer: Analyzer, *, slips: bool = False) -> list[Analysis]:
    """A word's readings, once each: two entries of a lemma may share a form."""
    found: dict[tuple[str, str, str], Analysis] = {}
    for reading in analyzer.analyze(word, slips=slips):
        found.setdefault((reading.vocalized, reading.lemma, reading.tag), reading)
    if not found:
        raise WorkbenchError(f"The lexicon gives “{word.strip()}” no reading. Check it, or add it in the encoder.")
    return list(found.values())


def vocalizations(word: str, analyzer: Analyzer) -> list[str]:
    """The full spellings that a word can have, the likeliest first."""
    return list(dict.fromkeys(reading.vocalized for reading in distinct_readings(word, analyzer)))


def narrowing(word: str, analyzer: Analyzer) -> pd.DataFrame:
    """The readings left as a word gets its marks, a letter at a time. A bare word gets its likeliest marks."""
    letters = _ARABIC_LETTER.findall(vocalizations(word, analyzer)[0])
    stages = ("".join(letters[:end]) + bare("".join(letters[end:])) for end in range(len(letters) + 1))
    rows: list[tuple[str, int, int, str, str]] = []
    before: list[str] = []
    for typed in dict.fromkeys(stages):
        readings = distinct_readings(typed, analyzer)
        left = list(dict.fromkeys(reading.vocalized for reading in readings))
        lemmas = {reading.lemma for reading in readings}
        gone = [spelling for spelling in before if spelling not in left]
        rows.append((typed, len(readings), len(lemmas), "، ".join(left), "، ".join(gone)))
        before = left
    return pd.DataFrame(rows, columns=["written", "readings", "lemmas", "left", "ruled_out"])
