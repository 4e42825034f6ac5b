"""The lexicon as a DataFrame. The stock's part is made once, and the user's rows are laid over it."""

from collections.abc import Hashable, Iterable, Sequence
from contextlib import suppress
from operator import attrgetter
from pathlib import Path
from typing import NamedTuple, Protocol

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from workbench.errors import WorkbenchError
from workbench.gc_pause import gc_paused
from workbench.inflection.codes import NOMINAL, part_of_speech
from workbench.inflection.taxonomy import Taxonomy
from workbench.lexicon.entry import Entry
from workbench.lexicon.plural_names import PluralNames
from workbench.lexicon.principal import PrincipalParts
from workbench.lexicon.rows import FIELDS, NUMBERS


class CodeParts(NamedTuple):
    """The columns that follow from a code. What does not apply to a part of speech is blank."""

    pos: str = ""
    gender: str = ""
    ending: str = ""
    #: The options of a noun's code, such as "aAt" or "dip", joined by hyphens.
    options: str = ""
    diptote: bool = False
    #: Whether the plural has a stem of its own, which the code gives or the entry lists.
    broken: bool = False
    #: The root letters that the code counts; 0 where it counts none.
    root_length: int = 0
    singular_pattern: str = ""
    plural_pattern: str = ""
    root_code: str = ""
    #: As in V3au and V62, and the same as Western grammars number it: I, II, ...
    verb_class: str = ""
    verb_form: str = ""


_SHOWN = [name for name in FIELDS.values() if name != "changed"]
_FIRST = ("lemma", "plural", "imperfect", "gloss", "pos", "code", "root", "pattern", "gender", "human")
#: The columns that follow from a row's own entry, and those that count the lemmas which share a value with it.
_OF_THE_ENTRY = tuple(dict.fromkeys((*_FIRST, *CodeParts._fields, *_SHOWN, "own", "traditional_plural")))
_FAMILIES = {"root_family_size": "root", "pattern_family_size": "pattern"}
COLUMNS = (*_OF_THE_ENTRY, *_FAMILIES)
_TEXTS = frozenset(
    ("lemma", "plural", "imperfect", "gloss", "root", "base", "stems", "note", "definition", "example", "id")
)


def code_parts(code: str, taxonomy: Taxonomy) -> CodeParts:
    """A code taken apart. One that the classes no longer know has only its part of speech."""
    parts = CodeParts()
    with suppress(WorkbenchError):
        parts = CodeParts(part_of_speech(code))
        if parts.pos == "V":
            verb = taxonomy.verbs.parse(code)
            pattern = taxonomy.verbs.tables.patterns[verb.pattern]
            return parts._replace(
                root_length=len(pattern.slots),
                root_code=verb.root,
                verb_class=f"V{verb.pattern}",
                verb_form=pattern.form,
            )
        if parts.pos in NOMINAL:
            noun = taxonomy.nouns.parse(code)
            plural = taxonomy.nouns.tables.plurals.get(noun.plural)
            broken = noun.has_option("listed") or bool(plural and plural.number == "q")
            head = noun.gender, noun.ending, "-".join(noun.options), noun.has_option("dip"), broken, noun.length
            return CodeParts(parts.pos, *head, noun.singular, noun.plural, noun.root)
    return parts


def own_columns(names: Iterable[str]) -> dict[str, str]:
    """The frame's name for each of the user's columns: its own, with ``own_`` before it if the frame has that one."""
    names = list(dict.fromkeys(names))
    taken, found = {*COLUMNS, *names}, {}
    for name in names:
        column = name
        while column in (COLUMNS if column == name else taken):
            column = f"own_{column}"
        found[name] = column
        taken.add(column)
    return found


class Snapshot(NamedTuple):
    """The frame with the entry of each row, and the frame's name for each of the user's columns. Do not change it."""

    frame: pd.DataFrame
    entries: list[Entry]
    own_columns: dict[str, str]


class Source(Protocol):
    """What a frame is made from: a ``Lexicon``."""

    folder: Path

    @property
    def version(self) -> Hashable: ...

    @property
    def taxonomy(self) -> Taxonomy: ...

    def entries(self) -> list[Entry]: ...

    def stock(self) -> list[Entry]: ...

    def stock_fingerprint(self) -> str: ...

    def own(self) -> tuple[list[Entry], set[tuple[str, str]]]: ...


class Frames:
    """Keeps the frame of a lexicon up to date."""

    def __init__(self, lexicon: Source) -> None:
        self._lexicon = lexicon
        self._stock_state: Hashable = None
        self._stock = Snapshot(pd.DataFrame(), [], {})
        self._places: dict[tuple[str, str], int] = {}
        self._parts: PrincipalParts | None = None
        self._current: tuple[Hashable, Snapshot] | None = None

    @gc_paused()
    def current(self) -> Snapshot:
        lexicon = self._lexicon
        version = lexicon.version
        if self._current and self._current[0] == version:
            return self._current[1]
        taxonomy = lexicon.taxonomy
        state = lexicon.stock_fingerprint(), taxonomy
        if state != self._stock_state or self._parts is None:
            self._parts, stock = PrincipalParts(taxonomy), lexicon.stock()
            forms = self._parts.cached(stock, lexicon.folder.parent / ".cache", state[0])
            self._stock = Snapshot(_with_families(_frame(stock, forms, taxonomy, own=False)), stock, {})
            self._places, self._stock_state = {entry.key: place for place, entry in enumerate(stock)}, state
        self._current = version, self._with_own(self._parts, taxonomy)
        return self._current[1]

    def _with_own(self, parts: PrincipalParts, taxonomy: Taxonomy) -> Snapshot:
        rows, removed = self._lexicon.own()
        if not rows and not removed:
            return self._stock
        keys = {entry.key for entry in rows}
        kept = np.ones(len(self._stock.entries), bool)
        kept[[self._places[key] for key in keys | removed if key in self._places]] = False
        own = self._lexicon.entries()[int(kept.sum()) :]
        below, above = self._stock.frame[kept], _frame(own, list(map(parts.of, own)), taxonomy, own=True)
        frame = _with_families(pd.DataFrame({name: _joined(below[name], above[name]) for name in _OF_THE_ENTRY}))
        names = own_columns(name for entry in own for name in entry.extra)
        for name, column in names.items():
            frame[column] = pd.Series([""] * len(below) + [entry.extra.get(name, "") for entry in own], dtype=str)
        return Snapshot(frame, self._lexicon.entries(), names)


def _joined(below: "pd.Series", above: "pd.Series") -> "pd.Series":
    if above.empty:
        column = below.reset_index(drop=True)
    elif isinstance(below.dtype, pd.CategoricalDtype):
        column = pd.Series(pd.api.types.union_categoricals([below, above], sort_categories=True))
    else:
        column = pd.concat([below, above], ignore_index=True)
    if isinstance(column.dtype, pd.CategoricalDtype):
        used = np.bincount(column.cat.codes, minlength=len(column.cat.categories))
        return column if used.all() else column.cat.remove_categories(column.cat.categories[used == 0])
    return column


def _frame(entries: Sequence[Entry], forms: Sequence[str], taxonomy: Taxonomy, *, own: bool) -> pd.DataFrame:
    columns: dict[str, pd.Series] = {}
    # Taking all of an entry's fields at once is quicker than going through the entries for each field.
    cells = np.array(list(map(attrgetter(*_SHOWN), entries)), object).reshape(len(entries), len(_SHOWN))
    for name, values in zip(_SHOWN, cells.T, strict=True):
        if name in NUMBERS or name in _TEXTS:
            columns[name] = pd.Series(values.copy(), dtype=float if name in NUMBERS else str)
        else:
            columns[name] = _categorical(values)
    codes = columns["code"].cat
    parts = [code_parts(code, taxonomy) for code in codes.categories]
    for name, default in CodeParts._field_defaults.items():
        column = pd.Series([getattr(part, name) for part in parts], dtype=type(default))
        column = column.astype("category") if isinstance(default, str) else column
        columns[name] = column.take(codes.codes.to_numpy()).reset_index(drop=True)
    form, verb = pd.Series(forms, dtype=str), columns["pos"] == "V"
    columns |= {"plural": form.mask(verb, ""), "imperfect": form.where(verb, "")}
    columns["own"] = pd.Series(np.full(len(entries), own))
    name_of, rows = PluralNames(taxonomy).of, zip(entries, forms, columns["broken"].tolist(), strict=True)
    patterns = [name_of(entry, plural) if broken else "" for entry, plural, broken in rows]
    columns["traditional_plural"] = _categorical(np.array(patterns, object))
    return pd.DataFrame({name: columns[name] for name in _OF_THE_ENTRY}, copy=False)


def _categorical(texts: NDArray[np.object_]) -> "pd.Series":
    places, values = pd.factorize(texts)
    return pd.Series(pd.Categorical(pd.Series(values, dtype=str)).take(places, allow_fill=True))


def _with_families(frame: pd.DataFrame) -> pd.DataFrame:
    """Adds how many lemmas in use share each row's root, and its pattern; 0 where it has none."""
    in_use = pd.DataFrame({"lemma": pd.factorize(frame["lemma"])[0]})[(frame["status"] == "").to_numpy()]
    for name, column in _FAMILIES.items():
        numbers, values = pd.factorize(frame[column])
        pairs = in_use.assign(value=numbers[in_use.index]).drop_duplicates()
        sizes = np.where(values == "", 0, np.bincount(pairs["value"], minlength=len(values)))
        frame[name] = sizes[numbers].astype("int64")
    return frame
