"""The lexicon as one DataFrame, with each code taken apart, and selections from it."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from operator import attrgetter
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
import pandas as pd

from workbench.encoding.analogy.likeness import flat_spellings, shapes_and_patterns
from workbench.errors import WorkbenchError
from workbench.gc_pause import gc_paused
from workbench.inflection.codes import NOMINAL
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.frame import code_parts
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


def _categories(entries: Sequence[Entry], field: str, name: Callable[[str], str] = str) -> "pd.Categorical[str]":
    """A field of every entry, with each value under its name."""
    places, values = pd.factorize(np.array(list(map(attrgetter(field), entries)), object))
    return pd.Categorical(list(map(name, values))).take(places)


class Census:
    """A lexicon's entries at one moment, a row each, the best examples first: live, read, glossed and frequent."""

    @gc_paused()
    def __init__(self, lexicon: "Lexicon") -> None:
        self.taxonomy, self._lexicon, self._parts = lexicon.taxonomy, lexicon, PrincipalParts(lexicon.taxonomy)
        entries, own = lexicon.entries(), {entry.key for entry in lexicon.own()[0]}
        frame = pd.DataFrame(
            {
                "entry": np.fromiter(entries, object, len(entries)),
                "lemma": pd.Series([entry.lemma for entry in entries], dtype=object),
                "gloss": pd.Series([entry.gloss for entry in entries], dtype=object),
                "human": _categories(entries, "human", lambda human: human or UNKNOWN),
                "provenance": _categories(entries, "provenance", lambda provenance: provenance or UNKNOWN),
                "checked": _categories(entries, "checked", lambda checked: checked or NOBODY),
                "status": _categories(entries, "status", status_name),
                **{field: _categories(entries, field) for field in ("code", "pattern", "transitivity")},
                "frequency": np.array([entry.frequency for entry in entries], float),
                "plural_frequency": np.array([entry.plural_frequency for entry in entries], float),
                "own": np.array([entry.key in own for entry in entries], bool),
                "entries": 1,
            }
        )
        codes = frame.code.cat
        parts = pd.DataFrame([_parts(code, self.taxonomy) for code in codes.categories], columns=_Parts._fields)
        parts = parts.astype({name: "category" for name in parts if name not in ("diptote", "slots")})
        frame = frame.join(parts.take(codes.codes.to_numpy()).reset_index(drop=True))
        commonness = frame.plural_frequency.fillna(frame.frequency / 10).fillna(0)
        unread = (frame.checked == NOBODY) & ~frame.own
        order = np.lexsort((-commonness.to_numpy(float), unread, frame.gloss == "", frame.status != LIVE))
        self.frame = frame.take(order).reset_index(drop=True)

    def forms(self, entries: Collection[Entry]) -> list[str]:
        """Each entry's plural or imperfect. They are spelled only when asked for, since a count needs none."""
        if len(entries) <= _SPELLED_AT_ONCE:
            return list(map(self._parts.of, entries))
        whole, listed, _ = self._lexicon.frames.current()
        forms = dict(zip((entry.key for entry in listed), whole["plural"] + whole["imperfect"], strict=True))
        return [forms.get(entry.key, "") for entry in entries]

    def within(self, scope: str) -> pd.DataFrame:
        """The rows of one of ``SCOPES``."""
        if scope == "all":
            return self.frame
        live = self.frame[self.frame.status == LIVE]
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
