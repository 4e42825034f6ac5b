"""Every notebook is committed clean, runs from top to bottom, and shows no error."""

from pathlib import Path

import nbformat
import pytest
from nbclient import NotebookClient

from workbench import ui
from workbench.resources import SHIPPED

DOCS = Path(__file__).parent.parent / "docs"
NOTEBOOKS = sorted((SHIPPED / "notebooks").glob("*.ipynb"))
each_notebook = pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)


def is_worked(cell):
    return "worked" in cell.metadata.get("tags", ())


@each_notebook
def test_it_is_a_title_and_a_panel_over_worked_cells(path):
    """The app leaves out the cells that are tagged, so untagged code would run there."""
    notebook = nbformat.read(path, as_version=4)
    nbformat.validate(notebook)
    assert not any(cell.get("outputs") or cell.get("execution_count") for cell in notebook.cells)
    title, panel, *worked = notebook.cells
    assert (title.cell_type, panel.id, is_worked(title), is_worked(panel)) == ("markdown", "panel", False, False)
    assert [cell.id for cell in worked if cell.cell_type == "code" and not is_worked(cell)] == []
    assert 5 <= sum(cell.cell_type == "code" for cell in worked) <= 10


@each_notebook
def test_it_has_the_name_of_its_call_and_its_page(path):
    name = path.stem.partition("-")[2]
    title, panel, *_ = nbformat.read(path, as_version=4).cells
    assert title.source.startswith(f"#### {name.title()} ")
    assert f"ui.{name}(ws)" in panel.source
    assert path.stem in (DOCS / f"{name}.md").read_text(encoding="utf-8")


def test_a_call_outlasts_the_loading_of_the_package_of_its_name(ws):
    assert (ui.survey, ui.measure_coverage) == (ui.statistics, ui.coverage)
    for name in "statistics", "coverage":
        getattr(ui, name)(ws).close()
        assert callable(getattr(ui, name))


@each_notebook
def test_notebook(path, ws, monkeypatch):
    monkeypatch.setenv("WORKBENCH_HOME", str(ws.path))
    notebook = nbformat.read(path, as_version=4)
    NotebookClient(notebook, timeout=300, resources={"metadata": {"path": str(ws.path / "notebooks")}}).execute()
    widgets = notebook.metadata.widgets["application/vnd.jupyter.widget-state+json"]["state"].values()
    panels = [widget["state"]["frame"]["html"] for widget in widgets if "frame" in widget["state"]]
    assert any("<button" in html and "<input" in html for html in panels)
    assert not [html for html in panels if 'class="message error"' in html]
    outputs = [output for cell in notebook.cells if is_worked(cell) for output in cell.get("outputs", ())]
    assert not [output.text for output in outputs if output.get("name") == "stderr" and "Warning" in output.text]
    assert not ws.lexicon.history(), "running a notebook must not change the lexicon"
