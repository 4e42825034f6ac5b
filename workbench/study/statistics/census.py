"""The lexicon as one DataFrame, with each code taken apart, and selections from it."""

from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
import pandas as pd

from workbench.errors import WorkbenchError
from workbench.inflection.taxonomy import NOMINAL, Taxonomy, part_of_speech
from workbench.lexicon.sources import source_names
from workbench.study.analogy.likeness import flat_spellings, shapes_and_patterns

if TYPE_CHECKING:
    from workbench.lexicon.store import Lexicon

#: What a count adds up: entries, or the occurrences per billion words of their lemmas or of their broken plurals.
WEIGHTS = ("entries", "frequency", "plural_frequency")
#: The value of ``human`` and ``source`` for an entry that leaves them blank.
UNKNOWN = "unknown"


class _Parts(NamedTuple):
    """The columns that follow from a code. Only a broken plural has a plural pattern here."""

    pos: str = ""
    #: "broken plural", "other nominal", "verb" or "other".
    kind: str = "other"
    gender: str = ""
    ending: str = ""
    diptote: bool = False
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
    with suppress(WorkbenchError):
        pos = part_of_speech(code)
        if pos == "V":
            verb = taxonomy.verbs.parse(code)
            return _Parts(pos, "verb", root=verb.root, verb_pattern=code.partition("-")[0], inflection=code)
        if pos not in NOMINAL:
            return _Parts(pos, inflection=code)
        noun = taxonomy.nouns.parse(code)
        parts = _Parts(pos, "other nominal", noun.gender, noun.ending, "dip" in noun.options, inflection=code)
        pattern = taxonomy.nouns.tables.plurals.get(noun.plural)
        if not pattern or pattern.number != "q":
            return parts
        return parts._replace(
            kind="broken plural",
            singular=noun.singular,
            plural=noun.plural,
            slots=pattern.slots,
            root=noun.root,
            pair=f"{noun.singular}-{noun.plural}",
            triple=noun.triple,
            inflection=str(noun._replace(pos="N", options=())),
        )
    return _Parts(inflection=code)


class Census:
    """A lexicon's entries at one moment, a row each, the best examples first: glossed, current and frequent."""

    def __init__(self, lexicon: "Lexicon") -> None:
        self.taxonomy = lexicon.taxonomy
        entries = list(lexicon.entries())
        frame = pd.DataFrame(
            {
                "entry": np.fromiter(entries, object, len(entries)),
                "lemma": pd.Series([entry.lemma for entry in entries], dtype=object),
                "gloss": pd.Series([entry.gloss for entry in entries], dtype=object),
                "human": pd.Categorical([entry.human or UNKNOWN for entry in entries]),
                "provenance": pd.Categorical([entry.provenance or UNKNOWN for entry in entries]),
                "code": pd.Categorical([entry.code for entry in entries]),
                "frequency": np.array([entry.frequency for entry in entries], float),
                "plural_frequency": np.array([entry.plural_frequency for entry in entries], float),
                "entries": 1,
            }
        )
        parts = pd.DataFrame(
            [_parts(code, self.taxonomy) for code in frame.code.cat.categories], columns=_Parts._fields
        )
        parts = parts.astype({name: "category" for name in parts if name not in ("diptote", "slots")})
        frame = frame.join(parts.take(frame.code.cat.codes.to_numpy()).reset_index(drop=True))
        commonness = frame.plural_frequency.fillna(frame.frequency / 10).fillna(0)
        obscure = np.array([bool(entry.status) or not entry.gloss for entry in entries], bool)
        order = np.lexsort((-commonness.to_numpy(float), obscure))
        self.frame = frame.take(order).reset_index(drop=True)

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
                raise WorkbenchError(f"Entries have no “{column}”. Use source, {', '.join(self.frame.columns[1:])}.")
        return replace(self, frame=self.frame[keep]) if values else self

    @property
    def broken(self) -> "Selection":
        return self.where(kind="broken plural")

    @property
    def measures(self) -> list[str]:
        """The columns of counts in a tally: entries, and the weight if that is another."""
        return list(dict.fromkeys(["entries", self.weight]))

    def tally(self, *keys: str) -> pd.DataFrame:
        """For each combination of some columns, heaviest first: its counts, share in percent and best entry."""
        groups = self.frame.groupby(list(keys), observed=True, sort=False)
        table = groups[self.measures].sum()
        table["share"] = (100 * table[self.weight] / (table[self.weight].sum() or np.nan)).astype(float)
        table["entry"] = groups["entry"].first()
        table = table.reset_index().astype(dict.fromkeys(keys, object))
        return table.sort_values([*self.measures[::-1], *keys], ascending=False, ignore_index=True)
