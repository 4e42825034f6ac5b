import pytest

from workbench import ui


@pytest.fixture
def panels(ws, drive):
    return [drive(view) for view in ui.read(ws).children]


def test_words_are_shown_with_segments_lemma_gloss_and_tag(panels):
    user, _ = panels
    user.type("text", "<b>$5$</b> وبمدارسهم، كتبوا")
    first, _ = user.page.find("token")
    assert first.find("form")[0].text == "وَبِمَدَارِسِهِمْ"
    assert [part.text for part in first.find("clitic")] == ["وَ", "بِ", "هِمْ"]
    assert all(part in first.text for part in ("مَدْرَسَة", "school", "جمع تكسير"))
    assert user.texts("gap") == ["<b>$5$</b>", "،"]


def test_a_click_opens_the_paradigm_and_the_entry(panels):
    user, encoder = panels
    user.type("text", "مدارسهم")
    user.choose("word", "school")
    user.choose("reading", "nominative")
    assert "مَدْرَسَتَانِ" in user.text
    assert user.texts("chosen") == ["مَدَارِسُ"]
    user.click("Edit the entry")
    assert encoder.value("code") == "N4ap-f-FvEvLvB-FaEaaLiB-1234"


def test_an_unknown_word_is_known_once_it_is_committed(panels):
    user, encoder = panels
    user.type("text", "زرابيل")
    user.choose("word", "زرابيل")
    user.click("Add it in the encoder")
    encoder.type("lemma", "زَرْبُول")
    encoder.type("other", "زَرَابِيل")
    assert user.texts("unknown")
    encoder.click("commit")
    assert not user.texts("unknown")


def test_slips_are_marked_and_can_be_switched_off(panels):
    user, _ = panels
    user.type("text", "الاقلام")
    assert user.texts("slipped")
    user.tick("slips", False)
    user.choose("word", "الاقلام")
    assert "الأقلام" in user.text


def test_a_long_text_is_paged(panels):
    user, _ = panels
    user.type("text", "قلم " * 80 + "مدرسة " + "ب" * 5000)
    user.click("›")
    assert len(user.texts("token")) == 2
    assert "school" in user.text
