"""Every notebook is committed clean, runs, and shows no error."""

import nbformat
import pytest
from nbclient import NotebookClient

from workbench.resources import SHIPPED

NOTEBOOKS = sorted((SHIPPED / "notebooks").glob("*.ipynb"))


@pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)
def test_notebook(path, ws, monkeypatch):
    monkeypatch.setenv("WORKBENCH_HOME", str(ws.path))
    notebook = nbformat.read(path, as_version=4)
    nbformat.validate(notebook)
    assert not any(cell.get("outputs") or cell.get("execution_count") for cell in notebook.cells)
    NotebookClient(notebook, timeout=300, resources={"metadata": {"path": str(ws.path / "notebooks")}}).execute()
    widgets = notebook.metadata.widgets["application/vnd.jupyter.widget-state+json"]["state"].values()
    panels = [widget["state"]["frame"]["html"] for widget in widgets if "frame" in widget["state"]]
    assert any("<section" in html for html in panels)
    assert not [html for html in panels if 'class="message error"' in html]
