"""The dictionaries' roots and the traditional patterns."""

import pytest

import workbench as wb
from workbench.inflection.taxonomy import shipped_taxonomy
from workbench.script.normalize import normalize
from workbench.script.roots import read_root

TAXONOMY = shipped_taxonomy()
WORDS = """
مِفْتَاح فتح مِفْعَال | مَدْرَسَة درس مَفْعَلَة | صَدِيق صدق فَعِيل | عُصْفُور عصفر فُعْلُول | تَرْجَمَة ترجم فَعْلَلَة
بَاب بوب فَعَل | قَائِد قود فَاعِل | مَصِير صير مَفْعِل | إِقَامَة قوم إِفْعَالَة | سَيِّد سود فَيْعِل | قِيمَة قوم فِعْلَة
قَاضِي قضي فَاعِل | مَعْنَى عني مَفْعَل | سَمَاء سمو فَعَال | تَحَدِّي حدو تَفَعُّل | مَبْنِيّ بني مَفْعُول | حَيَاة حيي فَعَلَة
مِيزَان وزن مِفْعَال | صِفَة وصف عِلَة | اِتِّصَال وصل اِفْتِعَال | اِزْدِهَار زهر اِفْتِعَال | مُصْطَلَح صلح مُفْتَعَل
مُدَّة مدد فُعْلَة | مَحَلّ حلل مَفْعَل | أَهَمّ همم أَفْعَل | مُطْمَئِنّ طمءن مُفْعَلِلّ | سُؤَال سءل فُعَال | آخِر ءخر فَاعِل
مُضِيّ مضي فُعُول | آخَر ءخر أَفْعَل | دُنْيَا دنو فُعْلَى | صَحْرَاء صحر فَعْلَاء | إِدَارِيّ دور إِفْعَالِيّ | مَسْؤُولِيَّة سءل مَفْعُولِيَّة
"""


@pytest.mark.parametrize("row", normalize(WORDS).strip().replace("\n", " | ").split(" | "))
def test_patterns(row):
    lemma, root, pattern = row.split()
    assert TAXONOMY.roots.pattern(lemma, root) == pattern


def test_one_spelling_of_two_patterns_names_both():
    assert TAXONOMY.roots.pattern("مُخْتَار", "خير") == "مُفْتَعِل / مُفْتَعَل"


def test_a_root_that_does_not_fit_gives_no_pattern():
    assert TAXONOMY.roots.pattern("مِفْتَاح", "كتب") == TAXONOMY.roots.pattern("مِفْتَاح", "") == ""


def test_a_verbs_pattern_is_that_of_its_form():
    assert TAXONOMY.pattern("اِتَّصَلَ", "V65G-w23", "وصل") == "اِفْتَعَلَ"
    assert TAXONOMY.pattern("خَافَ", "V3ia-1w3", "خوف") == "فَعِلَ"


@pytest.mark.parametrize(
    ("typed", "root"),
    [("ك ت ب", "كتب"), ("ك-ت-ب", "كتب"), (" كَتَبَ ", "كتب"), ("سأل", "سءل"), ("مَدَّ", "مدد"), ("رمى", "رمي")],
)
def test_roots_as_people_type_them(typed, root):
    assert read_root(typed) == root


@pytest.mark.parametrize("typed", ["", "ك", "book", "مدرسة", "استكتاب"])
def test_what_is_no_root_is_refused(typed):
    with pytest.raises(wb.WorkbenchError, match="not a root"):
        read_root(typed)
