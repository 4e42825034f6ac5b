"""Senses, prepositions and headwords."""

import pytest

import workbench as wb
from workbench.inflection.taxonomy import shipped_taxonomy


@pytest.mark.parametrize(
    ("gloss", "prepositions", "senses"),
    [
        ("desire, wish for (في); shun (عن)", ("في", "عن"), ["desire, wish for", "shun"]),
        ("need (إلى/لـ)؛ long for (إِلَى)", ("إلى", "ل"), ["need", "long for"]),
        ("take (بِ) away", ("ب",), ["take away"]),
        ("street (شارع); key (of a door)", (), ["street (شارع)", "key (of a door)"]),
        ("", (), []),
    ],
)
def test_a_gloss_holds_senses_with_their_prepositions(gloss, prepositions, senses):
    entry = wb.Entry("رَغِبَ", "V3ia-123", gloss)
    assert (entry.prepositions, [sense.text for sense in entry.senses]) == (prepositions, senses)


@pytest.mark.parametrize(
    ("lemma", "code", "headword"),
    [
        ("قَاضِي", "N000-m", "قَاضٍ"),
        ("مَعْنَى", "N000-m", "مَعْنًى"),
        ("عَصَا", "N000-f", "عَصًا"),
        ("مُصَلِّي", "A000-g", "مُصَلٍّ"),
        ("مُسَمَّى", "N000-m", "مُسَمًّى"),
        ("ذِكْرَى", "N000-f-dip", "ذِكْرَى"),
        ("كَامِيرَا", "N000-f-inv", "كَامِيرَا"),
        ("كُرْسِيّ", "N000-m", "كُرْسِيّ"),
        ("كَعْب عَالِي", "TERM-N+head:N000-m+adj:A000-g", "كَعْب عَالٍ"),
        ("رَمَى", "V3ai-12y", "رَمَى"),
    ],
)
def test_a_headword_is_cited_as_dictionaries_do(lemma, code, headword):
    assert wb.Entry(wb.inflect(lemma, code).lemma, code).headword == wb.script.normalize.normalize(headword)


def test_plurals_are_cited_so_too():
    land = wb.Entry("أَرْض", wb.encode_noun("أَرْض", "أَرَاضٍ")[0])
    assert land.plurals(shipped_taxonomy()) == ["أَرَاضٍ"]


def test_a_definition_and_an_example_stand_beside_the_gloss(ws):
    typed = wb.Entry("بُرْقُوش", "N000-m", "thing", definition="شيء ما", example="هٰذَا بُرْقُوشٌ.", guessed="Root, human")
    ws.lexicon.add(typed)
    [stored] = wb.Workspace.open(ws.path).lexicon.by_lemma("بُرْقُوش")
    assert (stored.gloss, stored.definition, stored.example) == ("thing", "شيء ما", "هٰذَا بُرْقُوشٌ.")
    assert (stored.guessed, stored.is_guessed("root"), stored.is_guessed("gender")) == ("human root", True, False)


@pytest.mark.parametrize(
    ("query", "first"),
    [("knot", "عُقْدَة"), ("المدارس", "مَدْرَسَة"), ("قاضٍ", "قَاضِي"), ("أقلام", "قَلَم"), ("جواز السفر", "جَوَاز سَفَر")],
)
def test_search_puts_the_whole_and_common_word_first(full_ws, query, first):
    assert full_ws.lexicon.search(query)[0].lemma == first


def test_search_reads_definitions_and_examples(ws):
    [entry] = ws.lexicon.add(wb.Entry("بُرْقُوش", "N000-m", definition="طائر زعفراني", example="طَارَ الدُّرْقُوشُ."))
    assert ws.lexicon.search("زعفراني") == ws.lexicon.search("الدرقوش") == [entry]


def test_the_commonest_words_have_a_definition_and_an_example_that_can_be_read(full_ws):
    described = [entry for entry in full_ws.lexicon if entry.definition and entry.example]
    assert len({entry.lemma for entry in described}) >= 3000
    words = {word.strip(".،؟!:؛«»") for entry in described[::20] for word in entry.example.split()}
    assert [word for word in words if word and not full_ws.analyzer().analyze(word)] == []
