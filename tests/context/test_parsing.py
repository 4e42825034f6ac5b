"""Parsing as schools do it. The sentences carry enough vowels to have one reading."""

import unicodedata

import pytest

from workbench.context.parsing.sentence import formulas_of
from workbench.script.normalize import bare


def token(ws, sentence, word):
    return next(token for token in ws.read(sentence) if bare(token.word) == word)


def table(text):
    return [line.split(" | ") for line in unicodedata.normalize("NFC", text).strip().splitlines()]


ROLES = """
الطَّالِبُ جَدِيدٌ | مبتدأ, خبر
كَتَبَ الطَّالِبُ الدَّرْسَ | فعل ماض, فاعل, مفعول به
كُتِبَ الدَّرْسُ | فعل ماض, نائب فاعل
كَانَ الْبَيْتُ كَبِيرًا | فعل ماض, اسم كان, خبر كان
إِنَّ الْبَيْتَ كَبِيرٌ | حرف ناسخ, اسم إن, خبر إن
هَذَا الْكِتَابُ جَدِيدٌ | مبتدأ, بدل, خبر
ذَهَبْتُ إِلَى بَيْتِ الْمُعَلِّمِ الْجَدِيدِ | فعل ماض, حرف جر, اسم مجرور, مضاف إليه, نعت
جَلَسَ الْوَلَدُ أَمَامَ الْبَابِ | فعل ماض, فاعل, مفعول فيه, مضاف إليه
قَرَأْتُ عِشْرِينَ كِتَابًا | فعل ماض, مفعول به, تمييز
زَالَ الْخَطَرُ | فعل ماض, فاعل
مَا زَالَ الْبَيْتُ كَبِيرًا | حرف نفي, فعل ماض, اسم كان, خبر كان
كَتَبَ الطَّالِبُ سَاعَتَيْنِ | فعل ماض, فاعل, مفعول فيه
يَا وَلَدُ | حرف نداء, منادى
ذَهَبَ الطَّالِبُ نَفْسُهُ | فعل ماض, فاعل, توكيد
ذَهَبَ الْوَلَدُ وَالْبِنْتُ | فعل ماض, فاعل, معطوف
ذَهَبَ الطُّلَّابُ إِلَّا طَالِبًا | فعل ماض, فاعل, أداة استثناء, مستثنى
لَمْ يَذْهَبْ إِلَّا طَالِبٌ | حرف جزم, فعل مضارع, أداة استثناء, فاعل
"""


@pytest.mark.parametrize(("sentence", "roles"), table(ROLES))
def test_roles(core_ws, sentence, roles):
    assert [token.role for token in core_ws.read(sentence)] == roles.split(", ")


FORMULAS = """
حَضَرَ الْمُعَلِّمُونَ | المعلمون | فاعل مرفوع، وعلامة رفعه الواو لأنه جمع مذكر سالم
رَأَيْتُ الطَّالِبَيْنِ | الطالبين | مفعول به منصوب، وعلامة نصبه الياء لأنه مثنى
رَأَيْتُ الْمُعَلِّمَاتِ | المعلمات | الكسرة نيابة عن الفتحة لأنه جمع مؤنث سالم
ذَهَبْتُ إِلَى مَدَارِسَ | مدارس | الفتحة نيابة عن الكسرة لأنه ممنوع من الصرف
ذَهَبْتُ إِلَى الْمَدَارِسِ | المدارس | وعلامة جره الكسرة الظاهرة
حَضَرَ أَبُوكَ | أبوك | الواو لأنه من الأسماء الخمسة، وهو مضاف، والكاف ضمير متصل مبني في محل جر مضاف إليه
حَضَرَ الْقَاضِي | القاضي | الضمة المقدرة على الياء للثقل
حَضَرَ قَاضٍ | قاض | الضمة المقدرة على الياء المحذوفة
حَضَرَ الْفَتَى | الفتى | الضمة المقدرة على الألف للتعذر
هَذَا كِتَابِي | كتابي | الضمة المقدرة على ما قبل ياء المتكلم
لَمْ يَكْتُبُوا | يكتبوا | مجزوم بـ«لَمْ»، وعلامة جزمه حذف النون لأنه من الأفعال الخمسة، وواو الجماعة
لَمْ يَرْمِ الْوَلَدُ | يرم | وعلامة جزمه حذف حرف العلة
الْبَنَاتُ لَمْ يَكْتُبْنَ | يكتبن | مبني على السكون لاتصاله بنون النسوة، في محل جزم
الطَّالِبُ يَكْتُبُ الدَّرْسَ | يكتب | ضمير مستتر تقديره هو، والجملة الفعلية في محل رفع خبر
اُكْتُبْ | اكتب | فعل أمر مبني على السكون، والفاعل ضمير مستتر وجوبًا تقديره أنتَ
رَمَوْا الْكُرَةَ | رموا | الضم المقدر على الألف المحذوفة لاتصاله بواو الجماعة
الْكِتَابُ فِي الْبَيْتِ | البيت | وشبه الجملة في محل رفع خبر
كَتَبْتُ بِالْقَلَمِ | بالقلم | الباء حرف جر، و«الْقَلَمِ» اسم مجرور
كَتَبْتُمُ الدَّرْسَ | كتبتم | والتاء ضمير متصل مبني في محل رفع فاعل
كَتَبْتُمَا الدَّرْسَ | كتبتما | والتاء ضمير متصل مبني في محل رفع فاعل
كَتَبْتُنَّ الدَّرْسَ | كتبتن | والتاء ضمير متصل مبني في محل رفع فاعل
مَا أَجْمَلَ الْبَيْتَ! | البيت | مفعول به منصوب
مَا كَتَبْتَ فَأَقْرَأَ | فأقرأ | السببية
لِي كِتَابٌ | لي | حرف جر مبني على الكسر
إِنَّ الْمُعَلِّمَاتِ لَمْ يَكْتُبْنَ | يكتبن | في محل رفع خبر «إِنَّ»
هَؤُلَاءِ طُلَّابٌ | هؤلاء | اسم إشارة مبني على الكسر في محل رفع مبتدأ
"""


@pytest.mark.parametrize(("sentence", "word", "formula"), table(FORMULAS))
def test_formulas(core_ws, sentence, word, formula):
    found = token(core_ws, sentence, word)
    assert formula in found.parsing
    assert "{" not in found.parsing + found.parsed.label.english


def test_it_says_when_it_cannot_tell(core_ws):
    found = token(core_ws, "ذَهَبَ الْوَلَدُ الْبَيْتِ", "البيت")
    assert (found.role, "لم يتبيّن" in found.parsing) == ("", True)


def test_the_parsing_follows_the_users_choice(ws):
    first = token(ws, "كتب الدرس", "كتب")
    ws.sentence_reader.choose(first, next(reading for reading in first.analyses if reading.tag == "bP3ms"))
    assert token(ws, "كتب الدرس", "الدرس").role == "نائب فاعل"


def test_every_shipped_row_can_be_used(core_ws):
    formulas_of(core_ws.sentence_reader.grammar)
    assert core_ws.taxonomy.problems == []


def test_a_teacher_rewords_a_formula_and_a_bad_row_is_reported(ws):
    rows = "part,when,arabic\nsign,,{short}\nsign,nothing-known,x\nshort,,{no-such-part}\n"
    (ws.path / "classes" / "parsing_formulas.csv").write_text(rows, encoding="utf-8")
    assert token(ws, "الْبَيْتُ كَبِيرٌ", "البيت").parsing == "مبتدأ مرفوع، وعلامة رفعه الضمة"
    assert sorted(problem.line for problem in ws.problems()) == [3, 4]
