"""Reads Arramooz Alwaseet, as packaged in ``arramooz-pysqlite``. Its vowels are often incomplete or doubled."""

import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from pathlib import PurePath
from urllib.parse import quote

from workbench.lexicon.supplement.records import NominalRecord, Related, VerbRecord, data_file
from workbench.script.normalize import normalize
from workbench.script.spelling import skeleton
from workbench.script.translit import to_latin

SOURCE = "arramooz"

_WORD = re.compile("[\u0621-\u0652]+")
_GENDERS = {"مذكر": "m", "مؤنث": "f"}
_VOWELS = {"فتحة": "a", "ضمة": "u", "كسرة": "i"}
_ADJECTIVAL = ("اسم فاعل", "اسم مفعول", "صفة", "صيغة مبالغة", "منسوب", "اسم تفضيل")
_PARTICIPLE = re.compile(".a?A.i?.N?|.a?A.K")
#: Participles that the source builds without merging a doubled letter: هَادِد for هَادّ.
_UNMERGED = re.compile(r".a?A(.)i\1N?")
#: فَوَاعِل, فُعَّال, فَعَلَة and فُعَّل, which the source lists by rule under participles, in use or not.
_BY_RULE = re.compile("(?:.a?wa?A.i?.?|.u.Ga?A?.|.a.a.a?p|.u.a?Ap)[uNK]?")


def read_only_uri(path: PurePath) -> str:
    """SQLite refuses a URI with a host, so the server of a Windows share goes in the path."""
    text = path.as_posix()
    return f"file://{'' if text.startswith('/') else '/'}{quote(text, safe='/:')}?mode=ro&immutable=1"


def _rows(database: str, query: str) -> Iterator[sqlite3.Row]:
    path = data_file("arramooz", f"data/{database}.sqlite")
    with closing(sqlite3.connect(read_only_uri(path), uri=True)) as connection:
        connection.row_factory = sqlite3.Row
        yield from connection.execute(query)


def _word(text: str) -> str:
    """A field that holds exactly one word, transliterated; else ""."""
    word = normalize(text or "").strip()
    return to_latin(word) if _WORD.fullmatch(word) else ""


def _plural(word: str, singular: str, kind: str) -> Related:
    by_rule = "اسم فاعل" in kind and _PARTICIPLE.fullmatch(singular) and _BY_RULE.fullmatch(word)
    return Related(word, plural=True, doubtful=bool(by_rule))


def nominals() -> list[NominalRecord]:
    """The singular nouns and adjectives, each with the plurals listed under it or pointing to it."""
    records = []
    for row in _rows("arabicdictionary", "SELECT * FROM nouns"):
        word, kind = _word(row["vocalized"]), row["wordtype"]
        if not word or _UNMERGED.fullmatch(word):
            continue
        if row["number"] != "مفرد":
            if (singular := _word(row["single"])) and not _UNMERGED.fullmatch(singular):
                records.append(NominalRecord(singular, SOURCE, related=[_plural(word, singular, kind)]))
            continue
        adjective = any(name in kind for name in _ADJECTIVAL) and not word.rstrip("N").endswith("p")
        record = NominalRecord(word, SOURCE, "A" if adjective else "N", gender=_GENDERS.get(row["gender"], ""))
        record.root = row["root"]
        record.is_verbal_noun = kind == "مصدر:مصدر"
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
        record.related = [_plural(plural, word, kind) for plural in wanted if plural[0] != "w" or "w" in word[:3]]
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
            root=row["root"],
        )
        for row in _rows("arabicdictionary", "SELECT * FROM verbs")
        if (perfect := _word(row["vocalized"]))
    ]
