"""Times the way from a new workspace to its first analysis, beside release 4de9142, and foma on the same forms."""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
RELEASE = "4de9142"


def checked_out(folder: Path) -> Path:
    """The source of the earlier release, from this clone's history."""
    archive = folder / "release.zip"
    subprocess.run(["git", "-C", ROOT, "archive", "--output", archive, RELEASE], check=True)
    shutil.unpack_archive(archive, folder / "release")
    return folder / "release"


def measure(*command: str | Path) -> tuple[float, float]:
    """The seconds and the peak megabytes of a command. Windows does not tell the memory."""
    began = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    if sys.platform == "win32":
        status, megabytes = process.wait(), float("nan")
    else:
        _, status, usage = os.wait4(process.pid, 0)
        megabytes = usage.ru_maxrss / (1 << (20 if sys.platform == "darwin" else 10))
    if status:
        raise SystemExit(f"{command} failed")
    return time.perf_counter() - began, megabytes


def first_analysis(source: Path, workspace: Path) -> tuple[float, float]:
    """In a new process, with the workbench of a source folder."""
    program = "import sys; sys.path.insert(0, sys.argv[1]); import workbench as wb; "
    program += "assert wb.Workspace.open(sys.argv[2]).analyzer().analyze('\\u0643\\u062a\\u0628')"
    return measure(sys.executable, "-c", program, source, workspace)


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name) / "workspace"
        seconds, megabytes = first_analysis(ROOT, folder)
        size = (folder / ".cache" / "dictionary.zip").stat().st_size / 1e6
        print(f"to the first analysis: {seconds:.1f} s (target: 10), {megabytes:,.0f} MB (400), {size:.1f} MB on disk")
        seconds, megabytes = first_analysis(checked_out(Path(name)), Path(name) / "earlier")
        print(f"release {RELEASE}: {seconds:.1f} s, {megabytes:,.0f} MB")
        if shutil.which("foma"):
            lexc, network = Path(name) / "all.lexc", Path(name) / "all.fst"
            measure(sys.executable, "-m", "workbench", "export", "-w", folder, "--format", "lexc", "--output", lexc)
            seconds, megabytes = measure("foma", "-e", f"read lexc {lexc}", "-e", f"save stack {network}", "-s")
            size = network.stat().st_size / 1e6
            print(f"foma, from ready-made stems: {seconds:.1f} s, {megabytes:,.0f} MB, {size:.1f} MB on disk")


if __name__ == "__main__":
    main()
