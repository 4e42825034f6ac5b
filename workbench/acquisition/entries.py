"""Proposes entries for the unknown words of a corpus."""

from heapq import nlargest

from workbench.acquisition.queueing import LIKELY
from workbench.corpus.concordance import first_contexts
from workbench.corpus.new_names import NewNames
from workbench.corpus.profile import Profile
from workbench.corpus.readings import readings_of
from workbench.corpus.texts import Text
from workbench.corpus.unknown import NAME, WORD, Group, group_unknown, undismissed
from workbench.dictionary.analyzer import Analyzer
from workbench.files.progress import progress
from workbench.inflection.codes import part_of_speech
from workbench.language import tr
from workbench.lexicon.review import UNKNOWN_WORDS, ReviewItem
from workbench.lexicon.store import Lexicon
from workbench.script.normalize import bare

REASONS = {WORD: f"{UNKNOWN_WORDS}: a new word", NAME: f"{UNKNOWN_WORDS}: a name"}
#: Rarer words than these are mostly misprints, and each takes long to rule out.
_MOST_WORDS = 100_000


def propose_entries(
    lexicon: Lexicon,
    analyzer: Analyzer,
    profile: Profile,
    limit: int = 200,
    *,
    least_score: float = LIKELY,
    text: Text | None = None,
) -> list[ReviewItem]:
    """New words, then names, from the ``limit`` commonest groups of unknown words. With the text, each has a context.

    A word's score is the probability of its lemma, vowels and code; a name's, that it is a name.
    """
    analyzer.refresh()
    words = progress(nlargest(_MOST_WORDS, profile.counts, profile.counts.__getitem__), tr("Analysing"), " words")
    unknown = {word: profile.counts[word] for word in words if len(bare(word)) > 1 and not readings_of(analyzer, word)}
    groups = [group for group in group_unknown(analyzer, undismissed(lexicon, unknown), limit) if group.kind in REASONS]
    contexts = first_contexts(text, [group.commonest for group in groups]) if text is not None else {}
    names = NewNames(analyzer)
    items = (_item(lexicon, names, group, contexts.get(group.commonest, "")) for group in groups)
    return [item for item in items if item.score >= least_score]


def _item(lexicon: Lexicon, names: NewNames, group: Group, context: str) -> ReviewItem:
    item = ReviewItem(
        group.lemma, "", group.code, group.gloss, "N", REASONS[group.kind], "", "corpus", group.code_score
    )
    remark = "vowels guessed" if group.code else ""
    if group.known:
        remark = f"made from {group.known}"
    if group.kind == NAME:
        item, remark = item._replace(pos="NPr", score=group.score), ""
        if name := names.of(group, context):
            item = item._replace(lemma=name.entry.lemma, code=name.entry.code)
            remark = "vowels and gender guessed" if name.entry.is_guessed("gender") else "vowels guessed"
    elif group.code and part_of_speech(group.code) == "V":
        item = item._replace(pos="V", other=lexicon.taxonomy.verbs.choice(group.lemma, group.code).imperfect)
    elif group.code:
        item = item._replace(
            pos=part_of_speech(group.code), other=lexicon.taxonomy.nouns.plural_of(group.lemma, group.code)
        )
    return item._replace(evidence="; ".join(filter(None, (group.listing(), remark, context))))
