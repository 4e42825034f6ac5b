import pytest

import workbench as wb
from workbench import ui


@pytest.fixture
def user(ws, drive):
    user = drive(ui.read(ws).children[0])
    user.type("text", "هَذَا قَلَمٌ. وَبِمَدْرَسَتِهِ <b>")
    user.view.position = 2
    return user


def test_the_open_word_is_changed_and_the_text_is_not(user):
    user.click("Change this word")
    user.choose("change-number", "plural")
    user.choose("change-pronoun", "ـهَا")
    assert user.named("copy-word")[0].attributes["data-copy"] == "وَبِمَدَارِسِهَا"
    user.choose("change-case", "nominative")
    assert "cannot follow" in user.texts("changed")[0]
    user.choose("change-proclitics", "none")
    assert "مَدَارِسُهَا" in user.texts("changed")[0]
    assert (user.named("change-tense"), user.texts("form")[2]) == ([], "وَبِمَدْرَسَتِهِ")


def test_the_example_is_the_sentence_of_the_open_word(user):
    user.click("Interlinear example")
    plain, rich = (user.named(name)[0].attributes for name in ("copy-plain", "copy-rich"))
    assert plain["data-copy"].splitlines()[1:3] == ["wa=bi=madrasati=hi", "and=with=school.GEN=3SG.M"]
    assert "<i>wa=bi=madrasati=hi</i>" in rich["data-copy-html"]


def test_one_setting_romanises_the_text_and_the_paradigms_and_is_kept(user, ws, drive):
    assert user.texts("roman") == []
    user.choose("romanization", "ALA-LC")
    assert user.texts("roman")[:3] == ["hādhā", "qalamun", "wa-bi-madrasatihi"]
    assert "al-madārisu" in user.texts("roman")
    again = drive(ui.read(wb.Workspace.open(ws.path)).children[0])
    again.type("text", "قَلَمٌ")
    assert again.texts("roman") == ["qalamun"]
    again.choose("romanization", "no romanisation")
    assert again.texts("roman") == []
