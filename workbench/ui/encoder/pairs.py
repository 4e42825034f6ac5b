"""A list of pairs, encoded and waiting for the linguist's ticks."""

from dataclasses import dataclass, field

from workbench.errors import WorkbenchError
from workbench.files.pairs import Pair
from workbench.inflection.tags import labels
from workbench.lexicon.entry import Entry
from workbench.lexicon.rows import validated
from workbench.lexicon.store import Lexicon
from workbench.ui.encoder.advice import Advice, duplicates
from workbench.ui.encoder.choosers import Candidate
from workbench.ui.encoder.words import USER, encodings, is_decisive


@dataclass
class Line:
    """One pair. ``code`` is blank until a class is certain or chosen; ``fault`` says why there can be none."""

    pair: Pair
    found: list[Candidate] = field(default_factory=list)
    code: str = ""
    fault: str = ""
    ticked: bool = False

    def entry(self, lexicon: Lexicon) -> Entry:
        pair = self.pair
        return validated(Entry(pair.first, self.code, pair.gloss, pair.human, provenance=USER), lexicon.taxonomy)

    def repeats(self, lexicon: Lexicon) -> list[Advice]:
        """The entries that this one would repeat."""
        return list(duplicates(self.entry(lexicon), lexicon)) if self.code else []


def encode_line(pair: Pair, pos: str, lexicon: Lexicon) -> Line:
    """A pair with its classes, or with what is wrong with it."""
    taxonomy = lexicon.taxonomy
    genders = {name: symbol for symbol, label in labels("gender").items() for name in label}
    gender = genders.get(pair.gender.lower(), pair.gender.lower())
    try:
        line = Line(pair, encodings(pair.first, pair.second, pos, gender, taxonomy))
        if not line.found:
            return Line(pair, fault="No class gives this form. Check its vowels, or open it to list it in the entry.")
        line.code = line.found[0].code
        line.entry(lexicon)
    except WorkbenchError as error:
        return Line(pair, fault=str(error))
    if not is_decisive(line.found, pair.first, pos, taxonomy):
        line.code = ""
    return line
