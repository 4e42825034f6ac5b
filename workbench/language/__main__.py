"""``python -m workbench.language [FOLDER…]`` updates the catalogues from the source, and lists what is left to do."""

import sys
from pathlib import Path

from workbench.language.upkeep import faults, folders, update

if __name__ == "__main__":
    left = []
    for root in list(map(Path, sys.argv[1:])) or [Path(__file__).parent.parent]:
        for folder in folders(root):
            update(folder)
            left += faults(folder)
    sys.exit("\n".join(left) or None)
