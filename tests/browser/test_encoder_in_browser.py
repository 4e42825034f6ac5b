import csv
import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

import workbench as wb

expect.set_options(timeout=30_000)

CLOG = "زَرْبُول"
SHARES_IN_SIGHT = """(nodes) => new Promise((resolve) => {
    const observer = new IntersectionObserver((seen) => {
        observer.disconnect();
        resolve(seen.map((one) => one.intersectionRatio));
    });
    nodes.forEach((node) => observer.observe(node));
})"""
BOXES = "(nodes) => nodes.map((node) => node.getBoundingClientRect().toJSON())"


def saved(server):
    text = (server.path / "lexicon" / "entries.csv").read_text(encoding="utf-8-sig")
    return {row["lemma"]: row for row in csv.DictReader(text.splitlines())}


def choose(page, chooser, value):
    page.locator(f".option:has([name={chooser}])", has=page.get_by_text(value, exact=True)).click()
    expect(page.locator(f".option:has([name={chooser}]:checked) code")).to_have_text(value)


def commit_a_clog(page, server):
    page.locator("[name=lemma]").fill("زَرْبُول")
    page.locator("[name=other]").fill("زَرَابِيل")
    page.locator("[name=gloss]").fill("<b>$clog$</b>")
    page.locator("[name=commit]").click()
    expect(page.locator(".message.ok")).to_contain_text("زَرْبُول")
    row = saved(server)["زَرْبُول"]
    assert (row["code"], row["gloss"]) == ("N400-m-FvEvLvvB-FaEaaLiiB-1234", "<b>$clog$</b>")


def places(page):
    """Where the choosers, the headword, the plural's cells and Commit stand. Each must be wholly in sight."""
    cells = page.locator(".preview .grid").first.locator(".cell")
    fixed = page.locator(".options, .preview .head, [name=lemma], [name=commit]")
    assert (cells.count(), page.locator(".options").count(), fixed.count()) == (9, 3, 6)
    expect(page.locator(".headword")).to_be_in_viewport(ratio=0.98)  # this waits until the page is at rest
    assert cells.or_(fixed).evaluate_all(SHARES_IN_SIGHT) == [pytest.approx(1, abs=0.02)] * 15
    return fixed.evaluate_all(BOXES), cells.first.bounding_box()["y"]


def type_an_entry(page, *texts):
    """Blind, as fast as keys can be sent."""
    for text in texts:
        page.keyboard.type(text)
        page.keyboard.press("Enter")


def test_lab_opens_ready_to_type_on_one_screen_and_a_draft_survives(lab):
    page = lab.started(lab.visit("lab/tree/notebooks/01-encode.ipynb"))
    expect(page.locator("[name=lemma]")).to_be_focused()
    type_an_entry(page, "زَنْدَل", "زنادل", "sandal", CLOG, "زرابيل، زرابلة")
    page.keyboard.type("clog")
    lab.settle(page)
    assert saved(lab)["زَنْدَل"]["gloss"] == "sandal"
    places(page)
    assert page.locator(".Toastify__toast, .jp-Dialog").count() == 0

    def assert_draft(gloss):
        lab.started(page)
        for name, text in ("lemma", CLOG), ("other", "زرابيل، زرابلة"), ("gloss", gloss):
            expect(page.locator(f".prim-host:not([inert]) [name={name}]")).to_have_value(text)

    page.reload()
    assert_draft("clog")
    page.locator("[name=gloss]").fill("wooden clog")
    lab.settle(page)
    page.locator(".prim").evaluate("panel => panel.parentNode.classList.add('before')")
    page.get_by_role("menuitem", name="Kernel").click()
    page.locator(".lm-Menu [data-command='kernelmenu:restart']").click()
    page.locator(".jp-Dialog .jp-mod-accept").click()
    expect(page.locator(".before")).to_have_count(0, timeout=120_000)
    assert_draft("wooden clog")
    page.locator("[name=Undo]").click()
    expect(page.locator(".message.ok")).to_contain_text("Undone")
    assert saved(lab) == {}
    assert lab.outside == []


def test_the_app_has_one_screen_and_keeps_what_a_dying_kernel_never_heard(voila):
    page = voila.open("01-encode.ipynb")
    type_an_entry(page, CLOG, "زرابيل")
    voila.settle(page)
    places(page)
    kernel = voila.kernel()
    kernel.suspend()
    page.keyboard.type("clog")
    expect(page.locator(".prim-kernel")).to_contain_text("busy")
    kernel.kill()
    expect(page.locator(".prim-kernel")).to_contain_text("stopped")
    page.locator(".prim-kernel button").click()
    expect(page.locator(".prim-host:not([inert]) [name=gloss]")).to_have_value("clog", timeout=120_000)
    page.locator("[name=commit]").click()
    expect(page.locator(".message.ok")).to_be_visible()
    assert saved(voila)[CLOG]["gloss"] == "clog"


@pytest.mark.parametrize("tutorial", ["tutorial.md", "tutorial-ar.md"])
def test_the_tutorials_steps(lab, tutorial):
    text = (Path(__file__).parents[2] / "docs" / tutorial).read_text(encoding="utf-8")
    word, plural, gloss, second, plurals, meaning, root, sentence = re.findall("<kbd>([^<]+)</kbd>", text)
    lemma = re.search(r"(?:You have met|صادفتَ كلمة) (\S+)[,،]", text)[1]
    page = lab.open("01-encode.ipynb", language="ar" if "-ar" in tutorial else "en")
    type_an_entry(page, word, plural)
    page.locator(".findings button", has_text=lemma).first.click()
    expect(page.locator("[name=gloss]")).to_be_focused()
    assert f"`{page.locator('[name=code]').input_value()}`" in text
    type_an_entry(page, gloss, second, plurals, meaning)
    expect(page.locator(".message.ok")).to_contain_text(second)
    assert (saved(lab)[lemma]["gloss"], saved(lab)[second]["gloss"]) == (gloss, meaning)
    page.locator("[name=search]").fill(root)
    expect(page.locator(".family")).to_contain_text("مَكْتَبَة")
    assert lemma in [one.lemma for token in wb.Workspace.open(lab.path).read(sentence) for one in token.analyses]


@pytest.mark.parametrize("language", ["ar", "en"])
def test_the_choosers_stay_in_sight_and_nothing_is_stored_that_was_not_meant(lab, language):
    page = lab.open("01-encode.ipynb", language=language)
    expect(page.locator(".prim-host > .prim")).to_have_attribute("dir", "rtl" if language == "ar" else "ltr")
    page.locator("[name=lemma]").fill("باب")
    page.locator(".option:has([name=plural-pattern])").first.click()
    expect(page.locator(".headword")).to_contain_text("أَبْوَاب")
    before, headwords = places(page), set()
    for _ in range(12):
        page.keyboard.press("ArrowDown")
        lab.settle(page)
        headwords.add(page.locator(".headword").inner_text())
        expect(page.locator(".option:has([name=plural-pattern]:checked)")).to_be_in_viewport(ratio=0.9)
        assert places(page) == before
    assert len(headwords) > 9

    # Another lemma over an opened word leaves that word alone, and takes nothing from it.
    page.locator("[name=search]").fill("مِفْتَاح")
    page.keyboard.press("Enter")
    expect(page.locator("[name=lemma]")).to_have_value("مِفْتَاح")
    page.keyboard.press("Control+A")
    type_an_entry(page, "زَقِيم", "زقماء", "glutton")
    expect(page.locator(".message.ok")).to_contain_text("زَقِيم")
    (row,) = saved(lab).values()
    assert (row["lemma"], row["gloss"]) == ("زَقِيم", "glutton")
    assert row["wb_root"] != "فتح"
    # Nobody said that it is human, so that is stored as a guess.
    assert (row["human"], "human" in row["wb_guessed"]) == ("yes", True)

    # A gloss that is typed blind under a question is the gloss, and further Enters answer nothing.
    type_an_entry(page, "زقل", "أزقال", "thief", "")
    expect(page.locator("[name=question]")).to_be_focused()
    expect(page.locator("[name=other]")).to_have_value("أزقال")
    assert len(saved(lab)) == 1
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.locator("[name=gloss]")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("[name=lemma]")).to_have_value("")
    assert {row["gloss"] for row in saved(lab).values()} == {"glutton", "thief"}

    # A gloss for a word that the lexicon has joins its senses.
    type_an_entry(page, "زقيم", "زقماء", "gourmand")
    expect(page.locator("[name=question]")).to_contain_text("glutton")
    page.locator("[name=commit]").click()
    expect(page.locator("[name=lemma]")).to_have_value("")
    assert saved(lab)["زَقِيم"]["gloss"] == "glutton; gourmand"


def test_a_noun_from_the_choosers_to_the_analyser(lab):
    page = lab.open("01-encode.ipynb")
    page.locator("[name=lemma]").press_sequentially("مَدْرَسَة")
    for chooser, value in ("singular-pattern", "FvEvLvB"), ("plural-pattern", "FaEaaLiB"), ("root-code", "1234"):
        choose(page, chooser, value)
    expect(page.locator("[name=code]")).to_have_value("N4ap-f-FvEvLvB-FaEaaLiB-1234")
    expect(page.locator(".grid").get_by_text("مَدَارِسُ", exact=True).first).to_be_visible()
    expect(page.locator(".notices")).to_contain_text("already in the lexicon")
    expect(page.locator("[name=commit]")).to_be_disabled()
    assert page.evaluate("[...document.fonts].some(f => f.family.includes('PRIM Amiri') && f.status === 'loaded')")

    page.locator("[name=New]").click()
    lab.settle(page)
    commit_a_clog(page, lab)
    reading = wb.Workspace.open(lab.path).analyzer().analyze("زرابيل")[0]
    assert (reading.lemma, reading.tag[0]) == ("زَرْبُول", "q")

    page.locator("[name=search]").fill("clog$")
    expect(page.locator(".results td").nth(2)).to_have_text("<b>$clog$</b>")
    assert page.locator(".results b, .prim mjx-container").count() == 0

    page.locator(".tab", has_text="List of pairs").click()
    content = "singular,plural\n" + " " * 3 * 2**20 + "\nزَنْدَل,زَنَادِل\n"  # several messages long
    file = {"name": "pairs.csv", "mimeType": "text/csv", "buffer": content.encode()}
    page.locator("[name=batch-upload]").set_input_files(file)
    expect(page.locator(".batch-lines")).to_contain_text("N400-m-FvEvLvB-FaEaaLiB-1234")


def test_a_hollow_verb_from_the_keyboard_in_the_dark_theme(lab):
    page = lab.open("01-encode.ipynb", dark=True)
    keys = page.keyboard
    page.locator(".chip:has([name=pos]:checked)").click()
    for _ in "noun", "adjective":
        keys.press("ArrowDown")
    keys.type("dd")  # the notebook's command to delete a cell
    keys.press("Tab")
    keys.type("زاخ")
    keys.press("Alt+1")
    keys.press("Enter")
    expect(page.locator("[name=other]")).to_be_focused()
    keys.type("يزيخ")
    expect(page.locator("[name=code]")).to_have_value("V3ai-1y3")
    expect(page.locator("[name=lemma]")).to_have_value("زاخَ")

    # A diacritic button writes at the caret, and leaves the keyboard in the field.
    page.locator("[name=other]").evaluate("field => field.setSelectionRange(1, 1)")
    page.locator("[data-key=other] [aria-label=fatha]").click()
    expect(page.locator("[name=other]")).to_have_value("يَزيخ")
    expect(page.locator("[name=other]")).to_be_focused()

    expect(page.locator(".grid").get_by_text("زِخْتُ", exact=True).first).to_be_visible()
    assert page.locator(".prim").evaluate("panel => getComputedStyle(panel).colorScheme") == "dark"
    keys.press("Enter")
    expect(page.locator("[name=gloss]")).to_be_focused()
    keys.type("deviate")
    keys.press("Control+Enter")
    expect(page.locator(".message.ok")).to_be_visible()
    row = saved(lab)["زَاخَ"]
    assert (row["code"], row["gloss"]) == ("V3ai-1y3", "deviate")
    assert wb.Workspace.open(lab.path).analyzer().analyze("زخنا")[0].lemma == "زَاخَ"


def test_voila_serves_the_reader_and_its_encoder_without_code(voila):
    page = voila.open("02-read.ipynb")
    page.locator("[name=text]").fill("مدارسهم زرابيل")
    page.locator(".token.as-written").click()
    expect(page.locator(".grid .chosen")).to_contain_text("مَدَارِس")
    page.locator(".token.unknown").click()
    page.locator("[name='Add it in the encoder']").click()
    expect(page.locator("[name=lemma]")).to_be_focused()
    commit_a_clog(page, voila)
    expect(page.locator(".token.as-written")).to_have_count(2)
    expect(page.get_by_text("from workbench import")).to_be_hidden()
