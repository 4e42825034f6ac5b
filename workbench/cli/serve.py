"""``workbench lab`` and ``workbench app``: the notebooks, served to this machine only and behind a token."""

import argparse
import os
import secrets
from pathlib import Path

from workbench.cli.common import Commands, add_command, open_workspace
from workbench.errors import WorkbenchError
from workbench.files.progress import say

_LOOPBACK = "127.0.0.1"
_FIRST_NOTEBOOK = "notebooks/01-encode.ipynb"


def register(commands: Commands) -> None:
    lab = add_command(commands, "lab", run_lab, "open JupyterLab on the encoding notebook")
    app = add_command(commands, "app", run_app, "serve the notebooks as pages, with no code in sight")
    for parser, port in (lab, 8888), (app, 8866):
        parser.add_argument("--port", type=int, default=port, help="the port to try first (default: %(default)s)")
        parser.add_argument("--no-browser", action="store_true", help="only print the address")


def _prepare(arguments: argparse.Namespace) -> tuple[Path, list[str]]:
    """Build what the first notebook would otherwise wait for. Returns the workspace and the servers' shared options."""
    if not 0 < arguments.port < 65536:
        raise WorkbenchError("--port must be between 1 and 65535.")
    workspace = open_workspace(arguments)
    workspace.add_missing_notebooks()
    workspace.analyzer()
    os.environ["WORKBENCH_HOME"] = str(workspace.path)
    os.chdir(workspace.path)
    options = [f"--port={arguments.port}"]
    if arguments.no_browser:
        options.append("--no-browser")
    return workspace.path, options


def run_lab(arguments: argparse.Namespace) -> None:
    path, options = _prepare(arguments)
    from jupyterlab.labapp import LabApp

    from workbench.ui.theme import STATIC

    options += [
        f"--ip={_LOOPBACK}",
        f"--ServerApp.root_dir={path}",
        f"--LabApp.default_url=/lab/tree/{_FIRST_NOTEBOOK}",
        f"--LabApp.extra_labextensions_path={STATIC / 'lab'}",
        f"--LabApp.app_settings_dir={STATIC / 'lab-settings'}",
        # Each of these would ask the network.
        "--LabApp.extension_manager=readonly",
        "--LabApp.news_url=None",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
    ]
    if hasattr(os, "geteuid") and os.geteuid() == 0:  # as in a container; Jupyter would refuse to start
        options.append("--allow-root")
    LabApp.launch_instance(options)  # type: ignore[no-untyped-call]


def run_app(arguments: argparse.Namespace) -> None:
    path, options = _prepare(arguments)
    from tornado.ioloop import IOLoop

    from workbench.ui.app import App

    token = os.environ.get("JUPYTER_TOKEN") or secrets.token_hex(24)
    server = App.instance()
    server.initialize([str(path / "notebooks"), f"--Voila.ip={_LOOPBACK}", f"--token={token}", *options])
    # Voilà hides a token that it is given, and knows its port only once it is listening.
    IOLoop.current().add_callback(lambda: say(f"The workbench is at http://{_LOOPBACK}:{server.port}/?token={token}"))
    server.start()
