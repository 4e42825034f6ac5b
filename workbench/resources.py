"""Where the shipped classes, entries and notebooks are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent

#: The folder that holds classes/, lexicon/ and notebooks/: inside the package once installed, else the checkout.
SHIPPED = _PACKAGE / "data" if (_PACKAGE / "data" / "classes").is_dir() else _PACKAGE.parent
#: The shipped entries and their frequencies.
ENTRIES = SHIPPED / "lexicon" / "shipped"
#: What has become of the entries of earlier releases, and of the dictionaries' false words.
RECORDS = SHIPPED / "lexicon" / "records"
