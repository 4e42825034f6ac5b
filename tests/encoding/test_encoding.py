"""Pairs as people type them, ranked and completed by the shipped entries."""

import pytest

import workbench as wb
from workbench.encoding.analogy.unsuitable_examples import is_decent
from workbench.encoding.coder import shipped_coder
from workbench.encoding.ranking import is_clear
from workbench.script.normalize import normalize

PAIRS = """
بَيْت بيوت بُيُوتٌ
سَيْف سيوف سُيُوفٌ
وَقْت أوقات أَوْقَاتٌ
مَوْضُوع موضوعات مَوْضُوعَاتٌ
تَوْصِيَة توصيات تَوْصِيَاتٌ
كِتَاب كتب كُتُبٌ
كِتَاب كُتب كُتُبٌ
كتاب كتب كُتُبٌ
بيت بيوت بُيُوتٌ
مادة مواد مَوَادُّ
قلم اقلام أَقْلَامٌ
مدرسه مدارس مَدَارِسُ
جَرِيح جرحي جَرْحَى
مَبْنًى مبان مَبَانٍ
مُحَامٍ محامين مُحَامُونَ
زَوْبَقَة زوابق زَوَابِقُ
"""


@pytest.mark.parametrize(("singular", "typed", "plural"), [line.split() for line in PAIRS.strip().splitlines()])
def test_the_first_code_gives_the_plural_that_was_meant(singular, typed, plural):
    paradigm = wb.inflect(singular, wb.encode_noun(singular, typed)[0])
    assert normalize(plural) in [text for tag in ("qiN", "mpiN", "fpiN") for text in paradigm.cell(tag)]


def test_only_a_defective_noun_may_lack_its_last_letter():
    assert "مُحَامِي" in [one.lemma for one in shipped_coder().lemmas("محام")]
    assert "كُرْسِيّ" not in [one.lemma for one in shipped_coder().lemmas("كرس")]


def test_a_new_word_takes_the_vowels_of_a_known_verbs_participles(ws):
    ws.lexicon.add(wb.Entry("تَزَوَّقَ", "V68-1w3"))
    found = ws.coder.nouns("متزوقة", "متزوقات")
    assert {one.lemma for one in found[:2]} == set(map(normalize, ["مُتَزَوِّقَة", "مُتَزَوَّقَة"]))
    assert not is_clear(found)


def test_a_fully_vowelled_plural_is_only_itself():
    assert {one.gives for one in shipped_coder().nouns("كِتَاب", "كُتَب")} == {"كُتَب"}


def test_the_vowels_of_an_unknown_singular_are_proposed_but_never_assumed():
    assert "بَرْنُوص" in [one.lemma for one in shipped_coder().nouns("برنوص", "برانيص")]
    assert not is_clear(shipped_coder().nouns("زقم", "أزقام"))
    assert is_clear(shipped_coder().nouns("قلم", "أقلام"))
    with pytest.raises(wb.WorkbenchError, match="lacks vowels"):
        wb.encode_noun("برنوص", "برانيص")


@pytest.mark.parametrize(("singular", "plural"), [("شَمْس", "شموس"), ("نَار", "نيران"), ("حَرْب", "حروب")])
def test_a_gender_comes_from_the_lemmas_entries(singular, plural):
    assert wb.encode_noun(singular, plural)[0].startswith("N300-f-")


def test_a_person_gets_a_feminine_and_a_thing_does_not():
    assert wb.inflect("مُزَغْرِد", wb.encode_noun("مُزَغْرِد", "مزغردون")[0]).cell("fsiN") == ["مُزَغْرِدَةٌ"]
    assert wb.encode_noun("زَقِيم", "زقماء")[0].startswith("N300-g-aAt-")
    assert wb.encode_noun("زَرْبُول", "زرابيل")[0].startswith("N400-m-")


def test_a_loan_in_ii_is_invariable_and_a_participle_is_not():
    assert wb.inflect("سُوشِي", wb.encode_noun("سُوشِي", "سوشيات")[0]).cell("msiN") == ["سُوشِي"]
    assert wb.encode_noun("سُوشِي", "سوشون") == []
    for lemma in "زَاقِي", "مُزَاقِي", "مُسْتَزْقِي", "مُتَزَاقِي", "مُزْتَقِي":
        assert wb.inflect(lemma, wb.encode_noun(lemma, lemma[:-2] + "ُون")[0]).cell("msiN") == [lemma[:-2] + "ٍ"]


def test_a_verb_takes_the_root_of_its_entry_and_may_need_no_imperfect():
    assert wb.encode_verb("اِسْتَقَالَ", "يستقيل")[0] == wb.encode_verb("استقال")[0] == "V69-1y3"
    assert wb.encode_verb("زَقَمَ") == []


def test_a_workspace_ranks_by_its_own_entries(ws):
    ws.lexicon.add(wb.Entry("زِلَاج", "N300-f-FvEvvL-FiEaL-123"))
    assert ws.encode_noun("زلاج", "زلج")[0] == "N300-f-FvEvvL-FiEaL-123"
    assert wb.encode_noun("زِلَاج", "زلج")[0] == "N300-m-FvEvvL-FuEuL-123"


def test_a_thing_is_offered_no_masculine_plural_and_no_obscene_model(ws):
    assert not any("uwn" in one.code for one in ws.suggest("مُزَغْرِد", human=False))
    (rude,) = ws.lexicon.add(wb.Entry("زَنْبَق", "FvEvLvB-FaEaaLiB-1234", "old whore"))
    assert not is_decent(rude)
    assert all(rude not in one.examples for one in ws.suggest("دَنْبَق"))
