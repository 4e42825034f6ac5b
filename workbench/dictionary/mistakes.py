"""What the speller finds, and how a notebook shows it."""

from collections.abc import Iterable
from html import escape
from typing import TYPE_CHECKING, NamedTuple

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
        return _table([self])


class Mistakes(list[Mistake]):
    """The mistakes of a text, in its order. They show as a table."""

    def to_frame(self) -> "pd.DataFrame":
        import pandas as pd

        return pd.DataFrame([mistake.record() for mistake in self], columns=list(COLUMNS))

    def _repr_html_(self) -> str:
        if not self:
            return '<p>No mistakes found. <bdi lang="ar">لم يُعثر على أخطاء.</bdi></p>'
        more = f"<p>The first {_MOST_SHOWN} of {len(self):,}; <code>to_frame()</code> has all.</p>"
        return _table(self[:_MOST_SHOWN]) + (more if len(self) > _MOST_SHOWN else "")


def _table(mistakes: Iterable[Mistake]) -> str:
    def both(tag: str, label: Message) -> str:
        english = f'<small dir="ltr" style="font-weight:normal;opacity:.7">{label.english}</small>'
        return f'<{tag} style="{_CELL}">{label.arabic}<br>{english}</{tag}>'

    def row(mistake: Mistake) -> str:
        line = "wavy #d32f2f" if mistake.verdict == WRONG else "dotted #b26a00"
        word = (
            f'<span style="text-decoration:underline {line};text-underline-offset:.4em">{escape(mistake.word)}</span>'
        )
        best, *others = [escape(correction.text) for correction in mistake.corrections] or ["–"]
        corrections = "، ".join([f"<b>{best}</b>", *(f'<span style="opacity:.65">{text}</span>' for text in others)])
        cells = [f'<td style="{_CELL};font:1.5em/1.8 Amiri,serif">{text}</td>' for text in (word, corrections)]
        cells += both("td", VERDICTS[mistake.verdict]), both("td", KINDS[mistake.kind])
        return f'<tr title="{mistake.start}–{mistake.end}">{"".join(cells)}</tr>'

    head = "".join(both("th", label) for label in _HEADINGS)
    return (
        '<div class="tex2jax_ignore mathjax_ignore"><table dir="rtl" lang="ar" style="margin:0">'
        f"<thead><tr>{head}</tr></thead><tbody>{''.join(map(row, mistakes))}</tbody></table></div>"
    )
