"""Where the shipped classes, entries and notebooks are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent

#: The folder that holds classes/, lexicon/core/ and notebooks/: inside the package once installed, else the checkout.
SHIPPED = _PACKAGE / "data" if (_PACKAGE / "data" / "classes").is_dir() else _PACKAGE.parent
CORE = SHIPPED / "lexicon" / "core"
#: The verdicts on imported entries, which the import lays over its sources.
READ = SHIPPED / "lexicon" / "read"
