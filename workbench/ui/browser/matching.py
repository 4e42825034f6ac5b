"""One column's distinct values, with what a filter keeps of them and the order that they sort in."""

import fnmatch
import operator
import re
from collections.abc import Callable
from contextlib import suppress
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from workbench.errors import SpellingError, WorkbenchError
from workbench.language import tr
from workbench.lexicon.columns import Cells, factorized
from workbench.script.folding import folded
from workbench.script.letters import FATHA, FATHATAN, KASRA, KASRATAN, LETTERS, MARKS, SHADDA
from workbench.script.normalize import bare, normalize
from workbench.script.roots import read_root
from workbench.ui.browser.columns import CODE, NUMBER, as_text, column, known_columns

Mask = NDArray[np.bool_]

_NUMBER = r"\s*(\d+(?:\.\d*)?|\.\d+)\s*"
_COMPARISON, _RANGE = re.compile(f"(<=|>=|<|>|=?){_NUMBER}"), re.compile(f"{_NUMBER}(?:-|–|\\.\\.){_NUMBER}")
_COMPARE = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "": operator.eq}


class Values:
    """Work is done once for each distinct value, and then spread over the rows."""

    def __init__(self, name: str, cells: Cells) -> None:
        self._name, self._about = name, column(name)
        self._numbers: NDArray[np.float64] | None = None
        if self._about.kind == NUMBER:
            self._numbers = cells.astype(float)
            return
        self._codes, distinct = factorized(cells.tolist())
        self._texts: list[str] = list(map(as_text, distinct)) if cells.dtype == bool else distinct
        if name not in known_columns() and any(self._texts):
            with suppress(ValueError):  # a column of the user's that holds only numbers
                self._numbers = np.array([float(text or "nan") for text in self._texts])[self._codes]

    @cached_property
    def _plain(self) -> list[str]:
        return self._simplified("\0".join(self._texts)).split("\0") if self._texts else []

    def _simplified(self, text: str) -> str:
        return text if self._about.kind == CODE else folded(text.lower())

    @cached_property
    def ranks(self) -> NDArray[np.float64]:
        """A number for each row that sorts as its cell does: words as in a dictionary. A blank is NaN."""
        if self._numbers is not None:
            return self._numbers
        keys = list(map("{} {}".format, self._plain, self._texts))
        ranks = np.empty(len(keys))
        ranks[sorted(range(len(keys)), key=keys.__getitem__)] = np.arange(len(keys))
        if "" in self._texts:
            ranks[self._texts.index("")] = np.nan
        spread: NDArray[np.float64] = ranks[self._codes]
        return spread

    def matching(self, wanted: str) -> Mask:
        """The rows that a filter keeps. ``!`` turns it round, and ``|`` parts alternatives."""
        wanted = normalize(wanted).strip()
        if wanted.startswith("!"):
            return ~self.matching(wanted[1:] or "=")
        parts = [part.strip() for part in wanted.split("|") if part.strip()] or ["*"]
        test = self.containing if self._numbers is None else self._comparing
        kept: Mask = np.logical_or.reduce([test(part) for part in parts])
        return kept

    def containing(self, wanted: str) -> Mask:
        """Marks count only where they are typed. ``=`` asks for the whole cell, and so does a wildcard, ``*``."""
        whole, wanted = self._about.whole or wanted.startswith("="), wanted.removeprefix("=").strip()
        if self._name == "root" and "*" not in wanted:
            with suppress(SpellingError):
                wanted = read_root(wanted)
        if self._name in ("lemma", "plural"):
            wanted = _as_stored(wanted)
        plain, marked = self._simplified(wanted), wanted != bare(wanted)
        if whole and (marked or self._about.values) and wanted in self._texts:
            kept = [text == wanted for text in self._texts]
        elif "*" in plain:
            fits = re.compile(fnmatch.translate(re.sub(r"[\[?]", r"[\g<0>]", plain))).match
            kept = [fits(text) is not None for text in self._plain]
        else:
            kept = [text == plain for text in self._plain] if whole else [plain in text for text in self._plain]
        found = np.array(kept, bool)
        if marked:
            has_marks = _marks_test(wanted)
            found[found] = [has_marks(self._texts[place]) for place in np.flatnonzero(found)]
        spread: Mask = found[self._codes]
        return spread

    def _comparing(self, wanted: str) -> Mask:
        numbers, wanted = self.ranks, wanted.replace(",", "").replace("٬", "").replace("٫", ".")
        if wanted in ("=", "*"):
            return np.isnan(numbers) | (wanted == "*")
        if wanted in _COMPARE:  # half typed
            return np.ones(len(numbers), bool)
        if match := _RANGE.fullmatch(wanted):
            return (numbers >= float(match[1])) & (numbers <= float(match[2]))
        if match := _COMPARISON.fullmatch(wanted):
            kept: Mask = _COMPARE[match[1]](numbers, float(match[2]))
            return kept
        raise WorkbenchError(tr("Write a number, or >100, <5 or 10-50."))


def _as_stored(cited: str) -> str:
    """The cells show قَاضٍ and مَعْنًى, and hold قَاضِي and مَعْنَى."""
    return normalize(re.sub(f"{KASRATAN}({SHADDA}?)$", rf"{KASRA}\1ي", cited).replace(FATHATAN + "ى", FATHA + "ى"))


def _marks_test(typed: str) -> Callable[[str], bool]:
    """Whether a text has the typed letters, each with at least its typed marks."""
    pieces = []
    for letter, marks in re.findall(f"([^{MARKS}])([{MARKS}]*)", typed):
        alike = "".join(other for other in LETTERS if folded(other) == folded(letter)) or re.escape(letter)
        pieces.append(f"[{alike}]" + "".join(f"(?=[{MARKS}]*{mark})" for mark in marks) + f"[{MARKS}]*")
    parts = [re.compile(part, re.IGNORECASE) for part in "".join(pieces).split(f"[\\*][{MARKS}]*")]
    return lambda text: all(part.search(text) for part in parts)
