"""Mistakes of spelling that only the sentence shows."""

import pytest


def found(ws, text):
    return [(mistake.word, mistake.corrections[0].text) for mistake in ws.spell(text) if mistake.kind == "context"]


@pytest.mark.parametrize(
    ("text", "word", "meant"),
    [
        ("وضع الكتاب علي الطاولة", "علي", "على"),
        ("قال أن الجو بارد", "أن", "إن"),
        ("كتبت الرساله بطريقه جديدة", "بطريقه", "بطريقة"),
    ],
)
def test_a_real_word_that_does_not_fit(full_ws, text, word, meant):
    assert found(full_ws, text) == [(word, meant)]
    assert found(full_ws, text.replace(word, meant)) == []


@pytest.mark.parametrize("text", ["جاء علي إلى المدرسة", "علمت أن الجو بارد", "سار في طريقه إلى البيت"])
def test_the_same_words_pass_where_they_fit(full_ws, text):
    assert full_ws.spell(text) == []


def test_offsets_count_from_the_start_of_the_text(core_ws):
    text = "هذا بيت.\n\nذهبت إلى المدرسه"
    assert [text[mistake.start : mistake.end] for mistake in core_ws.spell(text)] == ["المدرسه"]
