"""What an entry becomes when the linguist changes its fields. The encoder and the table both ask here."""

from dataclasses import replace
from typing import Any

from workbench.inflection.codes import NOMINAL
from workbench.inflection.nouns.code import FEMININE_OPTIONS, NounCode
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.entry import Entry
from workbench.lexicon.rows import validated
from workbench.lexicon.sources import joined

#: The provenance of what the linguist writes or corrects, and the value of ``checked`` for it.
USER = "user"

#: Fields that say where an entry stands, and nothing of the word.
_BOOKKEEPING = frozenset(("checked", "provenance", "status"))
#: The guess that is settled by setting a field.
_SETTLES = {"lemma": "vowels", "human": "human", "root": "root", "loan": "root", "base": "base"}


def corrected(entry: Entry, taxonomy: Taxonomy, **fields: Any) -> Entry:
    """An entry with some fields set by the linguist, in its standard spelling; the same object if nothing changes.

    It is signed as hers, and what she has set is no longer a guess. A blank root makes the word a loan. A respelled
    lemma loses a root that no longer fits it. Raises FieldError.
    """
    if "root" in fields and "loan" not in fields:
        if not fields["root"].strip():
            fields["loan"] = "yes"
        else:
            fields["loan"] = "" if entry.loan == "yes" else entry.loan
    before, new = validated(entry, taxonomy), validated(replace(entry, **fields), taxonomy)
    settled = {_SETTLES[name] for name in fields if name in _SETTLES} | _settled_by_code(before, new, taxonomy)
    guesses = set(new.guessed.split()) - settled
    if new.lemma != before.lemma and "root" not in fields and new.root and not _has_its_root(new, taxonomy):
        new = validated(replace(new, root="", base="", relation=""), taxonomy)
        if new.root and new.pos != "V":
            guesses.add("root")
    new = validated(replace(new, guessed=" ".join(guesses)), taxonomy)
    if new == before:
        return entry
    return new if _BOOKKEEPING.issuperset(fields) else signed(new)


def signed(entry: Entry) -> Entry:
    """An entry that the linguist has read, and so uses. Earlier sources stay, since their licences still apply."""
    return replace(entry, provenance=joined(entry.provenance, USER), checked=USER, status="")


def with_gender(code: NounCode, gender: str) -> NounCode:
    """A code with another gender. A word that loses its feminine loses that feminine's plural too."""
    dropped: set[str] = set()
    if code.gender == "g" and gender != "g":
        dropped |= FEMININE_OPTIONS
        if code.has_broken_plural or code.has_option("uwn"):
            dropped.add("aAt")
    return code._replace(gender=gender, options=tuple(option for option in code.options if option not in dropped))


def _has_its_root(entry: Entry, taxonomy: Taxonomy) -> bool:
    if entry.pos == "V":
        return taxonomy.verbs.root(*entry.key) == entry.root
    return bool(entry.pattern)


def _settled_by_code(before: Entry, after: Entry, taxonomy: Taxonomy) -> set[str]:
    if before.code == after.code or before.pos not in NOMINAL or after.pos not in NOMINAL or after.is_term:
        return set()
    old, new = taxonomy.nouns.parse(before.code), taxonomy.nouns.parse(after.code)
    if old.gender != new.gender:
        return {"gender"}
    return {"plural"} if before.plurals(taxonomy) != after.plurals(taxonomy) else set()
