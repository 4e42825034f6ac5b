"""What the reader builds from the open word: other forms of it, and its sentence as an interlinear example."""

from functools import partial

from workbench.building.interlinear import interlinear
from workbench.building.scheme import scheme
from workbench.building.spoken import as_shown
from workbench.context.reader import Token
from workbench.dictionary.analysis import Analysis
from workbench.language import tr
from workbench.ui.controls import copy_button
from workbench.ui.html import Html, el, join, row
from workbench.ui.reading.word_changer import WordChanger
from workbench.ui.roman import current_scheme, roman_line
from workbench.workspace import Workspace

_TOOLS = {"change": tr("Change this word"), "example": tr("Interlinear example")}
#: An example needs one letter for each sound, so this is its scheme while the setting is off.
_EXAMPLE_SCHEME = "din"


class BuildingTools:
    """Two tools, of which one at most is open."""

    def __init__(self, workspace: Workspace) -> None:
        self._workspace, self._changer = workspace, WordChanger(workspace)
        self._open = ""

    def render(self, token: Token, text: str) -> Html:
        """The tools for a token of a text."""
        if not token.analyses:
            return Html()
        switches = (
            el(
                "button",
                label,
                type="button",
                name=f"tool-{name}",
                aria_expanded=str(name == self._open).lower(),
                on_click=partial(self._toggle, name),
            )
            for name, label in _TOOLS.items()
        )
        changer = self._changer.render(token.analyses[0]) if self._open == "change" else None
        example = self._example(token, text) if self._open == "example" else None
        return el("div", row(switches), changer, example, cls="building")

    def _toggle(self, name: str) -> None:
        self._open = "" if name == self._open else name

    def _example(self, token: Token, text: str) -> Html:
        reader, taxonomy = self._workspace.sentence_reader, self._workspace.taxonomy
        passage = next(each for each in reader.passages(text, token.start) if each.units[-1].end >= token.end)
        chosen = current_scheme() or scheme(taxonomy, _EXAMPLE_SCHEME)
        example = interlinear(taxonomy, chosen, text, reader.new_pass().read(passage))
        words = (el("span", el("bdi", el("i", word.roman)), el("bdi", word.gloss)) for word in example.words)
        return join(
            row(
                copy_button(tr("Copy as plain text"), str(example), name="copy-plain"),
                copy_button(tr("Copy for a word processor"), str(example), example.html(), name="copy-rich"),
            ),
            el("div", words, cls="interlinear", dir="ltr"),
        )


def roman_under(reading: Analysis, shown: str) -> Html:
    """The romanisation of a word of the text, with the ending that the reader shows. Nothing if the setting is off."""
    chosen = current_scheme()
    return roman_line(chosen.word(as_shown(reading, shown))) if chosen else Html()
