"""Real JupyterLab and Voilà on loopback, with a token, driven by the Chromium on PATH."""

import json
import os
import secrets
import shutil
import socket
import subprocess
import sys
import time
from contextlib import contextmanager

import pytest
from playwright.sync_api import sync_playwright

PATIENCE = 120_000  # milliseconds; CI machines are slow and shared
QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
LAB_SETTINGS = {
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
    "apputils-extension/themes": {"adaptive-theme": True},
    "docmanager-extension/plugin": {"autosave": False},
}


def find_chromium():
    names = os.environ.get("CHROMIUM", ""), "chromium", "chromium-browser", "google-chrome"
    return next(filter(None, map(shutil.which, names)), None)


class Server:
    """A server for the workspace at ``path``."""

    def __init__(self, browser, path, port, token):
        self.browser, self.path, self._address, self._token = browser, path, f"http://127.0.0.1:{port}", token
        self.pages = []

    def visit(self, route, dark=False, size=(1500, 1100)):
        viewport = {"width": size[0], "height": size[1]}
        page = self.browser.new_page(viewport=viewport, color_scheme="dark" if dark else "light")
        page.set_default_timeout(PATIENCE)
        self.pages.append(page)
        page.goto(f"{self._address}/{route}{'&' if '?' in route else '?'}token={self._token}")
        return page

    def open(self, notebook, **options):
        """Run a notebook in JupyterLab, in a new kernel, and wait for its first panel."""
        name = f"{secrets.token_hex(4)}-{notebook}"
        shutil.copy(self.path / "notebooks" / notebook, self.path / "notebooks" / name)
        page = self.visit(f"lab/workspaces/{name[:8]}/tree/notebooks/{name}", **options)
        kernel = "window.jupyterapp?.shell.currentWidget?.sessionContext?.session?.kernel"
        page.wait_for_function(f"{kernel}?.status === 'idle'")
        page.evaluate("jupyterapp.restored.then(() => null)")  # until then JupyterLab may take the focus
        page.evaluate("jupyterapp.shell.collapseLeft(); void jupyterapp.commands.execute('notebook:run-all-cells')")
        page.locator(
            ".prim > :not(style), [data-mime-type='application/vnd.jupyter.stderr']:has-text('Error')"
        ).first.wait_for()
        assert page.locator(".prim").count(), page.locator(".jp-OutputArea").all_inner_texts()
        return page

    @staticmethod
    def settle(page):
        """Wait until the panels have answered everything done so far."""
        page.wait_for_function("!document.querySelector('[aria-busy=true] > .prim-host')")

    def close_pages(self):
        while self.pages:
            page = self.pages.pop()
            page.evaluate("window.jupyterapp?.serviceManager.sessions.shutdownAll()")
            page.context.close()


@contextmanager
def serving(browser, path, program):
    """Start "jupyterlab" or "voila" in a workspace."""
    private = path / ".jupyter"
    for name, values in LAB_SETTINGS.items():
        file = private / "settings" / "@jupyterlab" / f"{name}.jupyterlab-settings"
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(json.dumps(values), encoding="utf-8")
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    token = secrets.token_hex(16)
    options = {
        "jupyterlab": [
            "--ip=127.0.0.1",
            "--allow-root",
            "--expose-app-in-browser",
            "--LabApp.extension_manager=readonly",
        ],
        "voila": ["--Voila.ip=127.0.0.1", f"--token={token}"],
    }[program]
    folders = {"JUPYTERLAB_SETTINGS_DIR": "settings", "JUPYTERLAB_WORKSPACES_DIR": "layouts"}
    folders |= {"JUPYTER_RUNTIME_DIR": "runtime", "JUPYTER_CONFIG_DIR": "config", "IPYTHONDIR": "ipython"}
    environment = os.environ | {name: str(private / folder) for name, folder in folders.items()}
    environment |= {"WORKBENCH_HOME": str(path), "JUPYTER_TOKEN": token}
    log = private / f"{program}.log"
    with log.open("wb") as output:
        command = [sys.executable, "-m", program, "--no-browser", f"--port={port}", *options]
        process = subprocess.Popen(command, cwd=path, env=environment, stdout=output, stderr=output)
    server = Server(browser, path, port, token)
    try:
        if not listens(port, process):
            pytest.fail(f"The server did not start:\n{log.read_text(encoding='utf-8')}")
        yield server
        server.close_pages()
    finally:
        process.terminate()
        try:
            process.wait(30)
        except subprocess.TimeoutExpired:
            process.kill()


def listens(port, process):
    """Wait until a server that is starting takes connections, or fails to."""
    deadline = time.monotonic() + PATIENCE / 1000
    while process.poll() is None and time.monotonic() < deadline:
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return True
        time.sleep(0.2)
    return False


@pytest.fixture(name="listens")
def listens_fixture():
    return listens


@pytest.fixture(scope="session")
def browser():
    chromium = find_chromium()
    if not chromium:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("No Chromium on PATH; set CHROMIUM to one.")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, args=QUIET)


@pytest.fixture(scope="session")
def lab_server(browser, core_ws, tmp_path_factory):
    path = shutil.copytree(core_ws.path, tmp_path_factory.mktemp("lab") / "workspace")
    with serving(browser, path, "jupyterlab") as server:
        yield server


@pytest.fixture
def lab(lab_server):
    """JupyterLab on a scratch workspace that has the shipped entries and none of the user's."""
    yield lab_server
    lab_server.close_pages()
    for file in [*lab_server.path.glob("lexicon/*.csv"), *lab_server.path.glob("lexicon/review/*.csv")]:
        file.unlink()


@pytest.fixture
def voila(browser, ws):
    """Voilà on a scratch workspace."""
    with serving(browser, ws.path, "voila") as server:
        yield server
