"""What the review queue opens on, and how it words its reasons."""

import re

from workbench import ui
from workbench.lexicon.review import ReviewItem
from workbench.ui.review_reasons import evidence, reason

MISPRINT = ReviewItem("حَبَِّ", "يَحِبُّ", pos="V", reason="No class gives this perfect.", source="buckwalter", score=0.9)
FOUND = ReviewItem("زُغْبَان", pos="NPr", reason="unknown words: a name", source="corpus", score=0.1)


def test_the_dictionaries_misprints_are_set_aside(ws, drive):
    ws.review.propose([MISPRINT, FOUND])
    user = drive(ui.browse(ws).children[0])
    user.choose("browse-page", "Review")
    assert (FOUND.lemma in user.text, MISPRINT.other in user.text) == (True, False)
    user.choose("review-reason", "Set aside")
    assert (FOUND.lemma in user.text, MISPRINT.other in user.text) == (False, True)


def test_stored_english_is_said_in_arabic():
    stored = "human yes (91%), class B (60%); from 1,200 occurrences of its possible forms; like كُتُب, and 3 more"
    said = [reason("predicted: human, transitivity"), evidence(FOUND._replace(evidence=stored)), reason(FOUND.reason)]
    assert [re.findall("[a-z]+", text.arabic) for text in said] == [[], [], []]
    assert "1,200" in said[1].arabic and said[1].startswith(stored)
    assert "“like no code”" in evidence(FOUND._replace(evidence="“like no code” and “b” differ by 0.10")).arabic
