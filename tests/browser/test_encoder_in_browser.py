import csv

from playwright.sync_api import expect

import workbench as wb

expect.set_options(timeout=30_000)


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


def test_a_noun_from_the_choosers_to_the_analyser(lab):
    page = lab.open("01-encode.ipynb")
    page.locator("[name=lemma]").press_sequentially("مَدْرَسَة")
    for chooser, value in ("singular-pattern", "FvEvLvB"), ("plural-pattern", "FaEaaLiB"), ("root-code", "1234"):
        choose(page, chooser, value)
    expect(page.locator("[name=code]")).to_have_value("N4ap-f-FvEvLvB-FaEaaLiB-1234")
    expect(page.locator(".grid").get_by_text("مَدَارِسُ", exact=True).first).to_be_visible()
    expect(page.locator(".message.warning")).to_contain_text("already in the lexicon")
    expect(page.locator("[name=commit]")).to_be_disabled()
    assert page.evaluate("[...document.fonts].some(f => f.family.includes('PRIM Amiri') && f.status === 'loaded')")
    assert page.locator("[name=lemma]").bounding_box()["x"] > page.locator("[name=other]").bounding_box()["x"]

    page.locator("[name=New]").click()
    lab.settle(page)
    commit_a_clog(page, lab)
    reading = wb.Workspace.open(lab.path).analyzer().analyze("زرابيل")[0]
    assert (reading.lemma, reading.tag[0]) == ("زَرْبُول", "q")

    page.locator("[name=search]").fill("clog$")
    expect(page.locator(".results td").nth(2)).to_have_text("<b>$clog$</b>")
    assert page.locator(".prim b, .prim mjx-container").count() == 0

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
    page.locator(".token.known").click()
    expect(page.locator(".grid .chosen")).to_contain_text("مَدَارِس")
    page.locator(".token.unknown").click()
    page.locator("[name='Add it in the encoder']").click()
    expect(page.locator("[name=lemma]")).to_be_focused()
    commit_a_clog(page, voila)
    expect(page.locator(".token .gloss").last).to_have_text("<b>$clog$</b>")
    expect(page.get_by_text("from workbench import")).to_be_hidden()
