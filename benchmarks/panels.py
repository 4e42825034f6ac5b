"""Times each panel's call in a new process, on a workspace that has been opened before, beside release 4de9142.

The times include importing the workbench and opening the workspace, as a notebook's first cell does.
"""

import argparse
import compileall
import subprocess
import sys
import tempfile
from pathlib import Path

from first_use import RELEASE, ROOT, checked_out

CALLS = ("encode", "read", "teach", "coverage", "acquire", "statistics", "browse", "exchange")
#: The calls that the release has under another name.
RELEASED_AS = {"statistics": "survey", "coverage": "measure_coverage"}
TARGET = 1.5

# A kernel has loaded IPython before its first cell runs.
PROGRAM = """
import sys, time
import IPython

source, workspace, call = sys.argv[1:]
sys.path.insert(0, source)
began, used = time.perf_counter(), time.process_time()
from workbench import ui

if hasattr(ui, call):
    getattr(ui, call)(workspace)
    print(f"{time.perf_counter() - began:.2f} s ({time.process_time() - used:.2f})")
else:
    print("no such panel")
"""


def timed(source: Path, workspace: Path, call: str) -> str:
    """The seconds of one call, and its processor seconds in brackets, with the workbench of a source folder."""
    command = [sys.executable, "-c", PROGRAM, str(source), str(workspace), call]
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout.splitlines()[-1]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("calls", nargs="*", default=CALLS, help="the calls to time; all eight if none is named")
    parser.add_argument("--no-peer", action="store_true", help=f"do not time release {RELEASE}")
    parser.add_argument("--workspace", type=Path, help="a workspace on which the panels have been opened before")
    options = parser.parse_args()
    if unknown := set(options.calls) - set(CALLS):
        parser.error(f"there is no panel {', '.join(sorted(unknown))}; use {', '.join(CALLS)}")
    with tempfile.TemporaryDirectory() as name:
        workspace, earlier = options.workspace or Path(name) / "workspace", Path(name) / "earlier"
        release = None if options.no_peer else checked_out(Path(name))
        for source in filter(None, (ROOT, release)):
            compileall.compile_dir(source / "workbench", quiet=1)  # as installing does
        print(f"Seconds to each panel (target: {TARGET}), with processor seconds in brackets")
        for call in options.calls:
            first = "" if options.workspace else f"; the first time {timed(ROOT, workspace, call)}"
            line = f"ui.{call}(): {timed(ROOT, workspace, call)}{first}"
            if release:
                released = RELEASED_AS.get(call, call)
                timed(release, earlier, released)
                line += f"; release {RELEASE}: {timed(release, earlier, released)}"
            print(line, flush=True)


if __name__ == "__main__":
    main()
