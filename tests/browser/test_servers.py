"""What `workbench lab` and `workbench app` themselves do, whatever panel they show."""

import json

from playwright.sync_api import expect

expect.set_options(timeout=60_000)


def with_cell(server, name, source, **cell):
    """Save the encoder's notebook under a name, with another cell after its panel's."""
    notebook = json.loads((server.path / "notebooks" / "01-encode.ipynb").read_text(encoding="utf-8"))
    empty = {"cell_type": "code", "id": "more", "metadata": {}, "outputs": [], "execution_count": None}
    notebook["cells"][2:] = [empty | {"source": source} | cell]
    (server.path / "notebooks" / name).write_text(json.dumps(notebook), encoding="utf-8")
    return name


def test_the_app_has_a_home_page_shows_only_panels_and_guards_files(voila):
    mine = with_cell(voila, "دفتري.ipynb", "open('ran', 'w')", metadata={"tags": ["worked"]})
    (voila.path / "notebooks" / "chart.png").write_bytes(b"mine")
    page = voila.visit("")
    assert page.locator("a.card").count() == len(list((voila.path / "notebooks").glob("*.ipynb")))
    expect(page.locator("a.card").first).to_contain_text("commit it to your lexicon")
    page.locator("a.card").last.click()
    expect(page.locator("[name=lemma]")).to_be_focused()
    assert not (voila.path / "notebooks" / "ran").exists(), mine
    assert voila.outside == []

    assert page.request.get(f"{voila.address}/voila/files/chart.png").body() == b"mine"
    stranger = voila.browser.new_context()
    for route in (
        "voila/files/chart.png",
        "",
        "progress",
        "bar",
        "voila/tree",
        "voila/api/contents",
        "voila/render/01-encode.ipynb",
    ):
        assert stranger.request.get(f"{voila.address}/{route}", max_redirects=0).status in (302, 403), route
    stranger.close()


def test_lab_runs_only_the_panel_and_says_when_the_kernel_is_busy_or_gone(lab):
    page = lab.open(with_cell(lab, "slow.ipynb", "open('ran', 'w'); import time; time.sleep(6)"))
    assert not (lab.path / "notebooks" / "ran").exists()
    page.locator(".jp-CodeCell .cm-content").last.click()
    page.keyboard.press("Control+Enter")
    expect(page.locator(".prim-kernel")).to_contain_text("The kernel is busy")
    expect(page.locator(".prim-kernel")).to_be_hidden()
    (session,) = lab.ask("GET", "sessions")
    lab.ask("DELETE", f"sessions/{session['id']}")
    expect(page.locator(".prim-kernel")).to_contain_text("What you typed is kept")


def test_the_app_begins_in_the_browsers_language_and_remembers_the_switch(voila):
    page = voila.open("08-exchange.ipynb", language="ar-EG", dark=True)
    panel, bar = page.locator(".prim-host > .prim"), page.locator(".prim-bar")
    expect(panel).to_have_attribute("dir", "rtl")
    expect(bar.locator("[aria-current]")).to_have_text("الاستيراد والتصدير")
    expect(page.locator("body")).to_have_css("background-color", "rgb(24, 27, 32)")
    assert bar.locator("a").count() == 1 + len(list((voila.path / "notebooks").glob("*.ipynb")))
    page.click(".language")
    expect(panel).to_have_attribute("dir", "ltr")
    bar.get_by_text("PRIM workbench").click()
    expect(page.locator("h1")).to_have_text("PRIM workbench")
    page.click(".language")
    expect(page.locator("h1")).to_have_text("ورشة الصرف العربي")


def test_lab_gives_the_panel_the_screen_and_leaves_word_of_a_restart(lab):
    page = lab.open("07-browse.ipynb", language="ar")
    expect(page.locator(".browser")).to_be_in_viewport(ratio=0.99)
    assert page.locator(".browser").bounding_box()["height"] > 540
    expect(page.locator("#filebrowser")).to_be_hidden()
    page.get_by_role("menuitem", name="Kernel").click()
    page.locator(".lm-Menu [data-command='kernelmenu:restart']").click()
    page.locator(".jp-Dialog .jp-mod-accept").click()
    page.locator(".prim-gone:has-text('مداخلك ومسوداتك محفوظة')").wait_for()
    expect(page.locator(".prim-host:not([inert]) > .prim").first).to_have_attribute("lang", "ar")
    expect(page.locator(".prim-gone")).to_have_count(0)
