"""Nothing that the workbench runs reports to anyone. tests/browser/ holds the pages to the same."""

import os
import subprocess
import sys

PROGRAM = """
import os, sys

def watch(event, arguments):
    if event == "import" and arguments[0] == "onnxruntime":
        print("telemetry off:", os.environ.get("ORT_DISABLE_TELEMETRY"), flush=True)
        if os.environ.get("ORT_DISABLE_TELEMETRY") != "1":
            os._exit(1)  # before the runtime has started
    if event in ("socket.connect", "socket.sendto", "socket.getaddrinfo", "socket.gethostbyname"):
        print("network:", event)
        raise OSError("no network")

sys.addaudithook(watch)
import workbench as wb
from workbench import ui

ws = wb.Workspace.open(sys.argv[1])
ws.vocalize("كتب الطالب الدرس")
ui.read(ws)
"""


def test_telemetry_is_off_before_onnxruntime_loads_and_no_connection_is_tried(ws):
    environment = os.environ | {"ORT_DISABLE_TELEMETRY": "", "PYTHONUTF8": "1"}
    done = subprocess.run([sys.executable, "-c", PROGRAM, ws.path], env=environment, capture_output=True, text=True)
    assert (done.returncode, set(done.stdout.splitlines())) == (0, {"telemetry off: 1"}), done.stderr
