"""Shows paradigms, matrices, the steps to a plural and the explanation of a form."""

from collections.abc import Callable, Sequence
from functools import partial

from workbench.elements import lines, table_of
from workbench.inflection.codes import part_of_speech
from workbench.inflection.explanation import Explanation
from workbench.inflection.form import Form
from workbench.inflection.grid import Grid, as_printed, before_a_pronoun
from workbench.inflection.matrix import Column, Matrix, suffixes
from workbench.inflection.nouns.explain import Letter, Steps
from workbench.inflection.nouns.shapes import pattern_in_arabic
from workbench.inflection.tags import describe_tag, labels, parse_tag, tag_features
from workbench.language import Bilingual, Label, Text, is_arabic, joined, tr
from workbench.ui.controls import radio
from workbench.ui.html import Html, arabic, code, el, join, sentences
from workbench.ui.roman import roman

OnCell = Callable[[str], object] | None

_STEP_KINDS = {
    "root": tr("root"),
    "stem": tr("stem"),
    "prefix": tr("prefix"),
    "suffix": tr("suffix"),
    "spelling": tr("spelling"),
}


def grids_view(tables: Sequence[Grid], on_cell: OnCell = None, chosen: str = "") -> Html:
    """Tables of a paradigm. ``on_cell`` gets the tag of a clicked cell; the ``chosen`` tag is marked."""

    def table(grid: Grid) -> Html:
        verb = not set(grid.rows).isdisjoint(labels("subject").values())
        cell = partial(_cell, on_cell=on_cell, chosen=chosen, brief=verb)
        rows = [[_row_name(name), *map(cell, grid.cells_of(name))] for name in grid.rows]
        return _table([grid.title, *grid.columns], rows, "grid persons" if verb else "grid")

    return el("div", map(table, tables), cls="grids")


def _row_name(name: Bilingual) -> Text:
    """أنتما and هما are of both genders, so the feminine's row says which it is."""
    subjects = labels("subject")
    if is_arabic() and name in (subjects["2fd"], subjects["3fd"]):
        return f"{name.arabic} ({labels('gender')['f'].arabic})"
    return name


def _table(head: Sequence[object], rows: Sequence[Sequence[object]], cls: str = "grid") -> Html:
    named = any(any(label) if isinstance(label, Label) else label for label in head)
    thead = el("thead", el("tr", (el("th", label, scope="col") for label in head))) if named else None
    body = (el("tr", el("th", first, scope="row"), [el("td", cell) for cell in rest]) for first, *rest in rows)
    return el("div", el("table", thead, el("tbody", body), cls=cls), cls="scroll")


def _cell(forms: list[Form], on_cell: OnCell, chosen: str, brief: bool) -> Html:
    """A ``brief`` cell has one line, and shows on hover how a pronoun changes it."""
    if not forms:
        return Html("–")
    alone = [as_printed(form) for form in forms if form.variant != "pro"]
    hosts = before_a_pronoun(forms)
    note, tag = tr("before a pronoun"), forms[0].tag
    if brief:
        content = el("span", arabic(" / ".join(alone)), title=note + f": {hosts}" if hosts else None)
    else:
        host = el("bdi", hosts, cls="ar joined", lang="ar", title=note) if hosts else None
        content = join(arabic(lines(alone)), host)
    content += roman(" / ".join(alone))
    if on_cell:
        return radio("cell", content, tag == chosen, partial(on_cell, tag), "cell")
    return el("span", content, cls="cell chosen" if tag == chosen else "cell", title=describe_tag(tag))


def matrix_view(matrix: Matrix) -> Html:
    """The cells of a paradigm against the pronouns, with a dash where they cannot combine."""
    verb = part_of_speech(matrix.code) == "V"

    def heading(column: Column) -> Html:
        persons = joined((labels("subject").get(pronoun.person, pronoun.person) for pronoun in column), " + ")
        return el("span", arabic(suffixes(column, verb=verb)), title=persons) if column else join(tr("alone"))

    one_tense = verb and len({(tag.voice_tense, tag.mood) for tag in map(parse_tag, matrix.rows)}) == 1

    def name(tag: str) -> Text:
        if one_tense:
            return _row_name(labels("subject")[parse_tag(tag).subject])
        return describe_tag(tag) if verb else _nominal(tag)

    def spellings(cell: list[str]) -> object:
        return arabic(lines(cell)) + roman(" / ".join(cell)) if cell else "–"

    rows = [[name(tag), *map(spellings, cells)] for tag, cells in matrix.rows.items()]
    return _table(["", *map(heading, matrix.columns)], rows)


def _nominal(tag: str) -> Bilingual:
    features = tag_features(tag)
    named = (labels(name)[features[name]] for name in ("number", "gender", "case") if name in features)
    return joined(named, " ")


def steps_view(steps: Steps) -> Html:
    """The three steps from a singular to its plural, each root letter in a colour of its own."""

    def step(label: Bilingual, part: str, in_arabic: str = "") -> Html:
        below = el("span", code(part), " ", arabic(in_arabic) if in_arabic else None)
        return el("div", label, el("span", cls="arrow"), below, cls="step")

    parts = steps.code
    return el(
        "div",
        coloured(steps.singular),
        step(tr("extract the root"), parts.singular),
        coloured(steps.singular_root, " "),
        step(tr("alter it"), parts.root),
        coloured(steps.plural_root, " "),
        step(tr("fill the pattern"), parts.plural, pattern_in_arabic(parts.plural)),
        coloured(steps.plural),
        cls="steps",
    )


def coloured(letters: Sequence[Letter], between: str = "") -> Html:
    """A word or a root with each root letter in the colour of its slot."""
    spans = (el("span", text, cls="" if slot is None else f"slot{slot}") for text, slot in letters)
    return arabic(Html(between).join(spans), cls="word")


def explanation_view(explanation: Explanation) -> Html:
    """A form with its tag in plain words, and the steps that lead to it."""
    rows = (
        el("tr", el("th", _STEP_KINDS.get(kind, kind)), el("td", arabic(result)), el("td", sentences(reason)))
        for kind, result, reason in explanation.moves
    )
    head = el(
        "div", arabic(explanation.form, cls="large"), describe_tag(explanation.tag), code(explanation.tag), cls="row"
    )
    return el("div", head, table_of(rows), cls="explanation")
