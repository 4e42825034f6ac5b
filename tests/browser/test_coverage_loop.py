from playwright.sync_api import expect


def test_text_to_unknown_word_to_encoder_to_higher_coverage(lab):
    page = lab.open("04-coverage.ipynb")
    page.locator("[name=text]").fill("في المدارس الزَّنْبَقُ والزنابق <b>$x$</b>")
    lab.settle(page)
    covered = page.locator(".figure > b").first
    expect(covered).to_have_text("50.00%")
    row = page.locator(".coverage-unknown tbody tr")
    expect(row).to_contain_text("<b>$x$</b>")
    row.locator("button").first.click()
    lab.settle(page)
    expect(page.locator("[name=lemma]")).to_have_value("زَنْبَق")
    page.locator("[name=commit]").click()
    lab.settle(page)
    expect(covered).to_have_text("100.00%")
    assert "زَنْبَق,N400-m-FvEvLvB-FaEaaLiB-1234" in (lab.path / "lexicon" / "entries.csv").read_text(encoding="utf-8")
