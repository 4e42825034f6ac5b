"""Terms of several words: their codes, their forms, and how they are found in a text."""

import pytest

import workbench as wb
from workbench.inflection.grid import as_printed
from workbench.script.normalize import bare, normalize


def cell(ws, singular, plural, tag):
    return ws.inflect(singular, ws.encode_noun(singular, plural)[0]).cell(tag)


@pytest.mark.parametrize(
    ("singular", "plural", "tag", "text"),
    [
        ("غُرْفَة نَوْم", "غُرَف نَوْم", "qDG", "غُرَفِ النَّوْمِ"),
        ("غرفة نوم", "غرف نوم", "fdiA", "غُرْفَتَيْ نَوْمٍ"),
        ("غرفة نوم", "غرف نوم", "fdDG", "غُرْفَتَيِ النَّوْمِ"),
        ("غُرْفَةُ نَوْمٍ", "", "fsaN", "غُرْفَةُ نَوْمِ"),
        ("رَقْم هَاتِف", "أَرْقَام هَوَاتِف", "qiN", "أَرْقَامُ هَوَاتِفَ"),
        ("لَوْحَة مَفَاتِيح", "لَوْحَات مَفَاتِيح", "fsDN", "لَوْحَةُ الْمَفَاتِيحِ"),
        ("ثُقْب أَسْوَد", "ثُقُوب سَوْدَاء", "qiG", "ثُقُوبٍ سَوْدَاءَ"),
        ("ثقب أسود", "ثقوب سوداء", "mdDN", "الثُّقْبَانِ الْأَسْوَدَانِ"),
        ("مُحَامٍ عَامّ", "مُحَامُونَ عَامُّونَ", "mpDG", "الْمُحَامِينَ الْعَامِّينَ"),
        ("مُحَامٍ عَامّ", "مُحَامُونَ عَامُّونَ", "fsiN", "مُحَامِيَةٌ عَامَّةٌ"),
        ("مُعَلِّم صَفّ", "مُعَلِّمُو صَفّ", "mpDA", "مُعَلِّمِي الصَّفِّ"),
        ("غُرْفَة مُعَلِّمِينَ", "", "fsDN", "غُرْفَةُ الْمُعَلِّمِينَ"),
        ("مدير مدرسة ثانوية", "", "msDA", "مُدِيرَ الْمَدْرَسَةِ الثَّانَوِيَّةِ"),
        ("مَجْلِسُ الْأَمْنِ الدَّوْلِيُّ", "", "msDA", "مَجْلِسَ الْأَمْنِ الدَّوْلِيَّ"),
        ("منظمة غير حكومية", "", "fsDN", "الْمُنَظَّمَةُ غَيْرُ الْحُكُومِيَّةِ"),
        ("وزارة التربية والتعليم", "", "fsDG", "وِزَارَةِ التَّرْبِيَةِ وَالتَّعْلِيمِ"),
        ("الدول العربية", "", "qDA", "الدُّوَلَ الْعَرَبِيَّةَ"),
        ("ذو القرنين", "", "msDG", "ذِي الْقَرْنَيْنِ"),
        ("حالة اجتماعية", "", "fsiN", "حَالَةٌ اجْتِمَاعِيَّةٌ"),
        ("العرض والطلب", "", "msDG", "الْعَرْضِ وَالطَّلَبِ"),
        ("اِبْن أَخ", "", "msiN", "اِبْنُ أَخٍ"),
        ("على سبيل المثال", "", "", "عَلَى سَبِيلِ الْمِثَالِ"),
    ],
)
def test_each_part_inflects_by_its_own_class(full_ws, singular, plural, tag, text):
    assert cell(full_ws, singular, plural, tag) == [normalize(text)]


def test_a_name_has_only_its_definite_singular(full_ws):
    name = full_ws.term_coder.encode("عبد الله", kind="NPr-m")[0]
    forms = wb.inflect(name.lemma, name.code)
    assert [form.tag for form in forms] == ["msDN", "msDA", "msDG"]
    assert as_printed(forms.forms[1]) == normalize("عَبْدَ اللَّٰهَ")[:-1] + "ِ"
    foreign = full_ws.term_coder.encode("سَان زِيرُوكْ", kind="NPr-f")[0]
    assert len({form.text for form in wb.inflect(foreign.lemma, foreign.code)}) == 1


@pytest.mark.parametrize(
    ("singular", "plural", "named"),
    [
        ("غرفة زبرقش", "", "lacks “زبرقش”"),
        ("غرفة يكتبون", "", "“يكتبون” does not fit"),
        ("غرفة نوم", "أقلام نوم", "“أقلام” is not a plural"),
        ("غرفة نوم", "غرف", "as many words"),
        ("غرفة bed", "", "“bed” is not an Arabic word"),
    ],
)
def test_the_part_at_fault_is_named(full_ws, singular, plural, named):
    with pytest.raises(wb.WorkbenchError, match=named):
        full_ws.encode_noun(singular, plural)


@pytest.mark.parametrize(
    "code", ["TERM-N+head:N0ap-f", "TERM-N+fix+head:N000-m", "TERM-X+fix+fix", "TERM-ADV+fix+fix+fix"]
)
def test_a_bad_code_is_refused(code):
    with pytest.raises(wb.WorkbenchError, match="code"):
        wb.inflect("غُرْفَة نَوْم", code)


def found_in(ws, text):
    analyzer, words = ws.analyzer(), text.split()
    matches = analyzer.terms.find(words, [analyzer.analyze(word) for word in words])
    return [(match.start, bare(match.entry.lemma)) for match in matches]


@pytest.mark.parametrize(
    ("text", "terms"),
    [
        ("دخل وبغرف النوم", [(1, "غرفة نوم")]),
        ("في غرفة نومها", [(1, "غرفة نوم")]),
        ("للثقوب السوداء", [(0, "ثقب أسود")]),
        ("ببريده الالكتروني", [(0, "بريد إلكتروني")]),
        ("من أبي بكر", [(1, "أبو بكر")]),
        ("وبالإضافة إليه", [(0, "بالإضافة إلى")]),
        ("في نيو يورك", [(1, "نيو يورك")]),
        ("الولايات المتحدة الأمريكية", [(0, "الولايات المتحدة الأمريكية")]),
        ("الغرفة نوم", []),
        ("ثَقَبَ أَسْوَدُ", []),
    ],
)
def test_terms_are_found_through_clitics_and_pronouns(full_ws, text, terms):
    assert found_in(full_ws, text) == terms


def test_a_term_is_an_entry_like_any_other(ws):
    [entry] = ws.lexicon.add(ws.term_coder.encode("قلم مدرسة", "أقلام مدرسة")[0].entry("school pen"))
    assert (entry.lemma, entry.root, entry.plurals(ws.taxonomy)) == ("قَلَم مَدْرَسَة", "قلم", ["أَقْلَامُ مَدْرَسَةٍ"])
    assert found_in(ws, "بأقلام المدرسة") == [(0, "قلم مدرسة")]
    assert entry in ws.lexicon.search("قلم المدرسة") and entry in ws.lexicon.by_root("قلم")
    assert wb.Workspace.open(ws.path).lexicon.get(entry.key) == entry
    ws.lexicon.undo()
    assert found_in(ws, "بأقلام المدرسة") == []


def test_many_terms_are_shipped(full_ws):
    assert sum(entry.is_term for entry in full_ws.lexicon) >= 2000
