"""Every tag and code in plain English and Arabic."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

import pandas as pd

from workbench.arguments import require
from workbench.errors import WorkbenchError
from workbench.inflection.codes import NOMINAL, options_of, part_of_speech
from workbench.inflection.tables import label
from workbench.inflection.tags import describe_tag, labels, tag_features
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import Bilingual, Label, as_label, tr

_SINGULAR = tr(
    "F, E, L, B, D and J stand for consonants, radical or added; v is any short vowel or none, and vv a long one."
)
_PLURAL = tr("The mould that the plural's letters are put into. It need not be the word's own pattern: مَدَارِس is مَفَاعِل.")
_ROOT_CODE = tr("A digit copies that letter of the singular's root; a letter is written as it is, and h is a hamza.")
_ROOT_CLASS = tr("A digit is a radical that never changes; h is a hamza, and w and y are weak letters.")
_NO_NOTE = Label("", "")
#: The name of each kind of term.
KINDS = {
    "pos": tr("part of speech"),
    "derived": tr("derived noun"),
    "tag": tr("tag"),
    "code": tr("code"),
    "gender": tr("gender"),
    "number": tr("number"),
    "state": tr("state"),
    "case": tr("case"),
    "voice": tr("voice"),
    "tense": tr("tense"),
    "person": tr("person"),
    "mood": tr("mood"),
    "ending": tr("ending"),
    "noun option": tr("noun option"),
    "word option": tr("word option"),
    "singular pattern": tr("singular pattern"),
    "plural pattern": tr("plural pattern"),
    "root code": tr("root code"),
    "root length": tr("root length"),
    "verb pattern": tr("verb pattern"),
    "root class": tr("root class"),
    "noun's pronoun class": tr("noun's pronoun class"),
    "verb's pronoun class": tr("verb's pronoun class"),
}


class Term(NamedTuple):
    """One symbol of a tag or a code: what kind it is, its name, and what it means."""

    kind: str
    symbol: str
    name: Bilingual
    note: Bilingual = _NO_NOTE
    example: str = ""


def terms(taxonomy: Taxonomy) -> list[Term]:
    """Every symbol that a tag or a code can hold."""
    return [*_tag_terms(taxonomy), *_noun_terms(taxonomy), *_verb_terms(taxonomy)]


def glossary(taxonomy: Taxonomy) -> pd.DataFrame:
    """The same as a table."""
    rows = [
        (term.kind, term.symbol, *as_label(term.name), *as_label(term.note), term.example) for term in terms(taxonomy)
    ]
    return pd.DataFrame(rows, columns=["kind", "symbol", "english", "arabic", "note", "note_arabic", "example"])


def look_up(text: str, taxonomy: Taxonomy) -> list[Term]:
    """A tag or a code as a whole, then each of its parts; or every meaning of a single symbol."""
    require(str, text=text)
    text = text.strip()
    known = {(term.kind, term.symbol): term for term in terms(taxonomy)}
    if alone := [term for term in known.values() if term.symbol == text]:
        return alone
    if text:
        with suppress(WorkbenchError):
            return [Term("tag", text, describe_tag(text)), *(known[part] for part in tag_features(text).items())]
    if "-" not in text:
        raise WorkbenchError(
            tr("“{text}” is no tag, code or symbol. Try qiA, aP3ms, V3au-123 or FaEaaLiB.", text=text[:60])
        )
    whole, pos = Term("code", text, taxonomy.describe(text)), part_of_speech(text)
    parts: list[Term | None] = [known["pos", pos]]
    if pos == "V":
        verb = taxonomy.verbs.parse(text)
        parts += [known["verb pattern", f"V{verb.pattern}"], _root_class(verb.root, taxonomy)]
    elif pos in NOMINAL:
        parts += _noun_parts(text, taxonomy, known)
    else:
        parts += [known.get(("word option", option)) for option in options_of(text)]
    return [whole, *filter(None, parts)]


def _noun_parts(text: str, taxonomy: Taxonomy, known: dict[tuple[str, str], Term]) -> Iterator[Term | None]:
    code = taxonomy.nouns.parse(text)
    if code.plural and code.gender:
        yield Term(
            "root length",
            str(code.length),
            tr("PRIM counts {length} letters", length=code.length),
        )
    yield known.get(("ending", code.ending))
    yield known.get(("gender", code.gender))
    yield from (known.get(("noun option", option)) for option in code.options)
    if code.plural:
        yield _pattern("singular pattern", code.singular, taxonomy)
        yield _pattern("plural pattern", code.plural, taxonomy)
        yield Term("root code", code.root, taxonomy.nouns.describe_root(code.root), _ROOT_CODE)


def _tag_terms(taxonomy: Taxonomy) -> Iterator[Term]:
    notes = {(row["feature"], row["symbol"]): row for row in taxonomy.table("tag_notes", ["feature", "symbol"])}
    for feature in "pos", "gender", "number", "state", "case", "voice", "tense", "person", "mood", "derived":
        for symbol, name in labels(feature).items():
            row = notes.get((feature, symbol))
            yield Term(feature, symbol, name, label(row) if row else _NO_NOTE, row.get("example", "") if row else "")
    yield Term("gender", "g", tr("masculine and feminine"), example="كَاتِب، كَاتِبَة")


def _noun_terms(taxonomy: Taxonomy) -> Iterator[Term]:
    for kind, table, key in (
        ("ending", "noun_endings", "ending"),
        ("noun option", "noun_options", "option"),
        ("word option", "word_options", "option"),
    ):
        yield from (Term(kind, row[key], label(row)) for row in taxonomy.table(table, [key]))
    tables = taxonomy.nouns.tables
    yield from (_pattern("singular pattern", name, taxonomy) for name in tables.singulars)
    yield from (_pattern("plural pattern", name, taxonomy) for name in tables.plurals)
    yield from (Term("root code", name, root.label, _ROOT_CODE) for name, root in tables.roots.items())
    for pos, kind in ("N", "noun's pronoun class"), ("V", "verb's pronoun class"):
        yield from (Term(kind, name, found.label) for name, found in taxonomy.pronouns.classes(pos).items())


def _pattern(kind: str, name: str, taxonomy: Taxonomy) -> Term:
    shown = taxonomy.nouns.pattern_in_arabic(name)
    singular = kind == "singular pattern"
    named = tr("{kind} {pattern}", kind=KINDS[kind], pattern=shown)
    rows = () if singular else taxonomy.table("plural_patterns", ["pattern"])
    example = next((row.get("example", "") for row in rows if row["pattern"] == name), "")
    return Term(kind, name, named, _SINGULAR if singular else _PLURAL, example)


def _verb_terms(taxonomy: Taxonomy) -> Iterator[Term]:
    verbs = taxonomy.verbs
    for name, pattern in sorted(verbs.tables.patterns.items()):
        yield Term(
            "verb pattern", f"V{name}", pattern.label, example=verbs.pattern_in_arabic(pattern.assimilates or name)
        )
    plain = "123"
    changed = (plain[:place] + letter + plain[place + 1 :] for place in range(3) for letter in "hwy")
    yield from (_root_class(symbols, taxonomy) for symbols in (plain, "122", *changed, "1234"))


def _root_class(symbols: str, taxonomy: Taxonomy) -> Term:
    return Term("root class", symbols, taxonomy.verbs.describe_root(symbols), _ROOT_CLASS)
