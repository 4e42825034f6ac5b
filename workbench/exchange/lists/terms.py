"""Judges a headword of several words."""

from workbench.encoding.coder import Coder
from workbench.exchange.lists.items import Item
from workbench.exchange.lists.known import KnownWords
from workbench.exchange.lists.verdict import Verdict
from workbench.language import tr
from workbench.lexicon.store import Lexicon


def judge_term(item: Item, lexicon: Lexicon, coder: Coder, known: KnownWords, verdict: Verdict) -> None:
    verdict.faults.append(tr("{form} was not used", form=item.head))
