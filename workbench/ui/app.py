"""Voilà as the workbench's app: a home page, the panels alone, nothing from the network, and all behind the token."""

import os
from contextlib import suppress
from pathlib import Path
from typing import Any

from tornado import web
from voila.app import Voila
from voila.handler import BaseVoilaHandler
from voila.static_file_handler import AllowListFileHandler

from workbench.files.progress import LINE_FILE
from workbench.ui.home import home_page
from workbench.ui.theme import STATIC

#: The tag of a notebook's examples, which the app neither runs nor shows.
WORKED = "worked"


class _Home(BaseVoilaHandler):  # type: ignore[misc]
    @web.authenticated
    def get(self) -> None:
        self.write(home_page(Path(self.contents_manager.root_dir)))


class _Progress(BaseVoilaHandler):  # type: ignore[misc]
    """How far the cell of a page that is opening has come."""

    @web.authenticated
    def get(self) -> None:
        self.set_header("Content-Type", "text/plain; charset=utf-8")
        with suppress(OSError):
            self.write(Path(os.environ[LINE_FILE]).read_bytes())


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
        return [(self.server_url, _Home, options), (f"{self.server_url}progress", _Progress, options), *handlers]


def _panels_only(_: object, notebook: Any, cwd: str) -> None:
    notebook.cells = [cell for cell in notebook.cells if WORKED not in cell.metadata.get("tags", ())]
