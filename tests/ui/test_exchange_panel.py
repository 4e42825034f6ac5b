"""The panel for import and export, and a document as a panel's text."""

import base64

import pytest

from workbench.ui.exchanging.view import Exchange
from workbench.ui.source import TextSource

LIST = "بُرْقُوش ج بَرَاقِيش rock\nزغظوب ج زغاظيب\nقَلَم,أَقْلَام,<x>reed</x>\nزَغْظُوب ج دَفَاتِر"


@pytest.fixture
def user(ws, drive):
    return drive(Exchange(ws))


def own(ws):
    return {entry.lemma: entry.gloss for entry in ws.lexicon.own()[0]}


def test_a_list_is_previewed_settled_committed_and_undone(user, ws):
    user.upload("import-upload", "list.txt", LIST.encode("cp1256"))
    assert all(
        text in user.text for text in ("New (1)", "For you to decide (1)", "Worded otherwise (1)", "Unusable (1)")
    )
    user.click("زُغْظُوب")
    assert "<x>reed</x>" in user.text
    user.tick("theirs")
    assert own(ws) == {}
    user.click("commit")
    assert own(ws) == {"بُرْقُوش": "rock", "زُغْظُوب": "", "قَلَم": "<x>reed</x>"}
    assert "Already there (3)" in user.text
    user.click("Undo")
    assert (own(ws), "New (2)" in user.text) == ({}, True)


def test_a_column_can_be_given_another_role(user, ws):
    user.upload("import-upload", "list.txt", "بُرْقُوش\tبَرَاقِيش\tunit one\trock\n".encode())
    user.choose("column-3", "Leave out")
    user.choose("column-4", "Meaning")
    user.click("deck")
    assert user.named("download")[0].attributes["download"] == "deck-1.apkg"
    user.click("commit")
    assert own(ws) == {"بُرْقُوش": "rock"}


def test_a_second_export_stands_beside_the_first_and_can_be_downloaded(user, ws):
    user.choose("page", "Export")
    user.choose("pos", "preposition")
    user.click("export")
    user.click("export")
    assert sorted(file.name for file in ws.reports.iterdir()) == ["lexicon-2.xlsx", "lexicon.xlsx"]
    address = user.named("download")[0].attributes["href"]
    assert base64.b64decode(address.partition(",")[2]) == (ws.reports / "lexicon-2.xlsx").read_bytes()


def test_a_missing_file_is_named(user):
    user.choose("import-way", "Name a file")
    user.type("import-path", "nowhere.csv")
    user.click("Preview")
    assert "nowhere.csv" in user.texts("error")[0]


def test_each_format_has_a_sample(user):
    user.choose("page", "Export")
    samples = {
        "Excel": "lemma",
        "FieldWorks": "<lexical-unit",
        "Hunspell": "/",
        "DELAS": ",$",
        "bare": ":",
        "lexc": "LEXICON",
    }
    for name, expected in (samples | {"UniMorph": ";", "Paralex": "orth_form"}).items():
        user.choose("format", name)
        assert (expected in user.page.find("fill")[0].text, user.texts("error")) == (True, []), name


def test_an_export_asks_before_it_replaces_another_file(user, ws):
    user.choose("page", "Export")
    user.choose("format", "DELAS")
    user.choose("pos", "preposition")
    user.choose("licence", "MIT")
    assert "passed on under MIT" in user.texts("ok")[0]
    file = ws.reports / "delas.dic"
    file.write_text("mine", encoding="utf-8")
    user.type("export-path", "reports/delas.dic")
    user.click("export")
    assert file.read_text("utf-8") == "mine"
    user.click("Replace it")
    assert all(",$PREP" in line for line in file.read_text("utf-16").splitlines())
    user.type("export-path", "lexicon/entries.csv")
    user.click("export")
    assert "nothing was changed" in user.texts("error")[0]


def test_a_panels_text_may_be_a_document_or_come_from_a_pdf(ws):
    source = TextSource(ws)
    (ws.path / "page.html").write_text("<p title='وصف'>قصة <b>قديمة", encoding="utf-8")
    source.open("page.html")
    assert source.text() == "قصة قديمة\n"
    source.paste("قصة قديمة"[::-1])
    assert (source.text(), "runs backwards" in source.render()) == ("قصة قديمة", True)
