import pytest

from workbench import WorkbenchError


@pytest.mark.parametrize(
    ("number", "term", "options", "expected"),
    [
        (3, "رجل أعمال", {}, "ثَلَاثَةُ رِجَالِ أَعْمَالٍ"),
        (15, "رَجُل أَعْمَال", {}, "خَمْسَةَ عَشَرَ رَجُلَ أَعْمَالٍ"),
        (2, "سِكَّة حَدِيدِيَّة", {"case": "genitive"}, "سِكَّتَيْنِ حَدِيدِيَّتَيْنِ اثْنَتَيْنِ"),
        (4, "سِكَّة حَدِيدِيَّة", {"definite": True}, "أَرْبَعُ السِّكَكِ الْحَدِيدِيَّةِ"),
    ],
)
def test_a_term_is_counted(full_ws, number, term, options, expected):
    assert full_ws.count(number, term, **options) == expected


@pytest.mark.parametrize(
    ("term", "features", "expected"),
    [
        ("وَبِرَجُلِ الْأَعْمَالِ", {"number": "plural"}, "وَبِرِجَالِ الْأَعْمَالِ"),
        ("السِّكَّةُ الْحَدِيدِيَّةُ", {"number": "dual", "proclitics": "لِ"}, "لِلسِّكَّتَيْنِ الْحَدِيدِيَّتَيْنِ"),
        ("سِكَكًا حَدِيدِيَّةً", {"state": "definite"}, "السِّكَكَ الْحَدِيدِيَّةَ"),
        ("وِجْهَةُ نَظَرٍ", {"pronoun": "3ms"}, "وِجْهَةُ نَظَرِهِ"),
    ],
)
def test_a_term_changes_as_a_whole(full_ws, term, features, expected):
    assert full_ws.reinflect(term, **features) == [expected]


def test_refusals(full_ws):
    with pytest.raises(WorkbenchError, match="not a term"):
        full_ws.reinflect("قلم الجبل", number="dual")
    with pytest.raises(WorkbenchError, match="no form that is perfect"):
        full_ws.reinflect("رجل أعمال", tense="perfect")
    with pytest.raises(WorkbenchError, match="no indefinite singular"):
        full_ws.count(3, "الأمم المتحدة")
    with pytest.raises(WorkbenchError, match="several words"):
        full_ws.derive("رجل أعمال")
