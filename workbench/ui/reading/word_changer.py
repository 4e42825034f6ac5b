"""Re-inflects the word that is open in the reader."""

from collections.abc import Hashable, Iterator
from functools import partial

from workbench.building.proclitics import proclitics
from workbench.building.reinflection import reinflect_reading
from workbench.dictionary.analysis import Analysis
from workbench.errors import WorkbenchError
from workbench.inflection.generate import FEATURE_NAMES
from workbench.inflection.tags import labels, parse_tag
from workbench.language import Text, joined, tr
from workbench.script.letters import TATWEEL
from workbench.script.translit import to_arabic
from workbench.ui.controls import copy_button, select
from workbench.ui.html import Html, arabic, el, join, message, row
from workbench.ui.roman import roman
from workbench.workspace import Workspace

_SHOWN = 3


class WordChanger:
    """Lists of features. The choices last as long as the same reading is open; the text itself never changes."""

    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self._reading: Hashable = None
        self._asked: dict[str, str | None] = {}

    def render(self, reading: Analysis) -> Html:
        if self._reading != (identity := (reading.vocalized, reading.lemma, reading.tag)):
            self._reading, self._asked = identity, {}
        lists = [
            select(f"change-{name}", label, self._asked.get(name), options, partial(self._asked.__setitem__, name))
            for name, label, options in self._lists(reading)
        ]
        return join(self._result(reading), el("div", lists, cls="features"))

    def _lists(self, reading: Analysis) -> Iterator[tuple[str, Text, dict[str | None, Text]]]:
        """Each feature in which the word's forms differ, and then the clitics."""
        same: dict[str | None, Text] = {None: tr("as it is")}
        tags = {parse_tag(form.tag) for form in reading.paradigm()}
        # To the user, a broken plural is a plural.
        tags = {tag._replace(number="p") if tag.is_plural else tag for tag in tags}
        for feature, label in FEATURE_NAMES.items():
            present = {getattr(tag, feature) for tag in tags} - {""}
            if len(present) > 1:
                yield feature, label, same | {key: name for key, name in labels(feature).items() if key in present}
        taxonomy, none = self._workspace.taxonomy, tr("none", context="clitic")
        pronouns: dict[str | None, Text] = {"": none}
        for pronoun in taxonomy.pronouns.all:
            spelling = to_arabic(pronoun.suffix(verb=reading.pos == "V"))
            pronouns[pronoun.person] = joined((TATWEEL + spelling, pronoun.label), " ")
        yield "pronoun", tr("pronoun"), same | pronouns
        before: dict[str | None, Text] = {"": none}
        before |= {text: text + TATWEEL for text in proclitics(taxonomy).offered(reading.paradigm())}
        yield "proclitics", tr("proclitics"), same | before

    def _result(self, reading: Analysis) -> Html:
        try:
            words = reinflect_reading(self._workspace.analyzer(), reading, self._asked)[:_SHOWN]
        except WorkbenchError as error:
            return el("div", message(error.message, "warning"), cls="changed")
        shown = (el("span", arabic(word, cls="large"), roman(word)) for word in words)
        return row(shown, copy_button(tr("Copy"), words[0], name="copy-word"), cls="changed")
