"""Draws a sample of the shipped lexicon for someone to judge, and counts the verdicts of those that have been judged.

python -m tools.audit                 the share that is wrong in each file of lexicon/audits/
python -m tools.audit KIND SEED       a new sample of glosses, senses, examples, terms or links
"""

import random
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

from workbench.files.table import read_table, write_table
from workbench.inflection.tags import parse_tag
from workbench.inflection.taxonomy import shipped_taxonomy
from workbench.lexicon.entry import Entry
from workbench.lexicon.shipped import shipped_entries
from workbench.resources import SHIPPED

AUDITS = SHIPPED / "lexicon" / "audits"
SIZE = 200


def _term(entry: Entry) -> str:
    paradigm = entry.paradigm(shipped_taxonomy())
    forms = [form.text for form in paradigm if not form.tag or parse_tag(form.tag).state_case in ("iN", "DG")]
    return f"{'، '.join(dict.fromkeys(forms))} = {entry.gloss}"


#: What each kind of sample shows of an entry; nothing for an entry that is outside its population.
CLAIMS: dict[str, Callable[[Entry], str]] = {
    "glosses": lambda entry: "" if entry.is_term else entry.gloss,
    "senses": lambda entry: entry.definition and f"{entry.gloss} = {entry.definition}",
    "examples": lambda entry: entry.example,
    "terms": lambda entry: _term(entry) if entry.is_term else "",
    "links": lambda entry: entry.base and f"{entry.gloss} < {entry.relation} of {entry.base}",
}


def draw(kind: str, seed: int, entries: Sequence[Entry]) -> Path:
    """Write an even sample of the live entries, with blank columns for the verdicts."""
    claim = CLAIMS[kind]
    population = [entry for entry in entries if not entry.status and claim(entry)]
    rows = [
        {"headword": entry.headword, "pos": entry.pos, "claim": claim(entry)}
        for entry in random.Random(seed).sample(population, SIZE)
    ]
    path = AUDITS / f"{kind}-{seed}.csv"
    write_table(path, ("headword", "pos", "claim", "verdict", "note"), rows)
    return path


def report() -> None:
    for path in sorted(AUDITS.glob("*.csv")):
        verdicts = [row["verdict"] for row in read_table(path).rows if row["verdict"]]
        print(f"{path.name}: {verdicts.count('wrong')} wrong of {len(verdicts)} judged")


if __name__ == "__main__":
    if sys.argv[1:]:
        print(draw(sys.argv[1], int(sys.argv[2]), shipped_entries()))
    else:
        report()
