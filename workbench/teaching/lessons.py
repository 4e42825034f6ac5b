"""The lessons' texts, and the lessons on roots, classes and vowels."""

import re
from collections.abc import Collection
from typing import Any, NamedTuple

import pandas as pd

from workbench.dictionary.analysis import Analysis
from workbench.dictionary.analyzer import Analyzer
from workbench.errors import CodeError, WorkbenchError
from workbench.inflection.explanation import Explanation
from workbench.inflection.nouns.explain import Letter
from workbench.inflection.roots import read_root as dictionary_root
from workbench.inflection.tables import label
from workbench.inflection.tags import Label
from workbench.inflection.taxonomy import NOMINAL, Taxonomy
from workbench.inflection.verbs.tables import DERIVED, read_root
from workbench.language import Bilingual, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.family import VERBAL_NOUN
from workbench.lexicon.sources import is_imported
from workbench.lexicon.store import Lexicon
from workbench.script.hamza import HAMZA
from workbench.script.letters import MARKS
from workbench.script.normalize import bare, normalize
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


def is_trusted(entry: Entry) -> bool:
    """Whether someone has read an entry, or written it. Only such entries are offered to a class unasked."""
    return bool(entry.checked) or not is_imported(entry.provenance)


def root_family(root: str, lexicon: Lexicon) -> pd.DataFrame:
    """A root in every plain verb pattern: the verbs in use, the commonest first, then the rare and the theoretical.

    ``theoretical`` lists the forms of a row that only the pattern vouches for.
    """
    verbs = lexicon.taxonomy.verbs
    rows: list[dict[str, Any]] = []
    length = len(read_root(root))
    for pattern in verbs.tables.patterns.values():
        if len(pattern.slots) != length or pattern.assimilates:
            continue
        try:
            lemma, code = verbs.from_root(root, pattern.name)
        except CodeError:
            continue
        entry = _verb_entry(lemma, code, root, lexicon)
        classes = {verbs.parse(each).pattern.removesuffix("G") for each in (code, entry.code if entry else code)}
        if classes != {pattern.name}:
            continue  # the verb is of another pattern: قَالَ is no فَعُلَ, though that would give the same forms
        paradigm = verbs.inflect(lemma, code)
        forms = {form.tag: form.text for form in reversed(paradigm.derived)}
        forms |= {tag: next(iter(paradigm.cell(tag)), "") for tag in ("aP3ms", "aI3msN", "bP3ms")}
        derived = [one for one in lexicon.derived_from(entry) if not one.status] if entry else []
        if not forms.get("VN"):
            forms["VN"] = next((one.lemma for one in derived if one.relation == VERBAL_NOUN and is_trusted(one)), "")
        attested = {one.lemma for one in derived}
        if entry:
            attested |= {forms["aP3ms"], forms["aI3msN"], *entry.paradigm(lexicon.taxonomy).cell("bP3ms")}
            attested |= {forms[tag] for tag in DERIVED if tag in forms and lexicon.by_lemma(forms[tag])}
        rows.append(
            {"pattern": pattern.name, "form": pattern.form, "code": code}
            | {column: forms.get(tag, "") for tag, column in FAMILY_COLUMNS.items()}
            | {"in_lexicon": bool(entry), "gloss": entry.gloss if entry else ""}
            | {"use": "theoretical" if not entry else "rare" if entry.status else "in use"}
            | {"frequency": (entry and entry.frequency) or 0.0, "checked": entry.checked if entry else ""}
            | {"arabic_pattern": verbs.pattern_in_arabic(pattern.name)}
            | {"theoretical": " ".join(text for text in forms.values() if text and text not in attested)}
        )
    if not rows:
        raise WorkbenchError(tr("No verb pattern takes the root “{root}”.", root=root))
    rows.sort(key=lambda row: (USES.index(row["use"]), -row["frequency"]))
    return pd.DataFrame(rows)


def _verb_entry(lemma: str, code: str, root: str, lexicon: Lexicon) -> Entry | None:
    """The lexicon's verb that conjugates so. أَقَالَ is of قيل and not of قول; on a last و or ي dictionaries differ."""
    verbs, letters = lexicon.taxonomy.verbs, dictionary_root(root)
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
    found: dict[str, Entry] = {}
    for entry in sorted(lexicon.by_root(root), key=_rank):
        if entry.pos in NOMINAL and entry.pattern and not entry.status and is_trusted(entry):
            found.setdefault(entry.lemma, entry)
    rows = [(entry.lemma, entry.pattern, entry.gloss) for entry in found.values()]
    return pd.DataFrame(rows, columns=["word", "pattern", "gloss"])


def plural_in_words(entry: Entry, taxonomy: Taxonomy, *, brief: bool = False) -> Bilingual:
    """A noun and its broken plural by their dictionary root and patterns; unless ``brief``, how PRIM's steps differ."""
    plural, steps = (
        taxonomy.nouns.plural_of(*entry.key, entry.stems),
        None if brief else taxonomy.nouns.steps(*entry.key),
    )
    root, patterns = " ".join(entry.root), (entry.pattern, taxonomy.roots.pattern(plural, entry.root))
    english, arabic = [f"The plural of {entry.lemma} is {plural}."], [f"جمع «{entry.lemma}»: «{plural}»."]
    if all(patterns):
        english.append(
            f"Their root is {root}; the singular is on the pattern {patterns[0]}, the plural on {patterns[1]}."
        )
        arabic.append(f"جذرهما «{root}»، ووزن المفرد {patterns[0]}، ووزن الجمع {patterns[1]}.")
    elif root:
        english.append(f"Their root is {root}.")
        arabic.append(f"جذرهما «{root}».")
    counted = " ".join(letter.text for letter in steps.singular_root) if steps else root
    if root and counted != root:
        english.append(
            f"PRIM's steps start from {counted} instead. Its root is made of the letters that the singular shows, "
            "whether they are radical, added or changed."
        )
        arabic.append(
            f"أما خطوات هذا النموذج فتبدأ من «{counted}»، لأن الجذر فيه هو الحروف كما تظهر في المفرد، أصليةً كانت "
            "أو زائدة أو مبدلة."
        )
    mould = taxonomy.nouns.pattern_in_arabic(steps.code.plural) if steps else ""
    if all(patterns) and mould and mould != patterns[1]:
        english.append(f"The mould {mould} gives only the vowels and the number of letters.")
        arabic.append(f"والقالب {mould} لا يبيّن إلا الحركات وعدد الحروف.")
    return Label(" ".join(english), " ".join(arabic))


def entries_of(word: str, lexicon: Lexicon, pos: Collection[str]) -> list[Entry]:
    """The entries whose lemma a word is, with or without its vowels, the commonest first.

    Rare and unread entries are given only if there are no others.
    """
    word = normalize(word).strip()
    found = lexicon.by_lemma(word) or [e for e in lexicon.search(word) if bare(e.lemma) == bare(word)]
    entries = sorted((entry for entry in found if entry.pos in pos), key=_rank)
    if not entries:
        kind = tr("verb") if "V" in pos else tr("noun")
        raise WorkbenchError(
            tr("The lexicon has no {kind} “{word}”. Check it, or add it in the encoder.", kind=kind, word=word[:40])
        )
    return [entry for entry in entries if _rank(entry)[:2] == _rank(entries[0])[:2]]


def _rank(entry: Entry) -> tuple[bool, bool, float, float]:
    return bool(entry.status), not is_trusted(entry), -(entry.frequency or 0), -(entry.plural_frequency or 0)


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
