"""What git runs to merge a workspace's table: ``python -m workbench.exchange.colleagues BASE OURS THEIRS NAME``."""

import sys
from pathlib import Path

from workbench.errors import WorkbenchError
from workbench.exchange.colleagues.merging import merge_with_base
from workbench.files.git import IN_CONFLICT
from workbench.files.text import decode

if __name__ == "__main__":
    base, ours, theirs, name = map(Path, sys.argv[1:])
    try:
        merged = merge_with_base(decode(base), decode(ours), decode(theirs), name)
    except WorkbenchError as error:
        sys.exit(f"{error} It is merged line by line instead.")
    ours.write_bytes(merged.text.encode("utf-8-sig", "surrogateescape"))
    sys.exit(IN_CONFLICT if merged.conflicts else 0)
