"""What the speller finds, and how a notebook shows it."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, NamedTuple

from workbench.elements import Html, el, join, lines, result
from workbench.language import Message, tr

if TYPE_CHECKING:
    import pandas as pd

WRONG, PROBABLY_WRONG = "wrong", "probably wrong"
VERDICTS = {WRONG: tr("wrong"), PROBABLY_WRONG: tr("probably wrong")}
KINDS = {
    "slip": tr("a common slip"),
    "vowel": tr("a vowel"),
    "ending": tr("the ending"),
    "unknown": tr("not in the lexicon"),
    "unlikely": tr("a similar word is far likelier"),
    "context": tr("a similar word fits the sentence better"),
}
COLUMNS = ("word", "start", "end", "kind", "corrections", "verdict")

_HEADINGS = tr("word"), tr("corrections"), tr("verdict"), tr("why")
_CELL = "text-align:right;padding:.2em .8rem"
_MOST_SHOWN = 200


class Correction(NamedTuple):
    text: str
    score: float


class Mistake(NamedTuple):
    """``kind`` is one of ``KINDS``. The corrections are ranked, best first."""

    word: str
    start: int
    end: int
    kind: str
    corrections: tuple[Correction, ...]

    @property
    def verdict(self) -> str:
        """A word is only probably wrong if it has a reading, or if it is like no known word, as a name is."""
        return PROBABLY_WRONG if self.kind in ("unlikely", "context") or not self.corrections else WRONG

    def record(self) -> tuple[str, int, int, str, str, str]:
        """A row of ``COLUMNS``."""
        corrections = ", ".join(correction.text for correction in self.corrections)
        return self.word, self.start, self.end, self.kind, corrections, self.verdict

    def _repr_html_(self) -> str:
        return result(_table([self]))


class Mistakes(list[Mistake]):
    """The mistakes of a text, in its order. They show as a table."""

    def to_frame(self) -> "pd.DataFrame":
        import pandas as pd

        return pd.DataFrame([mistake.record() for mistake in self], columns=list(COLUMNS))

    def _repr_html_(self) -> str:
        if not self:
            return el("p", "No mistakes found. ", el("bdi", "لم يُعثر على أخطاء.", lang="ar"))
        more = el("p", f"The first {_MOST_SHOWN} of {len(self):,}; ", el("code", "to_frame()"), " has all.")
        return result(_table(self[:_MOST_SHOWN]), more if len(self) > _MOST_SHOWN else None)


def _table(mistakes: Iterable[Mistake]) -> Html:
    head = el("tr", (el("th", _in_both_languages(label), style=_CELL) for label in _HEADINGS))
    return el("table", el("thead", head), el("tbody", map(_row, mistakes)), dir="rtl", lang="ar", style="margin:0")


def _row(mistake: Mistake) -> Html:
    line = "wavy #d32f2f" if mistake.verdict == WRONG else "dotted #b26a00"
    word = el("span", mistake.word, style=f"text-decoration:underline {line};text-underline-offset:.4em")
    best, *others = [correction.text for correction in mistake.corrections] or ["–"]
    corrections = join(el("b", best), (("، ", el("span", text, style="opacity:.65")) for text in others))
    return el(
        "tr",
        (el("td", words, style=f"{_CELL};font:1.5em/1.8 Amiri,serif") for words in (word, corrections)),
        (el("td", _in_both_languages(why), style=_CELL) for why in (VERDICTS[mistake.verdict], KINDS[mistake.kind])),
        title=f"{mistake.start}–{mistake.end}",
    )


def _in_both_languages(label: Message) -> Html:
    return lines([label.arabic, el("small", label.english, dir="ltr", style="font-weight:normal;opacity:.7")])
