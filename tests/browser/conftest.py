"""The servers of `workbench lab` and `workbench app`, with default settings, in the Chromium on PATH at 1366×657."""

import json
import os
import re
import secrets
import shutil
import socket
import subprocess
import sys
import time
import urllib.request
from contextlib import contextmanager

import psutil
import pytest
from playwright.sync_api import sync_playwright

PATIENCE = 120_000  # milliseconds; CI machines are slow and shared
SETTINGS = ".jupyter/settings"
QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]


def find_chromium():
    names = os.environ.get("CHROMIUM", ""), "chromium", "chromium-browser", "google-chrome"
    return next(filter(None, map(shutil.which, names)), None)


class Server:
    """A server for the workspace at ``path``. ``outside`` lists what its pages have asked of any other host."""

    def __init__(self, browser, path, command, port, token, pid):
        self.browser, self.path, self.address, self._token = browser, path, f"http://127.0.0.1:{port}", token
        self._command, self.pid, self.pages, self.outside = command, pid, [], []

    def visit(self, route, dark=False, size=(1366, 657), language="en"):
        viewport = {"width": size[0], "height": size[1]}
        page = self.browser.new_page(viewport=viewport, color_scheme="dark" if dark else "light", locale=language)
        page.set_default_timeout(PATIENCE)
        page.route(re.compile(f"^https?://(?!{re.escape(self.address.partition('//')[2])}/)"), self._refuse)
        self.pages.append(page)
        page.goto(f"{self.address}/{route}{'&' if '?' in route else '?'}token={self._token}")
        return page

    def _refuse(self, route):
        self.outside.append(route.request.url)
        route.abort()

    def open(self, notebook, **options):
        """Open a notebook in a new kernel, and wait for its first panel."""
        if self._command == "app":
            return self.started(self.visit(f"voila/render/{notebook}", **options))
        name = f"{secrets.token_hex(4)}-{notebook}"
        shutil.copy(self.path / "notebooks" / notebook, self.path / "notebooks" / name)
        return self.started(self.visit(f"lab/workspaces/{name[:8]}/tree/notebooks/{name}", **options))

    @staticmethod
    def started(page):
        """Wait for a live panel."""
        failure = "[data-mime-type='application/vnd.jupyter.stderr']:has-text('Error')"
        page.locator(f".prim-host:not([inert], .prim-waiting) > .prim > :not(style), {failure}").first.wait_for()
        assert page.locator(".prim").count(), page.locator(".jp-OutputArea").all_inner_texts()
        return page

    def kernel(self):
        """The process of this server's one kernel."""
        (kernel,) = [child for child in psutil.Process(self.pid).children() if "ipykernel_launcher" in child.cmdline()]
        return kernel

    def ask(self, method, route):
        """The answer of the server's own API."""
        headers = {"Authorization": f"token {self._token}"}
        request = urllib.request.Request(f"{self.address}/api/{route}", method=method, headers=headers)
        with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as answer:
            return json.loads(answer.read() or "null")

    @staticmethod
    def settle(page):
        """Wait until the panels have answered everything done so far."""
        page.wait_for_function("!document.querySelector('[aria-busy=true] > .prim-host')")

    def close_pages(self):
        while self.pages:
            self.pages.pop().context.close()
        for session in self.ask("GET", "sessions") if self._command == "lab" else ():
            self.ask("DELETE", f"sessions/{session['id']}")


@contextmanager
def serving(browser, path, program):
    """Start "lab" or "app" in a workspace, for a user who has never set anything in Jupyter."""
    private = path / ".jupyter"
    private.mkdir(exist_ok=True)
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    token = secrets.token_hex(16)
    folders = {"JUPYTERLAB_SETTINGS_DIR": "settings", "JUPYTERLAB_WORKSPACES_DIR": "layouts"}
    folders |= {"JUPYTER_RUNTIME_DIR": "runtime", "JUPYTER_CONFIG_DIR": "config", "IPYTHONDIR": "ipython"}
    environment = os.environ | {name: str(private / folder) for name, folder in folders.items()}
    environment |= {"WORKBENCH_HOME": str(path), "JUPYTER_TOKEN": token}
    log = private / f"{program}.log"
    with log.open("wb") as output:
        command = [sys.executable, "-m", "workbench", program, "--no-browser", f"--port={port}"]
        process = subprocess.Popen(command, cwd=path, env=environment, stdout=output, stderr=output)
    server = Server(browser, path, program, port, token, process.pid)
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
    with serving(browser, path, "lab") as server:
        yield server


@pytest.fixture
def lab(lab_server):
    """JupyterLab on a scratch workspace that has the shipped entries and none of the user's."""
    yield lab_server
    lab_server.close_pages()
    for folder in "lexicon", ".drafts", SETTINGS:
        shutil.rmtree(lab_server.path / folder, ignore_errors=True)
    (lab_server.path / "lexicon").mkdir()


@pytest.fixture
def voila(browser, ws):
    """Voilà on a scratch workspace."""
    with serving(browser, ws.path, "app") as server:
        yield server
