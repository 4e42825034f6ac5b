"""The lexicon table in the real servers, at 1366×657."""

import pytest
from playwright.sync_api import expect

import workbench as wb

expect.set_options(timeout=60_000)


def in_sight(page, selector):
    """Whether an element is wholly on the screen, with nothing over its corners, once the page is at rest."""
    return page.wait_for_function(
        """(selector) => {
            const node = document.querySelector(selector);
            const { left, right, top, bottom } = node.getBoundingClientRect();
            const corners = [[left + 4, top + 4], [right - 4, bottom - 4]];
            return corners.every(([x, y]) => node.contains(document.elementFromPoint(x, y)));
        }""",
        arg=selector,
        timeout=20_000,
    )


@pytest.mark.parametrize("name", ["lab", "voila"])
def test_a_bulk_edit_and_its_undo(name, request):
    server = request.getfixturevalue(name)
    lexicon = wb.Workspace.open(server.path).lexicon
    page = server.open("07-browse.ipynb")
    page.fill("[name='filter lemma']", "=قَلَم|=جَبَل")
    expect(page.locator(".browser tbody tr")).to_have_count(2)
    assert in_sight(page, ".browser")
    page.check("[name=tick-all]")
    expect(page.locator("[name='Bulk edit']")).to_be_enabled()  # Playwright scrolls the page while it retries a click
    page.click("[name='Bulk edit']")
    page.select_option("[name=bulk-field]", label="Plural mould")
    page.fill("input[name=bulk-value]", "FuEuuL")
    page.keyboard.press("Enter")
    expect(page.locator(".preview")).to_contain_text("أَقْلَامٌ → قُلُومٌ")
    assert in_sight(page, "[name=bulk-apply]")
    assert lexicon.own() == ([], set())
    page.click("[name=bulk-apply]")
    expect(page.locator(".browser .body")).to_contain_text("جُبُول")
    assert {entry.lemma for entry in lexicon.own()[0]} == {"قَلَم", "جَبَل"}
    page.click(".browser [name=Undo]")
    expect(page.locator(".browser .body")).to_contain_text("أَقْلَام")
    assert (lexicon.own(), server.outside) == (([], set()), [])


def test_a_cell_and_the_checking_mode_from_the_keyboard(lab):
    lexicon = wb.Workspace.open(lab.path).lexicon
    page = lab.open("07-browse.ipynb", language="ar")
    cells = page.locator(".jp-Cell").count()

    def press(*keys):
        for key in keys:
            page.keyboard.press(key)
            lab.settle(page)

    page.fill("[name='filter lemma']", "=قَلَم|=جَبَل")
    expect(page.locator(".browser tbody tr")).to_have_count(2)
    page.focus("[name=find]")
    press("ArrowDown", "ArrowLeft", "ArrowLeft", "ArrowLeft", "Enter")
    page.fill("[name=cell]", "mended")
    press("Enter")
    assert [entry.gloss for entry in lexicon.own()[0]] == ["mended"]
    page.click(".browser [name=Check]")
    # The edited entry is checked already, so only the other is left.
    for key, offered in ("3", "skip"), ("4", "previous"), ("2", "correct"):
        expect(page.locator(f".checking [name={offered}]")).to_be_enabled()
        expect(page.locator("[name=checking]")).to_be_focused()
        press(key)
    page.fill("[name='fix gloss']", "123")
    press("4", "Enter", "4", "4", "1", "Escape")
    assert {(entry.gloss, entry.checked) for entry in lexicon.own()[0]} == {("mended", "user"), ("1234", "user")}
    assert (page.locator(".browser tbody tr").count(), page.locator(".jp-Cell").count()) == (2, cells)
