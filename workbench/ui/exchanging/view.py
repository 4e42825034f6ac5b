"""Import and export, side by side in two tabs."""

from functools import partial

from workbench.language import tr
from workbench.ui.controls import tabs
from workbench.ui.exchanging.exporting import ExportPage
from workbench.ui.exchanging.importing import ImportPage
from workbench.ui.html import Html, el
from workbench.ui.view import View
from workbench.workspace import Workspace

_PAGES = {"import": tr("Import"), "export": tr("Export")}


class Exchange(View):
    """Each page shows what it would do before it writes anything."""

    def __init__(self, workspace: Workspace) -> None:
        self._workspace, self._page = workspace, "import"
        self._import, self._export = ImportPage(workspace, self.progress), ExportPage(workspace, self.progress)
        super().__init__()

    def render(self) -> Html:
        page = self._import if self._page == "import" else self._export
        return el("div", tabs("page", self._page, _PAGES, partial(setattr, self, "_page")), page.render(), cls="screen")
