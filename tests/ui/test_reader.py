import pytest
import traitlets

import workbench as wb
from workbench import ui
from workbench.ui.reading.worksheet import save_parsing_worksheet


@pytest.fixture
def panels(ws, drive):
    user, encoder = (drive(view) for view in ui.read(ws).children)
    user.type("text", "قلم")
    user.tick("details")
    return user, encoder


def test_words_are_shown_with_segments_lemma_gloss_and_tag(panels):
    user, _ = panels
    user.type("text", "<b>$5$</b> وبمدارسهم، كتبوا")
    first, _ = user.page.find("token")
    assert first.find("form")[0].text == "وَبِمَدَارِسِهِمْ"
    assert [part.text for part in first.find("clitic")] == ["وَ", "بِ", "هِمْ"]
    assert all(part in first.text for part in ("مَدْرَسَة", "school", "broken plural"))
    assert user.texts("gap") == ["<b>$5$</b>", "،"]


def test_a_click_opens_the_paradigm_and_the_entry(panels):
    user, encoder = panels
    user.type("text", "مدارسهم")
    user.choose("word", "school")
    user.choose("reading", "nominative")
    assert "مَدْرَسَتَانِ" in user.text
    assert not user.texts("checked")  # a model has read it, which is no news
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
    user.type("text", "قلم " * 100 + "مدرسة " + "ب" * 5000)
    user.click("›")
    assert len(user.texts("token")) == 2
    assert "school" in user.text


def test_words_are_read_in_context_and_say_why(panels):
    user, _ = panels
    user.type("text", "كتب الطالب الدرس")
    assert user.texts("form") == ["كَتَبَ", "الطَّالِبُ", "الدَّرْسَ"]
    user.choose("word", "student")
    assert "subject of كَتَبَ" in user.texts("reason-link")[0]
    assert any("The subject is nominative" in text for text in user.texts("reason-rule"))
    user.choose("endings", "no endings")
    assert user.texts("form")[:3] == ["كَتَبَ", "الطَّالِب", "الدَّرْس"]


def test_the_parsing_is_shown_and_printed_with_its_answers(ws, panels):
    user, _ = panels
    user.type("text", "كتب الطالب الدرس. <b>ذهب</b> الولد")
    user.tick("roles")
    assert user.texts("role")[:3] == ["perfect verb", "subject", "object"]
    user.choose("word", "student")
    assert "subject, nominative, marked by damma" in user.texts("parsing")[0]
    user.click("sentence")
    user.click("save-worksheet")
    pages = {path.stem: path.read_text("utf-8").partition("<body")[2] for path in ws.reports.glob("parsing-*")}
    assert ["الولد" in pages[name] for name in ("parsing-1", "parsing-2")] == [False, True]
    assert ["nominative" in pages[name] for name in ("parsing-1", "parsing-1-answers")] == [False, True]
    assert "<b>" not in pages["parsing-2"] + pages["parsing-2-answers"]


def test_a_worksheet_is_refused_for_a_book(ws, panels):
    with pytest.raises(wb.WorkbenchError, match="100 Arabic sentences"):
        save_parsing_worksheet(ws, "هذا قلم. " * 101)
    assert not list(ws.reports.glob("parsing-*"))


def test_a_word_of_a_term_shows_the_terms_gloss(ws, panels):
    ws.lexicon.add(ws.term_coder.encode("قَلَم الْمَدْرَسَة")[0].entry("school pen"))
    user, _ = panels
    user.type("text", "بقلم المدرسة")
    user.choose("word", "school")
    assert "school pen" in user.texts("term")[0]


def test_a_doubtful_word_looks_doubtful(panels):
    user, _ = panels
    user.type("text", "علم\nفي البيت")
    assert [len(token.find("doubtful")) for token in user.page.find("token")] == [1, 0, 0]


def test_a_choice_is_kept_shown_and_saved(ws, panels, drive):
    user, _ = panels
    user.type("text", "كتب الطالب")
    user.choose("word", "student")
    user.choose("reading", "genitive")
    again = drive(ui.read(ws).children[0])
    again.type("text", "جملة أخرى.\nكتب الطالب")
    assert [token.find("form")[0].text for token in again.page.find("yours")] == ["الطَّالِبِ"]
    for kind in "txt", "txt", "csv", "conllu":
        user.click(f"save-{kind}")
    saved = {path.name: path.read_text("utf-8") for path in ws.reports.glob("pasted-text-read*")}
    assert len(saved) == 4
    assert saved["pasted-text-read.txt"].endswith("الطَّالِبِ")
    assert ",1.0,True," in saved["pasted-text-read.csv"].splitlines()[-1]
    assert "Chosen=Yes" in saved["pasted-text-read.conllu"]
    user.click("Undo")
    assert not user.texts("yours")


def test_the_state_is_in_traits(ws, drive):
    panel = ui.read(ws)
    user, clicked = drive(panel.children[0]), []
    panel.observe(lambda change: clicked.append(change["new"]), "token")
    panel.text = "قلم " * 100 + "في المدرسة"
    assert (user.value("text"), len(panel.tokens)) == (panel.text, 100)
    panel.position = 101
    assert clicked[-1].analyses[0].tag == "fsDG"
    with pytest.raises(traitlets.TraitError, match="102 words"):
        panel.position = 102
    user.type("text", "قلم")
    assert (panel.text, panel.token) == ("قلم", None)
