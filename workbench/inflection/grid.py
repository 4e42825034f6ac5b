"""Lays the forms of a paradigm out as grammar books do."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from operator import attrgetter

from workbench.elements import Html, el, lines, result
from workbench.inflection.form import Form
from workbench.inflection.tags import labels, parse_tag, tag_features
from workbench.language import Label
from workbench.script.letters import TATWEEL
from workbench.script.marks import is_sun_letter
from workbench.script.translit import to_arabic, to_latin


@dataclass
class Grid:
    """One table of a paradigm. A cell holds all the forms of one tag, variants included."""

    title: Label
    rows: list[Label] = field(default_factory=list)
    columns: list[Label] = field(default_factory=list)
    cells: dict[tuple[Label, Label], list[Form]] = field(default_factory=dict)

    def cells_of(self, row: Label) -> list[list[Form]]:
        """The cell in each column of a row. One that the paradigm lacks is empty."""
        return [self.cells.get((row, column), []) for column in self.columns]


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
        subject = labels("subject")[parse_tag(tag).subject]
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


def before_a_pronoun(forms: list[Form]) -> str:
    """The spellings that a cell has only before a pronoun, each with a stroke for it to join."""
    return " / ".join(form.text + TATWEEL for form in forms if form.variant == "pro")


def _alone(forms: list[Form], spell: Callable[[Form], str] = attrgetter("text")) -> str:
    return " / ".join(spell(form) for form in forms if form.variant != "pro")


def grids_as_text(tables: list[Grid]) -> str:
    """Tables as plain text, a row a line, without the variants before a pronoun."""
    text = []
    for grid in tables:
        if grid.title.english:
            text.append(f"{grid.title.english}: {' | '.join(column.english for column in grid.columns)}")
        for row in grid.rows:
            cells = " | ".join(_alone(cell) or "–" for cell in grid.cells_of(row))
            text.append(f"  {row.english}: {cells}" if row.english else f"  {cells}")
    return "\n".join(text)


def grids_as_html(tables: list[Grid], caption: str) -> Html:
    """Tables as right-to-left HTML that needs no style sheet."""
    side_by_side = el("div", map(_html_table, tables), style="display:flex;flex-wrap:wrap;gap:1em;align-items:start")
    return result(el("p", caption, style="text-align:right"), side_by_side, dir="rtl", lang="ar")


def _html_table(grid: Grid) -> Html:
    head = el("tr", map(_html_heading, [grid.title, *grid.columns]))
    rows = (el("tr", _html_heading(row), map(_html_cell, grid.cells_of(row))) for row in grid.rows)
    return el("table", el("thead", head), el("tbody", rows), style="margin:0")


def _html_heading(label: Label) -> Html:
    english = el("small", label.english, dir="ltr", style="font-weight:normal")
    return el("th", lines([label.arabic, english]), style="text-align:center")


def _html_cell(forms: list[Form]) -> Html:
    texts = [_alone(forms, as_printed)]
    if hosts := before_a_pronoun(forms):
        texts.append(el("small", hosts, style="opacity:.65", title="before a pronoun"))
    return el("td", lines(texts), style="text-align:center;font:1.5em/1.7 Amiri,serif")
