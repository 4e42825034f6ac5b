"""The lexicon as one DataFrame, with each code taken apart, and selections from it."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from operator import attrgetter
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
import pandas as pd

from workbench.encoding.analogy.likeness import flat_spellings, shapes_and_patterns
from workbench.errors import WorkbenchError
from workbench.gc_pause import gc_paused
from workbench.inflection.codes import NOMINAL
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import tr
from workbench.lexicon.code_parts import code_parts
from workbench.lexicon.columns import Cells, Rows
from workbench.lexicon.entry import Entry
from workbench.lexicon.principal import PrincipalParts
from workbench.lexicon.sources import source_names

if TYPE_CHECKING:
    from workbench.lexicon.store import Lexicon

#: What a count adds up: entries, or the occurrences per billion words of their lemmas or of their broken plurals.
WEIGHTS = ("entries", "frequency", "plural_frequency")
#: The value of ``human`` and ``source`` for an entry that leaves them blank.
UNKNOWN = "unknown"
#: The values of ``checked`` and ``status`` for an entry that leaves them blank.
NOBODY, LIVE = "nobody", "live"
#: Which entries count: those in use, those of them that somebody has read, or the rare and unattested too.
SCOPES = (LIVE, "checked", "all")
#: The forms of more entries than this are taken from the list that the lexicon keeps of them all.
_SPELLED_AT_ONCE = 5000
_FIELDS = (
    *("lemma", "gloss", "human", "provenance", "checked", "status"),
    *("code", "pattern", "transitivity", "frequency", "plural_frequency"),
)


class _Parts(NamedTuple):
    """The columns that follow from a code. Only a broken plural has a plural pattern here."""

    pos: str = ""
    #: "broken plural", "other nominal", "verb" or "other".
    kind: str = "other"
    gender: str = ""
    ending: str = ""
    diptote: bool = False
    options: str = ""
    singular: str = ""
    plural: str = ""
    #: The root letters that the plural pattern holds.
    slots: int = 0
    root: str = ""
    pair: str = ""
    triple: str = ""
    verb_pattern: str = ""
    #: The class as the paper counts them: a triple with its ending and gender. For other words, the code.
    inflection: str = ""


def _parts(code: str, taxonomy: Taxonomy) -> _Parts:
    parts = code_parts(code, taxonomy)
    if parts.verb_class:
        return _Parts("V", "verb", root=parts.root_code, verb_pattern=parts.verb_class, inflection=code)
    if parts.pos not in NOMINAL or not parts.gender:
        return _Parts(parts.pos, inflection=code)
    nominal = _Parts(
        parts.pos, "other nominal", parts.gender, parts.ending, parts.diptote, parts.options, inflection=code
    )
    pattern = taxonomy.nouns.tables.plurals.get(parts.plural_pattern)
    if not pattern or pattern.number != "q":
        return nominal
    noun = taxonomy.nouns.parse(code)
    return nominal._replace(
        kind="broken plural",
        singular=noun.singular,
        plural=noun.plural,
        slots=pattern.slots,
        root=noun.root,
        pair=f"{noun.singular}-{noun.plural}",
        triple=noun.triple,
        inflection=str(noun._replace(pos="N", options=())),
    )


def status_name(status: str) -> str:
    """A status as users are shown it."""
    return {"": LIVE, "obsolete": "rare"}.get(status, status)


def _categories(values: Cells, name: Callable[[str], str] = str) -> "pd.Categorical[str]":
    """A column of few values, with each under its name."""
    places, distinct = pd.factorize(values)
    return pd.Categorical(list(map(name, distinct))).take(places)


def _code_columns(codes: "pd.Categorical[str]", taxonomy: Taxonomy) -> dict[str, Any]:
    """The columns of ``_Parts``. Each distinct code is taken apart once."""
    parts = [_parts(code, taxonomy) for code in codes.categories]
    columns = {}
    for name, default in _Parts._field_defaults.items():
        values = [getattr(part, name) for part in parts]
        distinct = pd.Categorical(values) if isinstance(default, str) else np.array(values, type(default))
        columns[name] = distinct[codes.codes]
    return columns


def _best_first(columns: Mapping[str, Any]) -> Rows:
    """The order of a census's rows. A lemma's plural that has no frequency is taken to have a tenth of the lemma's."""
    plural_frequency = columns["plural_frequency"]
    commonness = np.nan_to_num(np.where(np.isnan(plural_frequency), columns["frequency"] / 10, plural_frequency))
    unread = (columns["checked"] == NOBODY) & ~columns["own"]
    return np.lexsort((-commonness, unread, columns["gloss"] == "", columns["status"] != LIVE))


class Census:
    """A lexicon's entries at one moment, a row each, the best examples first: live, read, glossed and frequent."""

    @gc_paused()
    def __init__(self, lexicon: "Lexicon") -> None:
        self.taxonomy, self._lexicon, self._parts = lexicon.taxonomy, lexicon, PrincipalParts(lexicon.taxonomy)
        entries = lexicon.entries()
        # Taking all of an entry's fields at once is quicker than going through the entries for each field.
        cells = np.array(list(map(attrgetter(*_FIELDS), entries)), object).reshape(len(entries), len(_FIELDS))
        fields = dict(zip(_FIELDS, cells.T, strict=True))
        columns: dict[str, Any] = {
            "entry": np.fromiter(entries, object, len(entries)),
            "lemma": fields["lemma"],
            "gloss": fields["gloss"],
            "human": _categories(fields["human"], lambda human: human or UNKNOWN),
            "provenance": _categories(fields["provenance"], lambda provenance: provenance or UNKNOWN),
            "checked": _categories(fields["checked"], lambda checked: checked or NOBODY),
            "status": _categories(fields["status"], status_name),
            **{name: _categories(fields[name]) for name in ("code", "pattern", "transitivity")},
            "frequency": fields["frequency"].astype(float),
            "plural_frequency": fields["plural_frequency"].astype(float),
            "own": np.arange(len(entries)) >= len(entries) - len(lexicon.own()[0]),  # the user's entries come last
            "entries": np.ones(len(entries), int),
        }
        columns |= _code_columns(columns["code"], self.taxonomy)
        order = _best_first(columns)
        self.frame = pd.DataFrame(
            {name: pd.Series(values[order], dtype=values.dtype) for name, values in columns.items()}, copy=False
        )

    def forms(self, entries: Collection[Entry]) -> list[str]:
        """Each entry's plural or imperfect. They are spelled only when asked for, since a count needs none."""
        if len(entries) <= _SPELLED_AT_ONCE:
            return list(map(self._parts.of, entries))
        whole = self._lexicon.columns()
        forms = dict(zip((entry.key for entry in whole.entries), whole["plural"] + whole["imperfect"], strict=True))
        return [forms.get(entry.key, "") for entry in entries]

    def within(self, scope: str) -> pd.DataFrame:
        """The rows of one of ``SCOPES``."""
        if scope == "all":
            return self.frame
        live = self.frame.iloc[: (self.frame.status == LIVE).sum()]  # they come first
        return live if scope == LIVE else live[live.checked != NOBODY]

    @cached_property
    def shapes(self) -> pd.DataFrame:
        """For the same rows of nominals and verbs: the lemma's ``shape``, and its pattern with vowels, ``vowels``."""
        lemmas = self.frame.lemma[self.frame.kind.isin(["broken plural", "verb"])]
        shapes, patterns = shapes_and_patterns(flat_spellings(lemmas.tolist()))
        return pd.DataFrame({"shape": shapes, "vowels": patterns}, index=lemmas.index, dtype="category")

    @cached_property
    def sources(self) -> list[str]:
        """Every source that some entry names."""
        return sorted(
            {name for provenance in self.frame.provenance.cat.categories for name in source_names(provenance)}
        )


@dataclass(frozen=True)
class Selection:
    """Some rows of a census, and the column that counts add up."""

    census: Census
    frame: pd.DataFrame
    weight: str = "entries"

    def where(self, **values: object) -> "Selection":
        """The rows with the given value in each column; ``source`` is any one of an entry's sources."""
        keep = np.ones(len(self.frame), bool)
        for column, value in values.items():
            if column == "source":
                named = [text for text in self.frame.provenance.cat.categories if value in source_names(text)]
                keep &= self.frame.provenance.isin(named).to_numpy()
            elif column in self.frame:
                keep &= self.frame[column].isin([value]).to_numpy()
            else:
                known = ", ".join(["source", *self.frame.columns[1:]])
                raise WorkbenchError(tr("Entries have no “{column}”. Use one of {known}.", column=column, known=known))
        return replace(self, frame=self.frame[keep]) if values else self

    @property
    def broken(self) -> "Selection":
        return self.where(kind="broken plural")

    @property
    def measures(self) -> list[str]:
        """The columns of counts in a tally: entries, and the weight if that is another."""
        return list(dict.fromkeys(["entries", self.weight]))

    def tally(self, *keys: str) -> pd.DataFrame:
        """For each combination of some columns, heaviest first: its counts, share in percent and best row."""
        rows = self.frame[[*keys, *self.measures]].assign(best=self.frame.index)
        groups = rows.groupby(list(keys), observed=True, sort=False)
        table = groups[self.measures].sum()
        table["share"] = (100 * table[self.weight] / (table[self.weight].sum() or np.nan)).astype(float)
        table["best"] = groups["best"].first()
        table = table.reset_index().astype(dict.fromkeys(keys, object))
        return table.sort_values([*self.measures[::-1], *keys], ascending=False, ignore_index=True)
