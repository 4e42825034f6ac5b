"""Which entries an edit in classes/ can reach, told from their codes without inflecting them.

The answer errs only one way: an entry that is named may prove unchanged, but no other can have changed.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path

from workbench.files.table import Row
from workbench.inflection.nouns.shapes import matcher
from workbench.inflection.nouns.tables import MIDDLE_VOWEL
from workbench.inflection.taxonomy import NOMINAL, Taxonomy, part_of_speech
from workbench.inflection.verbs.stems import slot_symbol
from workbench.inflection.verbs.tables import matches
from workbench.script.flat import flatten
from workbench.script.translit import to_latin

_Row = Mapping[str, str]
#: The rows that an engine works with, by table.
Tables = dict[str, list[dict[str, str]]]
#: For one code, whether a row reaches all its entries or none; or else a test of their lemmas.
_Verdict = bool | Callable[[str], object]

ENGINES = ("nouns", "verbs", "words")
#: Columns that change no form.
_REMARKS = ("english", "arabic", "example", "note", "removed")


class _Watched(Taxonomy):
    """A taxonomy that notes the rows that its engines are given."""

    def __init__(self, folders: Iterable[Path]) -> None:
        super().__init__(folders)
        self.given: Tables = {}

    def table(self, name: str, key: Sequence[str], required: Sequence[str] = ()) -> list[Row]:
        return self._note(name, super().table(name, key, required))

    def checked(self, name: str, key: Sequence[str], /, **formats: str) -> Iterator[Row]:
        return iter(self._note(name, list(super().checked(name, key, **formats))))

    def _note(self, name: str, rows: list[Row]) -> list[Row]:
        self.given[name] = [
            {column: text for column, text in row.items() if text and column not in _REMARKS} for row in rows
        ]
        return rows


def tables_of(taxonomy: Taxonomy, engines: Iterable[str] = ENGINES) -> dict[str, Tables]:
    """All that decides the forms, by engine, as plain values."""
    found = {}
    for engine in engines:
        watched = _Watched(taxonomy.folders)
        getattr(watched, engine)
        found[engine] = watched.given
    return found


def differing(old: Sequence[_Row], new: Sequence[_Row]) -> list[_Row] | None:
    """The rows that only one version of a table has; None if the others have changed their order."""
    if [row for row in old if row in new] != [row for row in new if row in old]:
        return None
    return [row for row in old if row not in new] + [row for row in new if row not in old]


class Reach:
    """The edits between two results of ``tables_of``. It is false if they can change no form."""

    def __init__(self, old: Mapping[str, Tables], new: Mapping[str, Tables]) -> None:
        self._edits: dict[str, list[Callable[[str], _Verdict]]] = {engine: [] for engine in ENGINES}
        both = {name: rows + new["nouns"].get(name, []) for name, rows in old["nouns"].items()}
        rules = _RULES | {"noun_stems": partial(_noun_stem, both), "noun_suffixes": partial(_noun_suffix, both)}
        for engine, edits in self._edits.items():
            for name in old[engine].keys() | new[engine].keys():
                rows = differing(old[engine].get(name, []), new[engine].get(name, []))
                rule = rules.get(name, _any_code)
                if rule is not None:
                    edits += [partial(_any_code, {})] if rows is None else [partial(rule, row) for row in rows]
        self._verdicts: dict[str, tuple[str, list[_Verdict]]] = {}

    def __bool__(self) -> bool:
        return any(self._edits.values())

    def reaches(self, lemma: str, code: str, stems: str = "") -> bool:
        """Whether an entry's forms may have changed. Its code must be in full."""
        if code not in self._verdicts:
            pos = part_of_speech(code)
            engine = "nouns" if pos in NOMINAL else "verbs" if pos == "V" else "words"
            self._verdicts[code] = engine, [verdict for edit in self._edits[engine] if (verdict := edit(code))]
        engine, verdicts = self._verdicts[code]
        if stems:  # a listed stem may be of any class
            return bool(self._edits[engine])
        return any(verdict is True or (verdict and verdict(lemma)) for verdict in verdicts) if verdicts else False


def _any_code(row: _Row, code: str) -> _Verdict:
    return True


def _has(code: str, *parts: str) -> bool:
    return not set(parts).isdisjoint(code.split("-"))


def _names(column: str) -> Callable[[_Row, str], _Verdict]:
    return lambda row, code: _has(code, row.get(column, ""))


def _fits_root(mask: str, code: str) -> bool:
    """A code may spell out as a letter what a row gives as a digit."""
    root = code.rpartition("-")[2]
    pairs = zip(mask, root, strict=False)
    same = all(listed in ("?", symbol) or (listed.isdigit() and not symbol.isdigit()) for listed, symbol in pairs)
    return "-Fv" in code and len(mask) == len(root) and same


def _noun_class(row: _Row, code: str) -> _Verdict:
    singular = row.get("singular", "")
    patterns = _has(code, row.get("plural", "")) and (singular == "*" or _has(code, singular))
    return patterns and _fits_root(row.get("root", ""), code)


def _takes(suffix: str, code: str) -> bool:
    """Whether a code may have a feminine, a sound plural or one of the rarer declensions."""
    if suffix in ("feminine plural", MIDDLE_VOWEL):
        return _has(code, "aAt", "coll", "pl")
    if suffix == "masculine plural":
        return _has(code, "uwn", "pl")
    options = {"feminine": ("g", "coll"), "invariable": ("inv",), "five": ("five",)}.get(suffix)
    return options is None or _has(code, *options)


def _noun_suffix(tables: Tables, row: _Row, code: str) -> _Verdict:
    if "option" in row:
        return _has(code, row["option"])
    declension = row.get("declension", "")
    patterns = [each["pattern"] for each in tables["plural_patterns"] if each.get("declension") == declension]
    if _has(code, *patterns) or (declension == "diptote" and _has(code, "qdip")):
        return True
    if declension in ("triptote", "diptote") and "ends" in row and not _has(code, "g", "coll", "base"):
        return lambda lemma: flatten(to_latin(lemma)).endswith(flatten(row["ends"]))
    return _takes(declension, code)


def _noun_stem(tables: Tables, row: _Row, code: str) -> _Verdict:
    before, shape = row.get("before", ""), row.get("shape", "")
    if "option" in row and before != MIDDLE_VOWEL:
        return _has(code, row["option"])
    if not (_takes(before, code) or (before == MIDDLE_VOWEL and "-Fv" in code)):
        return False
    if before != "feminine" and _has(code, "g", "coll"):
        # The rule meets the feminine too, which ends in ة unless a row for one of the entry's options says otherwise.
        feminines = [each for each in tables["noun_stems"] if each.get("before") == "feminine"]
        others = [each.get("option") for each in feminines if not each.get("stem", "").endswith("p")]
        if shape.endswith(("p", "*")) or not all(others) or _has(code, *filter(None, others)):
            return True
    fits = matcher(shape).fullmatch
    return lambda lemma: fits(flatten(to_latin(lemma)))


def _verb_class(code: str) -> tuple[str, str]:
    pattern, _, root = code[1:].partition("-")
    return pattern, root


def _verb_pattern(row: _Row, code: str) -> _Verdict:
    return _verb_class(code)[0] in (row.get("pattern"), row.get("assimilates"))


def _verb_stem(row: _Row, code: str) -> _Verdict:
    pattern, root = _verb_class(code)
    for column, place in ("first", 0), ("second", 1), ("last", -1):
        allowed = set(row.get(column, "").split())
        if allowed and allowed <= {"h", "w", "y", "C"} and slot_symbol(root, place) not in allowed:
            return False
    return "patterns" not in row or matches(pattern, row["patterns"].split())


def _irregular_verb(row: _Row, code: str) -> _Verdict:
    """Any verb of the row's pattern that has the firm letters of its lemma."""
    letters = _firm(row.get("lemma", ""))
    same_pattern = _verb_class(code)[0] == row.get("code", "").removeprefix("V").partition("-")[0]
    return same_pattern and (lambda lemma: _firm(lemma) == letters)


def _firm(word: str) -> set[str]:
    return set(re.findall("[btvjHxdJrzsMSDTZEgfqklmnh]", to_latin(word)))


#: How far a row of each table reaches. None marks a table that changes no full code's forms; one that is listed
#: neither here nor in ``Reach`` reaches every entry of its engine.
_RULES: dict[str, Callable[[_Row, str], _Verdict] | None] = {
    "noun_classes": _noun_class,
    "noun_defaults": None,
    "noun_endings": lambda row, code: code[2:4] == row.get("ending"),
    "noun_options": _names("option"),
    "plural_patterns": _names("pattern"),
    "root_codes": lambda row, code: _fits_root(row.get("code", ""), code),
    "singular_patterns": _names("pattern"),
    "verb_irregular": _irregular_verb,
    "verb_patterns": _verb_pattern,
    "verb_roots": None,
    "verb_stems": _verb_stem,
}
