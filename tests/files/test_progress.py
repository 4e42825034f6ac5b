"""Long work says how far it has come, wherever the user is."""

import nbformat
import pytest
from nbclient import NotebookClient

from workbench.files import progress as module
from workbench.files.progress import progress, say, shown_by


@pytest.fixture
def slow(monkeypatch):
    monkeypatch.setattr(module, "_PAUSE", 0)


def test_a_panel_is_told_and_then_cleared(slow):
    lines = []
    with shown_by(lines.append):
        say("Building.")
        assert list(progress("ab", "Compiling")) == ["a", "b"]
    say("No longer the panel's.")
    assert lines[2].arabic == "جارٍ العمل: 1 من 2"
    assert lines == ["Building.", "Compiling: 0 of 2 entries", "Compiling: 1 of 2 entries", ""]


def test_quick_work_says_nothing(monkeypatch):
    monkeypatch.setattr(module, "_PAUSE", 60)
    with shown_by(pytest.fail):
        assert list(progress(iter("ab"), "Compiling")) == ["a", "b"]


def test_a_terminal_gets_a_bar(slow, monkeypatch, capsys):
    monkeypatch.setattr("sys.stderr.isatty", lambda: True)
    list(progress("ab", "Compiling"))
    written = capsys.readouterr()
    assert (written.out, "Compiling:   0%" in written.err) == ("", True)


def test_a_cell_shows_text_and_leaves_no_widget(tmp_path):
    work = "from workbench.files import progress as p\np._PAUSE = 0\nwork = p.progress('ab', 'Compiling')\nnext(work);"
    in_app = (
        f"import os, pathlib\nos.environ[p.LINE_FILE] = {str(tmp_path / 'line')!r}\n"
        "print([pathlib.Path(os.environ[p.LINE_FILE]).read_text('utf-8')[-14:] for _ in p.progress('a', 'Listing')])"
    )
    sources = work, "list(work);", work, "p.say('Building.')", in_app
    notebook = nbformat.v4.new_notebook(cells=list(map(nbformat.v4.new_code_cell, sources)))
    ended, _, running, said, app = (cell.outputs for cell in NotebookClient(notebook, timeout=120).execute().cells)
    assert [output.data for output in ended] == [{"text/plain": ""}]
    assert [output.data["text/plain"][-25:] for output in running] == ["Compiling: 0 of 2 entries"]
    assert [output.data for output in said] == [{"text/plain": "Building."}], "stderr would be shown in red"
    assert [output.text for output in app] == ["['0 of 1 entries']\n"]
    assert (tmp_path / "line").read_text(encoding="utf-8") == ""
