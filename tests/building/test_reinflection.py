import random

import pytest

from workbench import WorkbenchError
from workbench.inflection.generate import serves
from workbench.inflection.tags import tag_features

CHANGES = """
بِقَلَمِهَا number=dual بِقَلَمَيْهَا
أَبُوهُ case=accusative أَبَاهُ
أَبُوهُ pronoun=1s أَبِي
طُلَّابٌ gender=feminine طَالِبَاتٌ
طَالِبَةٌ number=plural طَالِبَاتٌ
قَاضِيَةٌ number=broken قُضَاةٌ
الطُّلَّابُ number=singular الطَّالِبُ
مُسْتَشْفَيَاتٌ number=singular مُسْتَشْفًى
اِسْمٌ proclitics=وَبِال وَبِالِاسْمِ
قَلَمُهُ state=definite الْقَلَمُ
وَلِلطَّالِبِ proclitics= الطَّالِبِ
قَاضٍ number=plural قُضَاةٌ
فَتًى number=dual فَتَيَانِ
مَاءٌ pronoun=1s مَائِي
غُرَفَاتٌ pronoun=ها غُرَفَاتُهَا
مِصْرُ proclitics=بِ بِمِصْرَ
يَكْتُبُ proclitics=لِ لِيَكْتُبَ
يَكْتُبُ tense=imperative اُكْتُبْ
اُكْتُبْ tense=imperfect تَكْتُبُ
اُكْتُبْ number=plural proclitics=فَ فَاكْتُبُوا
كَتَبَ mood=jussive يَكْتُبْ
كَتَبَتْ person=1 كَتَبْتُ
يَكْتُبُونَ mood=subjunctive pronoun=3ms يَكْتُبُوهُ
رَأَى tense=imperfect mood=jussive pronoun=3ms يَرَهُ
أَعْطَى pronoun=1s+3ms أَعْطَانِيهِ
عَلَيْهِ pronoun=1s عَلَيَّ
مِنْ pronoun=1s مِنِّي
إِلَيْكَ pronoun= إِلَى
"""


@pytest.mark.parametrize("line", CHANGES.strip().splitlines())
def test_changes(core_ws, line):
    word, *features, expected = line.split()
    assert core_ws.reinflect(word, **dict(feature.split("=") for feature in features))[0] == expected


def test_a_word_without_vowels_gives_its_likely_readings(core_ws):
    assert core_ws.reinflect("القلم", number="plural") == ["الْأَقْلَامُ", "الْأَقْلَامِ", "الْأَقْلَامَ"]


@pytest.mark.parametrize(
    ("word", "features", "cause"),
    [
        ("قَلَمٌ", {"tense": "perfect"}, "has no tense"),
        ("قَلَمٌ", {"gender": "feminine"}, "no form that is feminine"),
        ("بِقَلَمٍ", {"case": "nominative"}, "cannot follow بِ"),
        ("سَيَكْتُبُ", {"tense": "perfect"}, "cannot follow سَ"),
        ("كَتَبَهَا", {"voice": "passive"}, "cannot carry the pronoun"),
        ("قَلَمٌ", {"pronoun": "3ms", "state": "definite"}, "is construct"),
        ("قَلَمٌ", {"proclitics": "ال", "state": "indefinite"}, "makes a noun definite"),
        ("قَلَمٌ", {"pronoun": "4s"}, "not a pronoun"),
        ("قَلَمٌ", {"proclitics": "بِوَ"}, "not a sequence"),
        ("قَلَمٌ", {"colour": "red"}, "“colour” is unknown"),
        ("ضثقص", {"number": "dual"}, "not in the lexicon"),
    ],
)
def test_refusals(core_ws, word, features, cause):
    with pytest.raises(WorkbenchError, match=cause) as refusal:
        core_ws.reinflect(word, **features)
    assert refusal.value.arabic


def test_whatever_is_built_is_read_back_with_the_same_features(full_ws):
    """Any form of an entry leads to any other, which the paradigm gives independently of the analyser."""
    chance, analyzer, taxonomy = random.Random(21), full_ws.analyzer(), full_ws.taxonomy
    entries = [e for e in full_ws.lexicon if e.pos in ("N", "A", "V") and not e.status and " " not in e.lemma]
    persons = [pronoun.person for pronoun in taxonomy.pronouns.all]
    for entry in chance.sample(entries, 300):
        forms = [form for form in entry.paradigm(taxonomy) if form.variant != "pro"]
        start = chance.choice([form for form in forms if form.tag[-2] != "D"]).text
        tag = chance.choice(forms).tag
        takes = taxonomy.pronouns.taken(entry.pos, tag, entry.pronouns, entry.transitivity)
        pronoun = chance.choice(["", *persons]) if takes and not tag.endswith("E") else ""
        before = chance.choice(["", "وَ", "فَ"]) + ("بِ" if tag.endswith("G") and entry.pos != "V" else "")
        for word in full_ws.reinflect(start, tag=tag, pronoun=pronoun, proclitics=before):
            assert any(
                reading.vocalized == word
                and all(serves(tag_features(reading.tag), *feature) for feature in tag_features(tag).items())
                and "".join(p.person for p in reading.pronouns) == pronoun
                and "".join(c.text for c in reading.proclitics if c.pos != "DET") == before
                for reading in analyzer.analyze(word, obsolete=True, slips=False)
            ), (start, tag, pronoun, before, word)


def test_a_word_of_both_genders_that_has_only_a_dual_keeps_its_gender(full_ws):
    assert full_ws.reinflect("اِثْنَتَانِ", case="genitive") == ["اِثْنَتَيْنِ"]
