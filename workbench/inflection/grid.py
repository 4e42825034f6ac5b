"""Lays the forms of a paradigm out as grammar books do."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from html import escape
from operator import attrgetter

from workbench.inflection.form import Form
from workbench.inflection.tags import Label, labels, parse_tag, tag_features
from workbench.script.marks import is_sun_letter
from workbench.script.translit import to_arabic, to_latin


@dataclass
class Grid:
    """One table of a paradigm. A cell holds all the forms of one tag, variants included."""

    title: Label
    rows: list[Label] = field(default_factory=list)
    columns: list[Label] = field(default_factory=list)
    cells: dict[tuple[Label, Label], list[Form]] = field(default_factory=dict)


def grids(forms: Iterable[Form]) -> list[Grid]:
    """A table for each gender and number of a nominal, or for each voice of a verb and its imperative."""
    found: dict[Label, Grid] = {}
    for form in forms:
        title, row, column = _place(form.tag)
        grid = found.setdefault(title, Grid(title))
        if row not in grid.rows:
            grid.rows.append(row)
        if column not in grid.columns:
            grid.columns.append(column)
        grid.cells.setdefault((row, column), []).append(form)
    return list(found.values())


def _place(tag: str) -> tuple[Label, Label, Label]:
    features = tag_features(tag)

    def name(*wanted: str) -> Label:
        parts = [labels(feature)[features[feature]] for feature in wanted if feature in features]
        return Label(" ".join(part.english for part in parts), " ".join(part.arabic for part in parts))

    if "state" in features:
        return Label(name("gender", "number").english, name("number", "gender").arabic), name("case"), name("state")
    if "tense" in features:
        subject = labels("subject")[features["person"] + features.get("gender", "") + features["number"]]
        if features["tense"] == "Y":
            return name("tense"), subject, name("tense" if features["mood"] == "J" else "mood")
        return name("voice"), subject, name("mood" if "mood" in features else "tense")
    return name(), name(*features), name()


def as_printed(form: Form) -> str:
    """A form as a table shows it: a definite one with its article. A term's has its articles already."""
    return with_article(form.text) if parse_tag(form.tag).is_definite and " " not in form.text else form.text


def with_article(noun: str) -> str:
    """A noun's definite form with the article before it."""
    word = to_latin(noun)
    if word[0] == "A":
        return to_arabic("AliA" + word[1:].lstrip("aiu"))
    return to_arabic(f"Al{word[0]}G{word[1:]}" if is_sun_letter(noun[0]) else f"Alo{word}")


def _alone(forms: list[Form], spell: Callable[[Form], str] = attrgetter("text")) -> str:
    return " / ".join(spell(form) for form in forms if form.variant != "pro")


def grids_as_text(tables: list[Grid]) -> str:
    """Tables as plain text, a row a line, without the variants before a pronoun."""
    lines = []
    for grid in tables:
        if grid.title.english:
            lines.append(f"{grid.title.english}: {' | '.join(column.english for column in grid.columns)}")
        for row in grid.rows:
            cells = " | ".join(_alone(grid.cells.get((row, column), [])) or "–" for column in grid.columns)
            lines.append(f"  {row.english}: {cells}" if row.english else f"  {cells}")
    return "\n".join(lines)


def grids_as_html(tables: list[Grid], caption: str) -> str:
    """Tables as right-to-left HTML that needs no style sheet."""

    def heading(label: Label) -> str:
        english = f'<br><small dir="ltr" style="font-weight:normal">{escape(label.english)}</small>'
        return f'<th style="text-align:center">{escape(label.arabic)}{english}</th>'

    def cell(forms: list[Form]) -> str:
        alone = _alone(forms, as_printed)
        joined = " / ".join(f"{form.text}ـ" for form in forms if form.variant == "pro")
        below = f'<br><small style="opacity:.65" title="before a pronoun">{escape(joined)}</small>' if joined else ""
        return f'<td style="text-align:center;font:1.5em/1.7 Amiri,serif">{escape(alone)}{below}</td>'

    html = []
    for grid in tables:
        head = "".join(map(heading, [grid.title, *grid.columns]))
        body = "".join(
            f"<tr>{heading(row)}{''.join(cell(grid.cells.get((row, column), [])) for column in grid.columns)}</tr>"
            for row in grid.rows
        )
        html.append(f'<table style="margin:0"><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>')
    return (
        f'<div dir="rtl" lang="ar" class="tex2jax_ignore mathjax_ignore">'
        f'<p style="text-align:right">{escape(caption)}</p>'
        f'<div style="display:flex;flex-wrap:wrap;gap:1em;align-items:start">{"".join(html)}</div></div>'
    )
