"""Voilà as the workbench's app: a home page, the panels alone, nothing from the network, and all behind the token."""

import os
import re
from contextlib import suppress
from pathlib import Path
from typing import Any

from tornado import web
from voila.app import Voila
from voila.handler import BaseVoilaHandler
from voila.static_file_handler import AllowListFileHandler

from workbench.files.progress import LINE_FILE
from workbench.language import ARABIC, ENGLISH, Label, shown, speaking, tr
from workbench.ui.home import bar, home_page
from workbench.ui.theme import STATIC

#: The tag of a notebook's examples, which the app neither runs nor shows.
WORKED = "worked"


class _Page(BaseVoilaHandler):  # type: ignore[misc]
    """Answers in the language that the user has chosen, or else in the browser's."""

    def text(self) -> str:
        """The answer, in the current language."""
        raise NotImplementedError

    @web.authenticated
    def get(self) -> None:
        wanted = self.get_cookie("prim-language") or self.request.headers.get("Accept-Language", "")
        with speaking(ARABIC if wanted.startswith(ARABIC) else ENGLISH):
            self.write(self.text())


class _Home(_Page):
    def text(self) -> str:
        return home_page(Path(self.contents_manager.root_dir))


class _Bar(_Page):
    """The bar over a notebook's page."""

    def text(self) -> str:
        return bar(Path(self.contents_manager.root_dir), self.base_url, self.get_argument("page", ""))


class _Progress(_Page):
    """How far the cell of a page that is opening has come."""

    def text(self) -> str:
        self.set_header("Content-Type", "text/plain; charset=utf-8")
        line = ""
        with suppress(OSError):
            line = Path(os.environ[LINE_FILE]).read_text(encoding="utf-8", errors="replace")
        arabic, _, english = line.partition("\n")
        return shown(Label(english, arabic) if line else tr("Opening…"))


class _Files(AllowListFileHandler, BaseVoilaHandler):  # type: ignore[misc]
    """Voilà would serve the images beside the notebooks to anyone."""

    async def prepare(self) -> None:
        await super().prepare()
        if not self.current_user:
            raise web.HTTPError(403)


class App(Voila):  # type: ignore[misc]
    """Serves a folder of notebooks."""

    def setup_template_dirs(self) -> None:
        super().setup_template_dirs()
        self.template_paths.insert(0, str(STATIC / "app"))
        self.voila_configuration.allow_template_override = "NO"
        self.voila_configuration.prelaunch_hook = _panels_only

    def init_handlers(self) -> list[tuple[Any, ...]]:
        handlers = [
            (route, _Files if handler is AllowListFileHandler else handler, *options)
            for route, handler, *options in super().init_handlers()
        ]
        os.environ[LINE_FILE] = str(Path(self.connection_dir) / "progress")
        options = {"voila_configuration": self.voila_configuration}
        pages = {"": _Home, "bar": _Bar, "progress": _Progress}
        return [*((self.server_url + route, page, options) for route, page in pages.items()), *handlers]


def _panels_only(_: object, notebook: Any, cwd: str) -> None:
    notebook.cells = [cell for cell in notebook.cells if WORKED not in cell.metadata.get("tags", ())]
    if notebook.cells and notebook.cells[0].cell_type == "markdown" and re.fullmatch("#.*", notebook.cells[0].source):
        del notebook.cells[0]  # the bar has the title
