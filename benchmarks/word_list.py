"""Times the import of 2,000 new pairs, beside pandas reading the same list."""

import tempfile
import time
from io import BytesIO
from itertools import islice, permutations

import pandas as pd

import workbench as wb

PAIRS = 2_000


def main() -> None:
    roots = islice(permutations("بتثجحخدذرزسشصضطظ", 4), 0, None, 20)
    lines = [f"{a}ُ{b}ْ{c}ُو{d},{a}َ{b}َا{c}ِي{d}" for a, b, c, d in islice(roots, PAIRS)]
    content = "\n".join(["singular,plural", *lines]).encode()
    with tempfile.TemporaryDirectory() as folder:
        workspace = wb.Workspace.open(folder)
        workspace.analyzer()
        began = time.process_time()
        plan = workspace.plan_import("pairs.csv", content=content)
        planned = time.process_time()
        plan.apply()
        applied = time.process_time()
        pd.read_csv(BytesIO(content))
        print(
            f"{len(plan.new):,} new of {PAIRS:,} pairs: {planned - began:.1f} s of processor time to read, "
            f"{applied - planned:.1f} s to commit; pandas reads the file in {time.process_time() - applied:.3f} s"
        )


if __name__ == "__main__":
    main()
