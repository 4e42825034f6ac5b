def test_a_list_is_uploaded_and_committed_and_then_exported(voila, ws):
    page = voila.open("08-exchange.ipynb")
    content = "بُرْقُوش (ج. بَرَاقِيش) rock\nزُغْظَة ج زُغَظ\n".encode("cp1256")
    page.set_input_files("[name=import-upload]", {"name": "list.txt", "mimeType": "text/plain", "buffer": content})
    page.get_by_text("Commit (2)").click()
    page.get_by_text("Committed.").wait_for()
    page.locator(".tab", has_text="Export").click()
    page.get_by_label("My own", exact=True).check()
    page.get_by_text("Export (2)").click()
    with page.expect_download() as download:
        page.get_by_text("Download").click()
    assert download.value.path().read_bytes() == (ws.reports / "lexicon.xlsx").read_bytes()
    assert len(ws.lexicon.own()[0]) == 2
