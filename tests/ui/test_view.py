from functools import partial

import pandas as pd
import pytest

from workbench import ui
from workbench.errors import WorkbenchError
from workbench.files.limits import LARGEST_FILE
from workbench.language import Label, Message, speaking
from workbench.ui.controls import button, upload
from workbench.ui.html import el, join, prose
from workbench.ui.source import TextSource
from workbench.ui.table import PagedTable, static_table
from workbench.ui.theme import page
from workbench.ui.view import View


class Panel(View):
    def __init__(self, draw):
        self.draw = draw
        super().__init__()

    def render(self):
        return self.draw()


def refuse():
    raise WorkbenchError("Not so.")


def test_children_attributes_and_labels_are_escaped():
    assert el("p", ["<i>", None, 0], title='"<') == '<p title="&#34;&lt;">&lt;i&gt;0</p>'
    assert "<i>" not in el("p", Label("<i>", "<i>")) + prose("<i> قلم")


def test_an_error_appears_beside_its_button_until_the_next_act(drive):
    user = drive(Panel(lambda: join(el("p", button("No", refuse)), button("Yes", lambda: None))))
    user.click("No")
    (error,) = user.page.find("error")
    assert (error.text, error.parent.tag) == ("Not so.", "p")
    user.click("Yes")
    assert not user.texts("error")


def test_a_fault_of_ours_is_a_message_and_no_traceback():
    html = Panel(lambda: 1 / 0).frame["html"]
    assert "ZeroDivisionError" in html
    assert "Traceback" not in html


def test_a_click_on_an_older_drawing_does_what_the_user_saw(drive):
    done, names = [], iter("abcdefghijklmnop")
    user = drive(Panel(lambda: button("Go", partial(done.append, next(names)))))
    click = [{"id": int(user.named("Go")[0].attributes["data-click"])}]
    user.view.refresh()
    user.view.act(click)
    assert done == ["a"]
    for _ in range(10):
        user.view.refresh()
    user.view.act(click)
    assert done == ["a"]
    assert "nothing was done" in user.text


def test_an_upload_over_the_limit_is_refused(drive):
    user = drive(Panel(lambda: upload("file", "File", pytest.fail)))
    user._fire(user.named("file")[0], "upload", file="big.txt", size=2 * LARGEST_FILE)
    assert "the limit for an upload" in user.texts("error")[0]


def test_a_table_pages_sorts_and_passes_on_its_rows(drive):
    frame = pd.DataFrame({"word": ["قَلَم", "<b>", "c"], "count": [1200, 5, 70], "share": [0.5, None, 0.25]})
    table, clicked = PagedTable(2), []
    user = drive(Panel(lambda: table.render(frame, on_cell={"count": clicked.append}, formats={"share": "{:.0%}"})))
    assert user.texts("number")[2:] == ["1,200", "50%", "5", ""]
    user.click("count")
    user.click("›")
    assert "<b>" in user.text
    user.click("5")
    assert [record["word"] for record in clicked] == ["<b>"]


def test_a_page_stands_alone():
    html = page("<t>", static_table(pd.DataFrame({"word": ["قَلَم"]})))
    assert "<title>&lt;t&gt;</title>" in html
    assert "data:font/ttf;base64," in html
    assert "http" not in html.replace(html[html.index("base64,") : html.index(")", html.index("base64,"))], "")


def test_a_text_is_pasted_uploaded_or_named(ws, drive):
    source = TextSource(ws)
    user = drive(Panel(source.render))
    user.type("text", "\nقلم")
    assert source.text() == user.value("text") == "\nقلم"
    user.choose("text-source", "Upload")
    user.upload("text-upload", "a.txt", "كتاب".encode("utf-16"))
    assert (source.name, source.text()) == ("a.txt", "كتاب")
    user.choose("text-source", "Name a file")
    user.type("text-path", '"b.txt"')
    user.enter("text-path")
    assert "Cannot read" in user.texts("error")[0]
    assert source.name == "a.txt"
    (ws.path / "b.txt").write_bytes("مدرسة".encode("cp1256"))
    user.click("text-open")
    assert (source.path, source.text()) == (ws.path / "b.txt", "مدرسة")


def test_an_error_with_arabic_is_shown_in_the_language_of_the_panel(drive):
    def refuse_twice():
        raise WorkbenchError("Not <so>.", arabic="ليس كذلك.")

    user = drive(Panel(lambda: button("No", refuse_twice)))
    user.click("No")
    assert user.texts("error") == ["Not <so>."]
    user.view.language = "ar"
    assert user.texts("error") == ["ليس كذلك."]


@pytest.mark.parametrize("name", ["encode", "read", "teach", "survey", "coverage", "acquire"])
def test_every_panel_names_skipped_rows_once(ws, drive, name):
    (ws.path / "lexicon" / "mine.csv").write_text("lemma,code\nقَلَم,nonsense\n", encoding="utf-8")
    panel = getattr(ui, name)(ws)
    (notice,) = [text for view in getattr(panel, "children", [panel]) for text in drive(view).texts("skipped")]
    assert "mine.csv:2" in notice


def test_a_path_in_an_arabic_sentence_keeps_its_direction():
    with speaking("ar"):
        shown = prose(Label("", "حُفظ في reports/a-1.csv. وفيه 12 <سطرًا>"))
    assert shown == 'حُفظ في <bdi dir="ltr">reports/a-1.csv</bdi>. وفيه 12 &lt;سطرًا&gt;'


def test_a_notice_is_shown_until_it_is_dismissed(ws, drive, monkeypatch):
    monkeypatch.setattr(ws, "notices", lambda: [Message("An entry has moved.", "انتقل مدخل.")])

    def opened():
        view = Panel(lambda: el("p", "A panel"))
        view.workspace = ws
        view.receive(None, {"events": [], "batch": "1"}, [])
        return drive(view)

    user = opened()
    assert "An entry has moved." in user.text
    user.click("Understood")
    assert (user.texts("news"), opened().texts("news")) == ([], [])


def test_a_class_name_is_escaped_like_any_other_attribute():
    assert el("p", cls='a"b') == '<p class="a&#34;b"></p>'
