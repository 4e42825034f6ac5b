"""The app's waiting page says how far a cell has come."""

import nbformat

#: The work lasts until the test has seen its progress.
CELL = """
import itertools, pathlib, time
from workbench import ui
from workbench.files.progress import progress

for _ in progress(itertools.count(), "Compiling"):
    time.sleep(0.1)
    if pathlib.Path("seen").exists():
        break
ui.exchange()
"""


def test_progress_is_shown_and_leaves_nothing(voila):
    notebook = nbformat.read(voila.path / "notebooks" / "08-exchange.ipynb", as_version=4)
    notebook.cells[1].source = CELL
    nbformat.write(notebook, voila.path / "notebooks" / "slow.ipynb")
    page = voila.visit("")
    page.goto(f"{voila.address}/voila/render/slow.ipynb", wait_until="commit")
    page.locator("#loading_text:has-text('Compiling')").wait_for()
    (voila.path / "notebooks" / "seen").touch()
    text = voila.started(page).inner_text("body")
    assert ("Compiling" in text, "Error displaying widget" in text) == (False, False)
