from playwright.sync_api import expect


def test_from_a_count_of_table_1_to_the_encoder(lab):
    page = lab.open("03-statistics.ipynb")
    page.locator("label:has([name=shown-as])").last.click()
    page.wait_for_function("document.querySelector('.chart img')?.naturalWidth > 0")
    assert page.locator(".prim").first.bounding_box()["height"] < 680
    page.locator("label:has([name=shown-as])").first.click()
    count = page.locator(".table1-FaEaaLiB td.number [data-click]").first
    entries = count.inner_text()
    count.click()
    expect(page.locator(".behind h3")).to_contain_text(f"behind that count: {entries}")
    first = page.locator(".behind tbody tr").first
    lemma = first.locator("td").first.inner_text()
    first.click()
    lab.settle(page)
    expect(page.locator("[name=lemma]")).to_have_value(lemma)
