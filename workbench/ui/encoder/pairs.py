"""A list of pairs, encoded and waiting for the linguist's ticks."""

from dataclasses import dataclass, field, replace
from functools import lru_cache

from workbench.encoding.corrections import USER
from workbench.errors import WorkbenchError
from workbench.exchange.coding import Coding, PairCoder, pair_row, turned
from workbench.files.pairs import Pair
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import Text, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.rows import entry_from_row, validated
from workbench.lexicon.store import Lexicon
from workbench.ui.encoder.advice import Advice, duplicates
from workbench.ui.encoder.choosers import Candidate
from workbench.ui.html import explained


@dataclass
class Line:
    """One pair. ``code`` names one of ``found``, once it is certain or chosen; ``fault`` says why there is none."""

    pair: Pair
    found: list[Candidate] = field(default_factory=list)
    code: str = ""
    fault: Text = ""
    ticked: bool = False
    codings: dict[str, Coding] = field(default_factory=dict)

    def entry(self, lexicon: Lexicon) -> Entry:
        entry = entry_from_row(pair_row(self.pair, self.codings[self.code]))
        entry = replace(entry, provenance=entry.provenance or USER, checked="user", file=None, line=0)
        return validated(entry, lexicon.taxonomy)

    def repeats(self, lexicon: Lexicon) -> list[Advice]:
        """The entries that this one would repeat."""
        return list(duplicates(self.entry(lexicon), lexicon)) if self.code else []


@lru_cache(maxsize=1)
def _coder(lexicon: Lexicon, _: Taxonomy) -> PairCoder:
    return PairCoder(lexicon)


def in_order(pairs: list[Pair], pos: str, lexicon: Lexicon) -> list[Pair]:
    """A list with the singular first, if as a whole it has the plural first."""
    coder = _coder(lexicon, lexicon.taxonomy)
    return [pair if pair.marked else turned(pair) for pair in pairs] if coder.is_reversed(pairs, pos) else pairs


def encode_line(pair: Pair, pos: str, lexicon: Lexicon) -> Line:
    """A pair with its classes, or with what is wrong with it. A plural that comes first is put second."""
    coder = _coder(lexicon, lexicon.taxonomy)
    try:
        pair = coder.oriented(pair, pos)
        codings = coder.codings(pair, pos)
        line = Line(pair)
        for coding in codings:
            # Several vowellings of the singular may have one code.
            plain = len({c.lemma for c in codings}) == 1 and not coding.guessed
            line.code = coding.code if plain else f"{coding.lemma} {coding.code}"
            line.codings[line.code] = coding
            line.found.append(Candidate(line.code, coding.gives if plain else f"{coding.lemma}، {coding.gives}"))
        line.entry(lexicon)
    except WorkbenchError as error:
        return Line(pair, fault=explained(error))
    if len(codings) > 1:
        line.code = ""
    elif codings[0].guessed:
        line.pair, line.code = pair._replace(first=codings[0].lemma), ""
        line.fault = tr("The vowels of {lemma} are a guess. Open it to confirm them.", lemma=codings[0].lemma)
    else:
        line.pair = pair._replace(first=codings[0].lemma)
    return line
