"""How roots are typed, stored and shown.

The lexicon stores a root as bare Arabic letters with ء for hamza. The engines hold its *radicals*: the same letters
transliterated, with an unseated hamza.
"""

import re

from workbench.errors import CodeError, SpellingError
from workbench.language import tr
from workbench.script.hamza import HAMZA, unseat
from workbench.script.letters import FATHATAN, KASRA, SHADDA
from workbench.script.normalize import bare, normalize
from workbench.script.spelling import read_word, skeleton
from workbench.script.translit import to_arabic

_ROOT = re.compile("[ءبت-غف-هوي]{3,5}")
_ROOT_LETTERS = str.maketrans("أإآؤئاى", "ءءءءءءي")
_SEPARATORS = re.compile(r"[-–—.,،/_\s]")
_DOUBLED = re.compile(f"(.)[{FATHATAN}-{KASRA}]?{SHADDA}")


def root_letters(text: str) -> str:
    """Arabic letters as roots are stored: bare, with ء for every hamza and alef, and ي for ى."""
    return bare(text).translate(_ROOT_LETTERS)


def weak_alike(root: str) -> str:
    """The same for roots that differ only in و and ي, on which dictionaries differ."""
    return root.replace("ي", "و")


def read_root(text: str) -> str:
    """A root as people type it (كتب, ك ت ب, ك-ت-ب, سأل, مدّ), as it is stored."""
    root = root_letters(_written_out(text))
    if len(root) == 2:
        root += root[-1]
    if not _ROOT.fullmatch(root):
        raise SpellingError(
            tr("“{text}” is not a root. Type its three to five Arabic letters, as in كتب or ك ت ب.", text=text[:30])
        )
    return root


def read_radicals(text: str) -> str:
    """The radicals of a verb's root, typed in either script. An alef is refused, since it may hide و, ي or a hamza."""
    radicals = skeleton(unseat(read_word(_written_out(text)))).replace("Y", "y")
    if len(radicals) not in (3, 4) or "A" in radicals or "p" in radicals:
        raise CodeError(
            tr("“{text}” is not a root. Give three or four consonants, with و or ي and never ا.", text=text)
        )
    return radicals


def _written_out(text: str) -> str:
    """A typed root with nothing between its letters, and with a doubled letter written twice."""
    return _SEPARATORS.sub("", _DOUBLED.sub(r"\1\1", normalize(text)))


def radicals_in_arabic(radicals: str) -> str:
    """Radicals as the lexicon stores a root."""
    return to_arabic(radicals.replace(HAMZA, "c"))


def spaced(radicals: str) -> str:
    """Radicals in Arabic script, with a space between each two."""
    return " ".join(radicals_in_arabic(radicals))
