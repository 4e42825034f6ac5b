import re

import pytest

import workbench as wb
from workbench import ui
from workbench.cli.main import main
from workbench.files.table import read_table
from workbench.ui.statistics.views import VIEWS

HOSTILE = "=<b>$x$</b>"


@pytest.fixture(scope="module", autouse=True)
def plurals_spelled_once(core_ws):
    """Each copy of the workspace then finds them in its cache."""
    core_ws.lexicon.to_frame()


@pytest.fixture
def survey(ws, drive):
    ws.lexicon.add(wb.Entry("زَنْبَق", "FvEvLvB-FaEaaLiB-1234", HOSTILE, provenance="mine", plural_frequency=9e9))
    return tuple(map(drive, ui.survey(ws).children))


def test_a_count_leads_to_its_entries_and_an_entry_to_the_encoder(survey):
    panel, encoder = survey
    panel.choose("source", "mine")
    panel.click("1")
    assert "The entries behind that count: 1" in panel.text
    assert HOSTILE in panel.texts("behind")[0]
    panel.click(HOSTILE)
    assert encoder.value("lemma") == "زَنْبَق"
    encoder.type("gloss", "lily")
    encoder.click("commit")
    assert "lily" in panel.text


@pytest.mark.parametrize("view", VIEWS)
def test_every_view_under_any_filter(survey, ws, view):
    panel, _ = survey
    panel.choose("view", view)
    ws.lexicon.add(wb.Entry("بَاسِق", "FvvEvL-FaEaaLiB-h123"))
    panel.click("Save to reports")
    assert all(read_table(path).rows for path in [*ws.reports.glob("*.csv")] or pytest.fail("nothing was saved"))
    for name, choice in ("weight", "of the plural"), ("source", "mine"), ("weight", "of the lemma"), ("pos", "verb"):
        panel.choose(name, choice)
        assert panel.texts("error") == []
    assert "There are no live entries with source “mine” and pos “V”." in panel.text


def test_the_state_is_in_traits(ws, drive):
    survey = ui.survey(ws)
    panel, tables = drive(survey.children[0]), []
    survey.observe(lambda change: tables.append(change["new"]), "table")
    assert "ending" not in survey.table
    survey.endings, survey.plural = True, "FuEuuL"
    assert "Table 1 for FuEuuL" in panel.text
    panel.choose("gender", "feminine")
    assert survey.gender == "f"
    assert len(tables) == 3
    assert survey.table.equals(ws.statistics().filtered(gender="f").table1("FuEuuL"))
    panel.click(str(survey.table.entries[0]))
    assert len(survey.selection) == survey.table.entries[0]
    assert all("-f-" in entry.code and "-FuEuuL-" in entry.code for entry in survey.selection)
    survey.chart = True
    assert panel.page.find("chart")


def test_a_likely_mistake_is_dismissed_for_good(survey, ws):
    panel, _ = survey
    ws.lexicon.add(wb.Entry("بَاسِق", "FvvEvL-FaEaaLiB-h123", provenance="mine"))
    panel.choose("view", "Likely mistakes")
    panel.choose("source", "mine")
    assert "بَاسِق" in panel.text
    panel.click("it is right")
    assert "These checks doubt nothing here" in panel.text
    assert wb.Workspace.open(ws.path).statistics().filtered(source="mine").likely_mistakes().empty


def test_class_edits_are_previewed_and_accepted(survey, ws):
    panel, _ = survey
    (ws.path / "classes" / "plural_patterns.csv").write_text("pattern,number,declension\nFuEaL,q,diptote\n")
    panel.choose("view", "Class edits")
    panel.click("Compare")
    panel.click("-FuEaL-123")
    assert "Old → new" in panel.text
    panel.click("Accept these changes")
    panel.click("Compare")
    assert "No form of any entry has changed" in panel.text


def test_the_report_is_one_page_with_its_tables_and_charts_beside_it(survey, ws, tmp_path):
    (tmp_path / "text").write_text("في المدارس <script>$ زغطفظ", encoding="utf-8")
    assert main(["report", "-w", str(ws.path), str(tmp_path / "text")]) == 0
    page = (ws.reports / "report.html").read_text(encoding="utf-8")
    assert all(source.startswith("data:") for source in re.findall(r'src="(.{9})', page))
    assert "=&lt;b&gt;$x$&lt;/b&gt;" in page
    assert "<script" not in page
    assert all((ws.reports / name).is_file() for name in re.findall(r'href="([^#"]+)"', page))
    assert (ws.reports / "table1-FaEaaLiB.png").read_bytes().startswith(b"\x89PNG")
    assert b"<svg" in (ws.reports / "table1-FaEaaLiB.svg").read_bytes()
    assert b"/Type3" not in (ws.reports / "table1-FaEaaLiB.pdf").read_bytes()
    assert read_table(ws.reports / "table1-FaEaaLiB.csv").rows[0]["gloss"] == HOSTILE
    assert "'=<b>" in (ws.reports / "table1-FaEaaLiB.csv").read_text(encoding="utf-8")
    assert read_table(ws.reports / "coverage.csv").rows[0]["covered"] == "2"
