import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from workbench.script.letters import MARKS
from workbench.script.normalize import normalize


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("قرأ الولد كتابا في بيته", {"endings": False}, "قَرَأَ الْوَلَد كِتَابا فِي بَيْتِهِ"),
        ("يكتب المعلمون الحق", {"endings": False}, "يَكْتُب الْمُعَلِّمُون الْحَقّ"),
        ("قرأ الولد كتابا، وخرج من البيت.", {"pausal": True}, "قَرَأَ الْوَلَدُ كِتَابَا، وَخَرَجَ مِنَ الْبَيْتْ."),
        ("عليهم السلام", {}, "عَلَيْهِمُ السَّلَامُ"),
        ("خرج من اسمه", {}, "خَرَجَ مِنِ اسْمِهِ"),
        ("فى المدرسه", {}, "فِى الْمَدْرَسَهِ"),
        ("في الإقتصاد", {}, "فِي الْإِقْتِصَادِ"),
        ("عن إستخدام القلم", {}, "عَنْ إسْتِخْدَامِ الْقَلَمِ"),
        ("في البـيت", {}, "فِي الْبَـيْتِ"),
        ("في البيتْ", {}, "فِي الْبَيْتْ"),
        ("قرأ كتاباً", {}, "قَرَأَ كِتَاباً"),
        ("مع المعلّم", {}, "مَعَ الْمُعَلِّمِ"),
    ],
)
def test_marks(core_ws, text, options, expected):
    assert core_ws.vocalize(text, **options) == expected.replace("\u0651\u0650", "\u0650\u0651")


WORDS = """
كتب الطالبُ في فى بـ جداً ﻻ ﷲ اﷲ ٱلْكِتَٰبُ جمييييل شئ حتی المعلّم وَ ءَامَنُوا لايمكن د x 12
""".strip()
PIECES = st.sampled_from([*WORDS.split(), *"   .،\n«ـ\u200f\u0654", *MARKS]) | st.characters()


@settings(max_examples=300)
@given(st.lists(PIECES, max_size=10).map("".join), st.booleans(), st.booleans())
def test_only_marks_are_added(core_ws, text, endings, pausal):
    rest = iter(text)
    wanted = next(rest, None)
    for character in core_ws.vocalize(text, endings, pausal=pausal):
        if character == wanted:
            wanted = next(rest, None)
        else:
            assert character in MARKS
    assert wanted is None


def test_a_vowelled_text_is_left_as_it_is(core_ws):
    once = core_ws.vocalize("كتب الطالب رسالة إلى مدير المدرسة، ثم خرج من البيت.")
    assert core_ws.vocalize(once) == once == normalize(once)
