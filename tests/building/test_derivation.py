import random

import pytest

from workbench import Entry, WorkbenchError
from workbench.building.derivatives import as_entry, derivatives_of
from workbench.formation.derivation import Base, derivation
from workbench.inflection.taxonomy import shipped_taxonomy

#: A lemma, its code and its root; then a relation and what the rules alone give for it. A dash is no root, or no word.
RULES = """
وَعَدَ V3ai-w23 وعد mimi-verbal-noun مَوْعِد
وَزَنَ V3ai-w23 وزن instrument مِيزَن مِيزَان مِيزَنَة وَزَّانَة
قَادَ V3au-1w3 قود instrument مِقْوَد مِقْوَاد مِقْوَدَة قَوَّادَة
قَصَّ V3au-122 قصص instrument مِقَصّ مِقْصَاص مِقَصَّة قَصَّاصَة
صَافَ V3ai-1y3 صيف place مَصِيف
فَرَّ V3ai-122 فرر place مَفِرّ
سَعَى V3aa-12y سعي place مَسْعَى
سَجَدَ V3au-123 سجد place مَسْجِد
طَوَى V3ai-1wy طوي instance طَيَّة
مَاتَ V3au-1w3 موت manner مِيتَة
مَاتَ V3au-1w3 موت elative -
مَشَى V3ai-12y مشي intensive مَشَّاء مِمْشَاء مَشِيّ
أَكَلَ V3au-h23 ءكل elative آكَل
كَرُمَ V3uu-123 كرم instance -
اِنْطَلَقَ V64-123 طلق instance اِنْطِلَاقَة
اِنْطَلَقَ V64-123 طلق instrument -
اِسْتَشْفَى V69-12y شفي place مُسْتَشْفَى
دَحْرَجَ V41-1234 دحرج elative -
اِنْتِهَاء N000-m نهي nisba اِنْتِهَائِيّ
بَيْضَاء N000-f-dip بيض nisba بَيْضَاوِيّ
قَضِيَّة N0ap-f قضي nisba قَضَوِيّ
حَقِيقَة N0ap-f حقق nisba حَقِيقِيّ
وِقَايَة N0ap-f وقي nisba وِقَائِيّ
نَوَاة N0ap-f نوي nisba نَوَوِيّ
عِدَة N0ap-f وعد nisba عِدِيّ
لُغَة N0ap-f لغو nisba لُغَوِيّ
نَمِر N000-m نمر nisba نَمَرِيّ
إِيطَالِيَا NPr-f-inv - nisba إِيطَالِيّ
إِلِكْتْرُون N000-m - nisba إِلِكْتْرُونِيّ
فِيزِيَاء N000-f-dip - nisba فِيزِيَائِيّ فِيزِيَاوِيّ
إِلَٰه N000-m ءله nisba إِلَٰهِيّ
عَرَبِيّ A000-g عرب nisba -
عَرَبِيّ A000-g عرب abstract-noun عَرَبِيَّة
نَاب N000-m نيب diminutive نُيَيْب
رِيح N000-f روح diminutive رُوَيْحَة
أُذُن N000-f ءذن diminutive أُذَيْنَة
عِدَة N0ap-f وعد diminutive وُعَيْدَة
قِطّ N000-m قطط diminutive قُطَيْط
عَطَاء N000-m عطو diminutive عُطَيّ
مِيزَان N000-m وزن diminutive مُوَيْزِين
مِعْيَار N000-m عير diminutive مُعَيِّير
بَادِيَة N0ap-f بدو abstract-noun بَدَوِيَّة
سَفَرْجَل N000-m - diminutive سُفَيْرِج
كُلِّيَّة N0ap-f كلل diminutive كُلَيْلِيَّة
نُهَيْر N000-m نهر diminutive -
شَدِيد A000-g شدد elative أَشَدّ
حُلْو A000-g حلو elative أَحْلَى
طَيِّب A000-g طيب elative أَطْيَب
أَزْرَق A000-g-dip-hue زرق elative -
مُجْتَهِد A000-g جهد elative -
"""


@pytest.mark.parametrize("line", RULES.strip().splitlines())
def test_rules(line):
    lemma, code, root, relation, *expected = line.split()
    base = Base(lemma, code, root.strip("-"), {"transitive", "object", "gradable"})
    found = [formed.lemma for formed in derivation(shipped_taxonomy()).derive(base) if formed.relation == relation]
    assert (found or ["-"]) == expected


def lemmas(ws, word, relation):
    return [each.lemma for each in ws.derive(word) if each.relation == relation]


def test_the_word_in_use_comes_first(full_ws):
    assert (lemmas(full_ws, "قَبِيلَة", "nisba")[0], lemmas(full_ws, "طَبِيعَة", "nisba")[0]) == ("قَبَلِيّ", "طَبِيعِيّ")
    assert lemmas(full_ws, "جَلَسَ", "verbal-noun")[0] == "جُلُوس"


def test_homographs_and_collectives_give_their_derivatives(full_ws):
    assert (lemmas(full_ws, "سَهْل", "nisba")[:1], lemmas(full_ws, "سَهْل", "elative")) == (["سَهْلِيّ"], ["أَسْهَل"])
    assert (lemmas(full_ws, "عَرَب", "nisba"), lemmas(full_ws, "فَصِيح", "elative")) == (["عَرَبِيّ"], ["أَفْصَح"])


def test_the_entry_forbids(full_ws):
    assert lemmas(full_ws, "جَلَسَ", "instrument") == lemmas(full_ws, "عَرِجَ", "elative") == []


def test_a_homograph_attests_nothing(full_ws):
    attested = {each.relation for each in full_ws.derive("كَتَبَ") if each.lemma == "مَكْتَب" and each.attested}
    assert attested == {"place"}


def test_a_feminine_has_derivatives_of_its_own(core_ws):
    assert lemmas(core_ws, "حَمْرَاء", "diminutive") == ["حُمَيْرَاء"]


def test_every_derivative_declines(full_ws):
    entries = [e for e in full_ws.lexicon if e.pos in ("N", "A", "NPr", "V") and " " not in e.lemma]
    for entry in random.Random(21).sample(entries, 200):
        for lemma, code, *_ in full_ws.derive(entry.lemma, entry.code):
            assert full_ws.inflect(lemma, code).lemma == lemma


def test_a_committed_derivative_is_attested(ws):
    [verb] = ws.lexicon.add(Entry("غَلْبَسَ", "V41-1234", transitivity="transitive"))
    before = derivatives_of(ws.lexicon, verb)
    ws.lexicon.add(as_entry(before[0], verb))
    assert not any(each.attested for each in before)
    assert [each.lemma for each in ws.derive("غَلْبَسَ") if each.attested] == ["غَلْبَسَة"]
    assert "*مُغَلْبِس" in ws.derive("غَلْبَسَ")._repr_html_()


def test_an_unknown_word_is_guessed_to_be_a_derivative(core_ws):
    reading = core_ws.analyzer().analyze("بقليمه", guess=True)[0]
    assert (reading.lemma, reading.entry.base, reading.entry.relation) == ("قُلَيْم", "قَلَم", "diminutive")
    assert reading.guessed


@pytest.mark.parametrize(
    ("word", "code", "cause"),
    [("ضثقص", None, "not in the lexicon"), ("لَمْ", None, "Nothing derives"), ("كَتَبَ", "V69-123", "does not fit")],
)
def test_refusals(core_ws, word, code, cause):
    with pytest.raises(WorkbenchError, match=cause):
        core_ws.derive(word, code)


def test_a_row_that_cannot_be_filled_is_named_and_skipped(ws):
    rows = "relation,series,code,root,shape,only,via,result,plural,gives\nnisba,mine,,,FvE,,,FaEaLiyy,,A\n"
    (ws.path / "classes" / "derivatives.csv").write_text(rows, encoding="utf-8")
    assert [(problem.line, problem.column) for problem in ws.problems()] == [(2, "result")]
    assert lemmas(ws, "دَم", "nisba") == ["دَمَوِيّ"]
