import pytest

import workbench as wb
from workbench import ui
from workbench.acquisition.entries import propose_entries
from workbench.corpus.profile import profile_corpus

TEXT = "في المدارس الزَّنْبَقُ والزنابق <b>$x$</b>"


@pytest.fixture
def coverage(ws, drive):
    panel, encoder = map(drive, ui.coverage(ws).children)
    panel.type("text", TEXT)
    return panel, encoder


@pytest.fixture
def acquisition(ws, drive):
    return drive(ui.acquire(ws).children[0])


def test_a_click_fills_the_encoder_and_a_commit_raises_coverage(coverage):
    panel, encoder = coverage
    assert "50.00%" in panel.text
    assert "<b>$x$</b>" in panel.text
    panel.choose("coverage-page", "Earlier runs")
    panel.click("Save this run")
    panel.choose("coverage-page", "Unknown words")
    panel.click("زَنْبَق")
    assert encoder.value("lemma") == "زَنْبَق"
    encoder.click("commit")
    assert "100.00%" in panel.text
    assert "+50.00 points" in panel.text
    panel.choose("coverage-page", "Earlier runs")
    assert panel.text.count("gained") == 3


def test_names_are_accepted_in_bulk_and_taken_back(ws, drive):
    box = ui.coverage(ws)
    panel = drive(box.children[0])
    box.text = "قال برونسفيك لكوبنزاكي في المدرسسة مع فولدنستاين"
    assert box.table.kind.tolist() == ["name"] * 3
    assert box.coverage.profile.total == 7
    panel.tick("all-names")
    panel.tick("name فولدنستاين", False)
    panel.choose("gender كوبنزاكي", "feminine")
    assert len(box.selection) == 2
    panel.click("accept-names")
    assert {(entry.code[:5], entry.checked, entry.guessed) for entry in ws.lexicon.own()[0]} == {
        ("NPr-m", "", "vowels"),
        ("NPr-f", "", "vowels"),
    }
    assert box.table.lemma.tolist() == ["فولدنستاين"]
    panel.choose("kind", "misprints")
    assert box.table.known.tolist() == ["المدرسة"]
    panel.click("Take them back")
    assert not ws.lexicon.own()[0]
    panel.type("text", "في المدارس")
    assert box.text == "في المدارس"


def test_a_misprint_is_dismissed_for_good_in_both_notebooks_and_taken_back(ws, drive):
    box, text = ui.coverage(ws), "في المدرسسة مع برونسفيك"
    panel = drive(box.children[0])
    box.text = text
    panel.click("dismiss")
    assert wb.Workspace.open(ws.path).coverage(text).unknown().lemma.tolist() == ["المدرسسة"]
    assert not propose_entries(ws.lexicon, ws.analyzer(), profile_corpus(text))
    panel.click("Take them back")
    assert box.table.lemma.tolist() == ["برونسفيك"]
    panel.choose("kind", "misprints")
    panel.click("dismiss-all")
    assert (box.coverage.unknown().kind.tolist(), box.coverage.share()) == (["name"], 0.5)


def test_a_term_that_recurs_opens_in_the_encoder_and_leaves_the_list_once_it_is_entered(coverage, ws):
    panel, encoder = coverage
    panel.type("text", "فتح باب الحديقة، ثم أغلق أبواب الحديقة.")
    panel.choose("coverage-page", "Terms")
    panel.click("بَاب حَدِيقَة")
    assert (encoder.value("lemma"), encoder.value("other")) == ("بَاب حَدِيقَة", "أَبْوَاب حَدِيقَة")
    ws.lexicon.add(ws.term_coder.encode("بَاب حَدِيقَة", "أَبْوَاب حَدِيقَة")[0].entry("garden gate"))
    assert "No term that the lexicon lacks" in panel.text


def test_doubtful_proposals_stay_behind_a_control(ws, drive):
    box = ui.acquire(ws)
    panel = drive(box.children[0])
    box.profile = profile_corpus("الزنبق وزنبقها")
    panel.click("Group them")
    assert "Held back as doubtful" in panel.text
    assert not ws.review.pending()
    assert 0.1 <= box.table.score[0] < 0.6
    panel.click("doubtful")
    assert (box.page, len(ws.review.pending())) == ("review", 1)


def test_figures_are_saved(coverage, ws):
    panel, _ = coverage
    panel.choose("coverage-page", "Figures")
    assert "likeliest reading" in panel.text
    panel.click("Save to reports")
    assert {"coverage.csv", "coverage.png", "coverage.svg", "coverage.pdf", "coverage-unknown.csv"} < {
        path.name for path in ws.reports.iterdir()
    }


def test_a_bad_mask_is_explained_beside_the_last_concordance(coverage):
    panel, _ = coverage
    panel.choose("coverage-page", "Concordance")
    panel.type("mask", "<N:z>")
    panel.enter("mask")
    assert "not a symbol" in panel.texts("error")[0]
    assert "Matches: 1" in panel.text
    panel.click("!DIC")
    assert "Matches: 2" in panel.text


def test_a_missed_gold_word_opens_in_the_encoder(coverage):
    panel, encoder = coverage
    panel.choose("coverage-page", "Gold list")
    panel.upload("gold", "gold.csv", "word,lemma\nالزنابق,زَنْبَق\nx?,y".encode())
    assert "gold.csv:3" in panel.texts("warning")[0]
    panel.click("الزنابق")
    assert encoder.value("lemma") == "زَنْبَق"


def test_a_text_without_arabic_keeps_the_controls(coverage):
    panel, _ = coverage
    panel.type("text", "hello")
    assert "no Arabic words" in panel.texts("error")[0]
    assert panel.value("text") == "hello"


def test_from_a_folder_to_an_accepted_plural(acquisition, ws):
    acquisition.click("Find plurals")
    assert "Choose a corpus above first." in acquisition.texts("error")[0]
    (ws.path / "news").mkdir()
    (ws.path / "news" / "a.txt").write_text(TEXT, encoding="utf-8")
    acquisition.type("corpus-path", "news")
    acquisition.enter("corpus-path")
    assert (ws.reports / "profiles" / "news.csv").is_file()
    acquisition.click("Find plurals")
    assert not ws.analyzer().knows("الزنابق")
    acquisition.click("accept زَنْبَق زَنَابِق N400-m-FvEvLvB-FaEaaLiB-1234")
    assert ws.analyzer().knows("الزنابق")


def test_frequencies_are_previewed_applied_and_taken_back(acquisition, ws):
    acquisition.choose("corpus-source", "Upload")
    acquisition.upload("corpus-upload", "news.txt", (TEXT * 10).encode("utf-16"))
    acquisition.choose("acquisition-page", "Frequencies")
    acquisition.click("Count the lemmas")
    assert not ws.lexicon.by_lemma("قَلَم")[0].status
    acquisition.click("Apply")
    assert ws.lexicon.by_lemma("قَلَم")[0].status == "unattested"
    acquisition.click("clear")
    assert not ws.lexicon.by_lemma("قَلَم")[0].status


def test_a_corpus_too_small_to_learn_from_says_so(acquisition):
    pytest.importorskip("sklearn")
    acquisition.choose("corpus-source", "Upload")
    acquisition.upload("corpus-upload", "news.txt", TEXT.encode())
    acquisition.choose("acquisition-page", "Missing features")
    acquisition.click("Evaluate")
    assert acquisition.text.count("too few") == 6
    acquisition.click("Predict")
    assert "Nothing new was found" in acquisition.text


def test_a_text_pasted_in_place_of_a_path_gets_a_plain_error(acquisition):
    acquisition.type("corpus-path", "ب" * 300)
    acquisition.enter("corpus-path")
    assert "ببب" in acquisition.texts("error")[0]
