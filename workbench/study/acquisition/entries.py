"""Proposes entries for the unknown words of a corpus."""

from heapq import nlargest

from workbench.dictionary.analyzer import Analyzer
from workbench.files.progress import progress
from workbench.inflection.taxonomy import Taxonomy, part_of_speech
from workbench.lexicon.review import ReviewItem
from workbench.script.normalize import bare
from workbench.study.corpus.profile import Profile
from workbench.study.corpus.readings import readings_of
from workbench.study.corpus.unknown import Group, group_unknown

REASON = "unknown words of the corpus"
#: Rarer words than these are mostly misprints, and each takes long to rule out.
_MOST_WORDS = 100_000


def propose_entries(taxonomy: Taxonomy, analyzer: Analyzer, profile: Profile, limit: int = 200) -> list[ReviewItem]:
    """An entry for each of the commonest groups of unknown words. Its score grows with the forms that attest it."""
    analyzer.refresh()
    words = progress(nlargest(_MOST_WORDS, profile.counts, profile.counts.__getitem__), "Analysing", " words")
    unknown = {word: profile.counts[word] for word in words if len(bare(word)) > 1 and not readings_of(analyzer, word)}
    return [_item(taxonomy, group) for group in group_unknown(taxonomy, analyzer, unknown, limit)[:limit]]


def _item(taxonomy: Taxonomy, group: Group) -> ReviewItem:
    pos, other = part_of_speech(group.code or "NPr"), ""
    if pos == "V":
        other = taxonomy.verbs.choice(group.lemma, group.code).imperfect
    elif group.code:
        other = taxonomy.nouns.plural_of(group.lemma, group.code)
    score = round(len(group.words) / (len(group.words) + 4), 3)
    return ReviewItem(group.lemma, other, group.code, "", pos, REASON, group.listing(), "corpus", score)
