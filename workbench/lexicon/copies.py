"""Tells the copies that people and programs leave beside a lexicon file from the user's real files."""

import re
from collections.abc import Collection, Mapping
from pathlib import Path

from workbench.lexicon.index import Key

#: What file managers, editors, sync tools and git's merge tools add to a name.
_MARK = re.compile(
    r"(?<![a-z])(copy|copie|copia|kopie|kopya|نسخة|backup|bak|orig|autosaved?|autorecovered|conflict(ed)?|conflit)"
    r"(?![a-z])|_(base|local|remote)_\d|\(\d{1,2}\)|-(desktop|laptop)-",
)


def original_of(path: Path, keys: Mapping[Path, Collection[Key]]) -> Path | None:
    """The file that this one is a copy of, given the keys in each file.

    A copy has its original's name with more added. What is added says so, or most of its entries are the original's.
    """
    name = path.stem.casefold()
    for other in sorted(keys, key=lambda other: len(other.stem)):
        if other.stem.casefold() in name and len(other.stem) < len(path.stem):
            added = name.replace(other.stem.casefold(), "", 1)
            if _MARK.search(added) or 2 * sum(key in keys[other] for key in keys[path]) > len(keys[path]):
                return other
    return None
