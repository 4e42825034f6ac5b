"""How often each lemma occurs in a corpus, which re-ranks the analyser for the user's own field."""

from collections import Counter, defaultdict

import pandas as pd

from workbench.corpus.profile import Profile
from workbench.corpus.readings import readings_of
from workbench.dictionary.analyzer import Analyzer
from workbench.errors import WorkbenchError
from workbench.files.progress import progress
from workbench.gc_pause import gc_paused
from workbench.language import tr
from workbench.lexicon.store import Lexicon
from workbench.statistics.census import NOBODY

#: AraComLex keeps the lemmas that occur this often.
THRESHOLD = 10
_ROUNDS = 3

#: A lemma and its part of speech.
Lemma = tuple[str, str]


@gc_paused()
def lemma_counts(analyzer: Analyzer, profile: Profile) -> dict[Lemma, float]:
    """Each word's count is shared among its lemmas: by the analyser's ranking, then by the corpus's own counts."""
    sure: dict[Lemma, float] = defaultdict(float)
    shared: list[tuple[int, dict[Lemma, float]]] = []
    expected: dict[Lemma, float] = {}
    analyzer.refresh()
    for word in progress(profile.counts, tr("Analysing"), " words"):
        scores: dict[Lemma, float] = {}
        for reading in readings_of(analyzer, word, obsolete=True):
            lemma = reading.lemma, reading.pos
            scores[lemma] = scores.get(lemma, 0.0) + reading.frequency
        for lemma, score in scores.items():
            expected[lemma] = expected.get(lemma, 0.0) + score
        if len(scores) == 1:
            sure[next(iter(scores))] += profile.counts[word]
        elif scores:
            shared.append((profile.counts[word], scores))
    # How much commoner a lemma is here than the dictionaries expect, up to a constant.
    lift = dict.fromkeys(expected, 1.0)
    for _ in range(_ROUNDS):
        counts = sure.copy()
        for count, scores in shared:
            scale = count / sum([score * lift[lemma] for lemma, score in scores.items()])
            for lemma, score in scores.items():
                counts[lemma] += scale * score * lift[lemma]
        lift = {lemma: counts[lemma] / expected[lemma] for lemma in expected}
    return {lemma: rounded for lemma, count in counts.items() if (rounded := round(count, 2))}


def usage_table(lexicon: Lexicon, counts: dict[Lemma, float], threshold: float = THRESHOLD) -> pd.DataFrame:
    """Every shipped or imported lemma with its count, the commonest first: what ``Lexicon.set_usage`` would mark."""
    if not 0 <= threshold < float("inf"):
        raise WorkbenchError(
            tr("The threshold must be a number of occurrences, 0 or more, not {given}.", given=threshold)
        )
    glosses: dict[Lemma, str] = {}
    readers: dict[Lemma, str] = {}
    entries: Counter[Lemma] = Counter()
    for entry in (entry for entry in lexicon.stock() if not entry.is_term):  # a profile counts single words
        lemma = entry.lemma, entry.pos
        glosses[lemma] = glosses.get(lemma) or entry.gloss
        readers[lemma] = readers.get(lemma) or entry.checked
        entries[lemma] += 1
    rows = [(*key, gloss, entries[key], counts.get(key, 0.0)) for key, gloss in glosses.items()]
    table = pd.DataFrame(rows, columns=["lemma", "pos", "gloss", "entries", "occurrences"])
    table["attested"] = (table.occurrences >= threshold) & (table.occurrences > 0)
    table["checked"] = [readers[lemma] or NOBODY for lemma in glosses]
    return table.sort_values("occurrences", ascending=False, kind="stable", ignore_index=True)


def describe_usage(table: pd.DataFrame) -> str:
    """A ``usage_table`` in one sentence."""
    rare = table[~table.attested]
    return tr(
        "{attested:,} of {total:,} lemmas are attested; the {entries:,} entries of the others count as unattested. "
        "Nothing is deleted.",
        attested=len(table) - len(rare),
        total=len(table),
        entries=rare.entries.sum(),
    )
