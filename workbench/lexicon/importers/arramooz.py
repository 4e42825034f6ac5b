"""Reads Arramooz Alwaseet, as packaged in ``arramooz-pysqlite``. Its vowels are often incomplete or doubled."""

import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing

from workbench.lexicon.importers.records import NominalRecord, Related, VerbRecord, data_file
from workbench.script.normalize import normalize
from workbench.script.spelling import skeleton
from workbench.script.translit import to_latin

SOURCE = "arramooz"

_WORD = re.compile("[\u0621-\u0652]+")
_GENDERS = {"مذكر": "m", "مؤنث": "f"}
_VOWELS = {"فتحة": "a", "ضمة": "u", "كسرة": "i"}
_ADJECTIVAL = ("اسم فاعل", "اسم مفعول", "صفة", "صيغة مبالغة", "منسوب", "اسم تفضيل")


def _rows(database: str, query: str) -> Iterator[sqlite3.Row]:
    path = data_file("arramooz", f"data/{database}.sqlite")
    with closing(sqlite3.connect(f"{path.as_uri()}?mode=ro&immutable=1", uri=True)) as connection:
        connection.row_factory = sqlite3.Row
        yield from connection.execute(query)


def _word(text: str) -> str:
    """A field that holds exactly one word, transliterated; else ""."""
    word = normalize(text or "").strip()
    return to_latin(word) if _WORD.fullmatch(word) else ""


def nominals() -> list[NominalRecord]:
    """The singular nouns and adjectives, each with the plurals listed under it or pointing to it."""
    records = []
    for row in _rows("arabicdictionary", "SELECT * FROM nouns"):
        word, kind = _word(row["vocalized"]), row["wordtype"]
        if not word:
            continue
        if row["number"] != "مفرد":
            if singular := _word(row["single"]):
                records.append(NominalRecord(singular, SOURCE, related=[Related(word, plural=True)]))
            continue
        adjective = any(name in kind for name in _ADJECTIVAL) and not word.rstrip("N").endswith("p")
        record = NominalRecord(word, SOURCE, "A" if adjective else "N", gender=_GENDERS.get(row["gender"], ""))
        if adjective and row["feminable"] and "تفضيل" not in kind:
            record.traits.add("feminine")
            if row["masculin_plural"]:
                record.traits |= {"uwn", "aAt"}
        if "تفضيل" in kind:
            record.traits.add("elative")
        # After a note such as "مؤ:" come the feminine and its plurals.
        listed = row["broken_plural"].partition("مؤ:")[0]
        plurals = (_word(item.split()[0]) for item in listed.split(";") if item.split())
        # The field also holds stray words of the definition, which are short or begin with و or the article.
        wanted = (plural for plural in plurals if len(skeleton(plural)) > 2 and not plural.startswith("Al"))
        record.related = [Related(plural, plural=True) for plural in wanted if plural[0] != "w" or "w" in word[:3]]
        records.append(record)
    return records


def verbs() -> list[VerbRecord]:
    """The verbs, with their transitivity."""
    return [
        VerbRecord(
            perfect,
            SOURCE,
            vowel=_VOWELS.get(row["future_type"], ""),
            transitivity="ditransitive"
            if row["double_trans"]
            else "transitive"
            if row["transitive"]
            else "intransitive",
            imperative="yes" if row["imperative"] else "no",
        )
        for row in _rows("arabicdictionary", "SELECT * FROM verbs")
        if (perfect := _word(row["vocalized"]))
    ]
