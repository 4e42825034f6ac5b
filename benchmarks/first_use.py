"""Times the first import and the full compilation in a new workspace, beside foma on the same forms."""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path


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


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name) / "workspace"
        workbench = sys.executable, "-m", "workbench"
        seconds, megabytes = measure(*workbench, "compile", "-w", folder)
        print(f"first import and compilation: {seconds:.0f} s (target: 120), {megabytes:,.0f} MB")
        cache = folder / ".cache" / "dictionary.zip"
        cache.unlink()
        seconds, megabytes = measure(*workbench, "compile", "-w", folder)
        size = cache.stat().st_size / 1e6
        print(
            f"full compilation: {seconds:.1f} s (target: 20), {megabytes:,.0f} MB (1,500), {size:.1f} MB on disk (20)"
        )
        subprocess.run([*workbench, "compile", "-w", str(folder)], check=True)
        if shutil.which("foma"):
            lexc, network = Path(name) / "all.lexc", Path(name) / "all.fst"
            measure(*workbench, "export", "-w", folder, "--format", "lexc", "--output", lexc)
            seconds, megabytes = measure("foma", "-e", f"read lexc {lexc}", "-e", f"save stack {network}", "-s")
            size = network.stat().st_size / 1e6
            print(f"foma, from ready-made stems: {seconds:.1f} s, {megabytes:,.0f} MB, {size:.1f} MB on disk")


if __name__ == "__main__":
    main()
