import pytest

from workbench import WorkbenchError
from workbench.formation.numerals import numerals


@pytest.mark.parametrize(
    ("number", "noun", "case", "expected"),
    [
        (1, "قلم", "N", "قَلَمٌ وَاحِدٌ"),
        (2, "سَيَّارَة", "G", "سَيَّارَتَيْنِ اثْنَتَيْنِ"),
        (4, "دِرْهَم", "A", "أَرْبَعَةَ دَرَاهِمَ"),
        (5, "مُعَلِّم", "G", "خَمْسَةِ مُعَلِّمِينَ"),
        (5, "مُعَلِّمَة", "N", "خَمْسُ مُعَلِّمَاتٍ"),
        (7, "مُسْتَشْفَى", "N", "سَبْعَةُ مُسْتَشْفَيَاتٍ"),
        (8, "سَاعَة", "A", "ثَمَانِيَ سَاعَاتٍ"),
        (10, "شَجَر", "N", "عَشْرُ شَجَرَاتٍ"),
        (10, "رَجُل", "N", "عَشَرَةُ رِجَالٍ"),
        (3, "شُهُور", "N", "ثَلَاثَةُ شُهُورٍ"),
        (11, "كتاب", "G", "أَحَدَ عَشَرَ كِتَابًا"),
        (12, "عَيْن", "A", "اِثْنَتَيْ عَشْرَةَ عَيْنًا"),
        (18, "قِصَّة", "G", "ثَمَانِيَ عَشْرَةَ قِصَّةً"),
        (20, "قَاضٍ", "N", "عِشْرُونَ قَاضِيًا"),
        (21, "لَيْلَة", "G", "إِحْدَى وَعِشْرِينَ لَيْلَةً"),
        (28, "قَرْيَة", "N", "ثَمَانٍ وَعِشْرُونَ قَرْيَةً"),
        (102, "دَار", "A", "مِئَةَ دَارٍ وَدَارَيْنِ"),
        (103, "قَلَم", "N", "مِئَةٌ وَثَلَاثَةُ أَقْلَامٍ"),
        (200, "اِسْم", "G", "مِئَتَيِ اسْمٍ"),
        (1984, "يَوْم", "G", "أَلْفٍ وَتِسْعِمِئَةٍ وَأَرْبَعَةٍ وَثَمَانِينَ يَوْمًا"),
        (11_000, "رَجُل", "N", "أَحَدَ عَشَرَ أَلْفَ رَجُلٍ"),
        (12_500, "رَجُل", "N", "اِثْنَا عَشَرَ أَلْفًا وَخَمْسُمِئَةِ رَجُلٍ"),
        (101_000, "سَنَة", "N", "مِئَةُ أَلْفٍ وَأَلْفُ سَنَةٍ"),
        (200_000, "سَنَة", "N", "مِئَتَا أَلْفِ سَنَةٍ"),
        (7_003_000_000, "سَنَة", "A", "سَبْعَةَ مِلْيَارَاتٍ وَثَلَاثَةَ مَلَايِينِ سَنَةٍ"),
    ],
)
def test_cardinals(core_ws, number, noun, case, expected):
    assert core_ws.count(number, noun, case) == expected


@pytest.mark.parametrize(
    ("number", "options", "expected"),
    [
        (3, {}, "ثَلَاثُ اللَّيَالِي"),
        (12, {}, "الِاثْنَتَا عَشْرَةَ لَيْلَةً"),
        (200, {"case": "genitive"}, "مِئَتَيِ اللَّيْلَةِ"),
        (20, {"noun_first": True}, "اللَّيَالِي الْعِشْرُونَ"),
        (1, {"ordinal": True}, "اللَّيْلَةُ الْأُولَى"),
        (11, {"ordinal": True, "case": "genitive"}, "اللَّيْلَةِ الْحَادِيَةَ عَشْرَةَ"),
        (32, {"ordinal": True}, "اللَّيْلَةُ الثَّانِيَةُ وَالثَّلَاثُونَ"),
        (100, {"ordinal": True}, "اللَّيْلَةُ الْمِئَةُ"),
        (1001, {"ordinal": True}, "اللَّيْلَةُ الْأُولَى بَعْدَ الْأَلْفِ"),
    ],
)
def test_definite_phrases_and_ordinals(core_ws, number, options, expected):
    assert core_ws.count(number, "لَيْلَة", definite=True, **options) == expected


def test_the_plural_of_paucity_is_chosen_if_it_is_in_use(full_ws):
    assert (full_ws.count(3, "شَهْر"), full_ws.count(3, "بَيْت")) == ("ثَلَاثَةُ أَشْهُرٍ", "ثَلَاثَةُ بُيُوتٍ")
    sharing_a_sense = [full_ws.count(3, noun) for noun in ("نَفْس", "أَخ", "عَمّ")]
    assert sharing_a_sense == ["ثَلَاثُ أَنْفُسٍ", "ثَلَاثَةُ إِخْوَةٍ", "ثَلَاثَةُ أَعْمَامٍ"]


@pytest.mark.parametrize("number", [0, -3, 10**12, 2.5, "3", True, None])
def test_a_number_out_of_range(core_ws, number):
    with pytest.raises(WorkbenchError, match="from 1 to 999,999,999,999"):
        core_ws.count(number, "قَلَم")


@pytest.mark.parametrize(
    ("noun", "case", "cause"),
    [("ضثقص", "N", "not in the lexicon"), ("لَمْ", "N", "not a noun"), ("قَلَم", "dative", "dative"), (3, "N", "“noun”")],
)
def test_bad_input(core_ws, noun, case, cause):
    with pytest.raises(WorkbenchError, match=cause):
        core_ws.count(3, noun, case)


def test_the_rules_answer_for_a_reader(core_ws):
    table = numerals(core_ws.taxonomy)
    rule = table.rule_for(1007)
    assert (rule.noun_number, rule.noun_case, rule.numeral_gender("f")) == ("p", "G", "m")
    assert (table.named("سَبْعَة").value, table.named("سَبْعَة").gender, table.named("قَلَم")) == (7, "f", None)


def test_a_user_can_respell_a_numeral(ws):
    ws.taxonomy.add_row("number_words", value="100", series="cardinal", masculine="مِائَة", masculine_code="N0ap-f-aAt")
    assert ws.count(200, "قَلَم") == "مِائَتَا قَلَمٍ"
