import textwrap

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from workbench.context.wrapping import unwrapped

#: Model-written.
PROSE = (
    "وصل مدير المدرسة الجديد إلى المدينة في الصباح، ودخل على الطلاب في الفصل الكبير. "
    "وقال إن الكتب الجديدة في بيت الأستاذ، وإن الطالب الذي لم يكتب الدرس لن يخرج من المدرسة قبل المساء. "
    "ثم كتب رسالة إلى رئيس اللجنة عن باب الفصل وعن أقلام الطلاب وكتب الأساتذة."
)
VERSE = """\
سهرت الليل أنظر في النجوم وأسأل البدرا
وأكتب في دفاتر غربتي عن موطني شعرا
فلا طيف يزور ولا رسول يحمل البشرى
ولا صبح يطل فيمسح الأحزان والذكرى.
"""
HALVES = "وقفت على الديار وقد تناءت   أسائل أهلها عمن أحب\nفما ردت علي سوى رياح   تمر على الطلول، ولا تهب.\n"
ITEMS = """\
1. قراءة الدرس الأول من كتاب اللغة العربية الجديد
2. كتابة رسالة قصيرة إلى مدير المدرسة عن الرحلة
- حفظ القصيدة التي في آخر الكتاب، وشرح معانيها.
"""
LINES = "كتب الطالب الدرس\nباب المدرسة كبير\nوصل مدير المدرسة الجديد إلى المدينة\nكانت المدينة صغيرة\n"


@pytest.mark.parametrize("width", [30, 45, 60, 80, 120])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
def test_wrapped_text_reads_as_unwrapped_text_does(core_ws, width, newline):
    wrapped = textwrap.fill(PROSE, width).replace("\n", newline)
    assert core_ws.vocalize(wrapped).replace(newline, " ") == core_ws.vocalize(PROSE)
    assert {token.sentence for token in core_ws.read(wrapped)} == {token.sentence for token in core_ws.read(PROSE)}


@pytest.mark.parametrize("text", [VERSE, HALVES, ITEMS, LINES])
def test_verse_and_lists_end_at_their_line(text):
    assert list(unwrapped(text)) == text.splitlines(keepends=True)


def test_a_heading_is_not_joined_to_its_wrapped_paragraph():
    heading, *rest = unwrapped("أخبار المدرسة الجديدة\n" + textwrap.fill(PROSE, 60))
    assert heading == "أخبار المدرسة الجديدة\n"
    assert all(piece.rstrip().endswith(".") for piece in rest)


def test_lines_batches_and_pages_agree_with_the_whole(core_ws, monkeypatch):
    monkeypatch.setattr("workbench.context.reader._LONG_TEXT", 100)
    text, reader = "\n\n".join([textwrap.fill(PROSE, 45)] * 3), core_ws.sentence_reader
    assert reader.vocalize_pieces(list(unwrapped(text.splitlines(keepends=True)))) == reader.vocalize(text)
    whole = list(reader.passages(text))
    start = whole[4].units[-1].start
    later = list(reader.passages(text, start))
    assert whole[4] in later
    assert later == whole[-len(later) :] != whole


@settings(max_examples=100)
@given(st.lists(st.sampled_from([*PROSE.split("، "), *"\n\n\r. \t\u2028", "- "]), max_size=30).map("".join))
def test_the_pieces_make_up_the_text(text):
    assert "".join(unwrapped(text)) == text
