"""The acquisition panel. It proposes; only the linguist's Accept, or her Apply, changes anything."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING, Any

import pandas as pd

from workbench.acquisition import usage
from workbench.acquisition.entries import propose_entries
from workbench.acquisition.features import FeaturePredictor
from workbench.acquisition.glosses import pair_by_gloss, read_glossed
from workbench.acquisition.plurals import PluralFinder
from workbench.acquisition.queueing import DOUBTFUL, LIKELY, as_table, queue
from workbench.corpus.profile import Profile
from workbench.errors import WorkbenchError
from workbench.language import Text, tr
from workbench.lexicon.review import ReviewItem
from workbench.ui import charts
from workbench.ui.acquisition.corpus import CorpusSource
from workbench.ui.acquisition.state import AcquisitionBox
from workbench.ui.charts.tables import Tables, picture, problems_view
from workbench.ui.charts.vocabulary import named
from workbench.ui.controls import button, field, tabs, upload
from workbench.ui.encoder.queue import QueuePage
from workbench.ui.encoder.view import Encoder
from workbench.ui.exhibit import Exhibit
from workbench.ui.html import Html, card, el, join, message, row
from workbench.ui.theme import stylesheet
from workbench.ui.view import Step, View, prepare_analyzer
from workbench.workspace import Workspace

if TYPE_CHECKING:
    from workbench.ui.charts.base import Chart

_PAGES = {
    "entries": tr("New entries"),
    "features": tr("Missing features"),
    "usage": tr("Frequencies"),
    "review": tr("Review"),
}
_MOST_PROPOSALS = 500
#: The saved table has these too.
_SIDE_SCORES = ("baseline precision", "baseline recall", "paper precision", "paper recall")
_NOTHING = tr("Nothing new was found that is probably right.")


class Acquisition(View):
    """Long work starts only at a click."""

    _css = stylesheet() + stylesheet("encoder") + stylesheet("side") + stylesheet("corpus")

    def __init__(self, workspace: Workspace, encoder: Encoder, state: AcquisitionBox) -> None:
        self._workspace, self._lexicon = workspace, workspace.lexicon
        self._encoder, self._state = encoder, state
        self._source = CorpusSource(workspace, self.progress, state)
        self._tables = Tables(lambda: workspace.reports)
        self._queue = QueuePage(workspace.review, self._open, lambda entries: None)
        self._doubtful: list[ReviewItem] = []
        self._threshold = str(usage.THRESHOLD)
        self._restart()
        super().__init__()
        state.observe(self._asked, state.controls())

    def committed(self, _: object) -> None:
        """The encoder may have taken an item off the queue."""
        self._queue.load()
        self.refresh()

    def spare_work(self) -> list[Step]:
        return [partial(prepare_analyzer, self._workspace)]

    def render(self) -> Html:
        pages = {"entries": self._entries, "features": self._features, "usage": self._usage, "review": self._review}
        page = self._state.page
        shown = {"features": self._scores and self._scores[0], "usage": self._lemmas and self._lemmas[1]}.get(page)
        self._state.publish(table=shown.table if shown else as_table(self._found))
        headings = tabs("acquisition-page", page, _PAGES, partial(setattr, self._state, "page"))
        source = self._source.render() if page != "review" else None
        content = el("div", source, self._said, self._held_back(), pages[page](), cls="screen")
        return el("div", el("nav", headings, cls="side"), content, cls="with-side")

    def _asked(self, change: dict[str, Any]) -> None:
        if change["name"] == "profile":
            self._restart()
        self._said, self._doubtful = Html(), []
        self._tables.reset()
        self._queue.load()
        self.refresh()

    def _restart(self) -> None:
        self._said = Html()
        self._found: list[ReviewItem] = []
        self._doubtful = []
        self._counts: dict[usage.Lemma, float] | None = None
        self._lemmas: tuple[float, Exhibit] | None = None
        self._predictor: tuple[object, FeaturePredictor] | None = None
        self._scores: tuple[Exhibit, Html] | None = None

    def _profile(self) -> Profile:
        if not self._state.profile:
            raise WorkbenchError(tr("Choose a corpus above first."))
        return self._state.profile

    def _open(self, item: ReviewItem) -> None:
        self._state.publish(selection=[item])
        self._encoder.review(item)

    def _review(self) -> Html:
        return el("div", self._queue.render(), cls="fill")

    def _entries(self) -> Html:
        lexicon, analyzer = self._lexicon, self._workspace.analyzer

        def unknown() -> list[ReviewItem]:
            profile, text = self._profile(), self._source.text
            return propose_entries(lexicon, analyzer(), profile, _MOST_PROPOSALS, least_score=DOUBTFUL, text=text)

        def plurals() -> list[ReviewItem]:
            return PluralFinder(lexicon, analyzer(), self._profile()).proposals(DOUBTFUL)

        return el(
            "div",
            _method(
                tr("Broken plurals"),
                tr("Pairs the words of the corpus through the singular and plural patterns that the lexicon knows."),
                button(tr("Find plurals"), partial(self._propose, plurals)),
            ),
            _method(
                tr("Unknown words"),
                tr("Groups the words that have no reading, and proposes the new words and the names."),
                button(tr("Group them"), partial(self._propose, unknown), primary=bool(self._state.profile)),
            ),
            _method(
                tr("A glossed word list"),
                tr(
                    "Pairs words with like glosses. "
                    "It needs no corpus, only a CSV file with the columns word and gloss."
                ),
                upload("glossed", tr("Choose a list"), self._from_glosses),
            ),
            cls="methods",
        )

    def _from_glosses(self, name: str, content: bytes) -> None:
        words, problems = read_glossed(content, name)
        self._propose(lambda: pair_by_gloss(self._lexicon, words), 0)
        self._said += problems_view(problems)

    def _propose(self, find: Callable[[], list[ReviewItem]], least_score: float = LIKELY) -> None:
        self.progress(tr("Looking for proposals. A large corpus takes a minute or two…"))
        self._found = find()[:_MOST_PROPOSALS]
        self._enqueue([item for item in self._found if item.score >= least_score])
        self._doubtful = [item for item in self._found if item.score < least_score]

    def _enqueue(self, items: list[ReviewItem]) -> None:
        said = queue(self._workspace.review, items)
        if items:
            self._state.page = "review"
            self._queue.load()
            self._queue.narrow(items[0].source)
        self._doubtful = []
        self._said = message(said, "ok") if items else message(_NOTHING)

    def _held_back(self) -> Html:
        if not self._doubtful:
            return Html()
        count = len(self._doubtful)
        said = tr("Held back as doubtful, with a score under {likely}: {count:,}.", likely=LIKELY, count=count)
        asking = button(tr("Queue them too"), partial(self._enqueue, self._doubtful), name="doubtful")
        return message(said, "note", asking)

    def _features(self) -> Html:
        about = tr(
            "A classifier learns gender and number class, humanness, noun or adjective, transitivity, passive and "
            "imperative from how each lemma's occurrences are spread over forms and clitics."
        )
        actions = row(
            button(tr("Evaluate"), self._evaluate),
            button(tr("Predict"), partial(self._propose, lambda: self._learned().proposals()), primary=True),
        )
        if not self._scores:
            return _method("", about, actions)
        exhibit, chart = self._scores
        scores = el("div", self._tables.card(exhibit, hidden=_SIDE_SCORES), chart, cls="fill")
        return join(_method("", about, actions), scores, self._tables.saver(lambda: [exhibit]))

    def _learned(self) -> FeaturePredictor:
        if not self._predictor or self._predictor[0] != self._lexicon.version:
            self._predictor = self._lexicon.version, FeaturePredictor(self._lexicon, self._profile())
        return self._predictor[1]

    def _evaluate(self) -> None:
        self.progress(tr("Training on 66% of the labelled lemmas, and testing on the rest…"))
        table = self._learned().evaluate()
        note = tr(
            "Trained on 66% of the lemmas and tested on the rest. The baseline always answers the commonest value."
        )
        exhibit = Exhibit("features", tr("Prediction of features"), note, table, draw=partial(_scores_chart, table))
        self._scores = exhibit, picture(_scores_chart(table))

    def _usage(self) -> Html:
        about = tr("Ranks readings by this corpus. Rarer lemmas count as unattested, and appear if nothing else fits.")
        label = tr("Fewest occurrences of an attested lemma")
        actions = row(
            field("threshold", label, self._threshold, partial(setattr, self, "_threshold"), self._count_lemmas),
            button(tr("Count the lemmas"), self._count_lemmas, primary=not self._lemmas),
            button(tr("Back to the general frequencies"), self._clear, name="clear"),
        )
        if not self._lemmas:
            return _method("", about, actions)
        exhibit = self._lemmas[1]
        applying = button(tr("Apply"), self._apply, primary=True)
        return join(
            actions,
            el("div", self._tables.card(exhibit, hidden=("checked",)), cls="fill"),
            self._tables.saver(lambda: [exhibit], applying),
        )

    def _count_lemmas(self) -> None:
        if not self._threshold.strip().isdecimal():
            raise WorkbenchError(tr("Type a whole number, such as 10."))
        if self._counts is None:
            self.progress(tr("Analysing each word of the corpus…"))
            self._counts = usage.lemma_counts(self._workspace.analyzer(), self._profile())
        threshold = float(self._threshold)
        table = usage.usage_table(self._lexicon, self._counts, threshold)
        self._lemmas = (
            threshold,
            Exhibit("lemma-frequencies", tr("If you apply these"), usage.describe_usage(table), table),
        )

    def _apply(self) -> None:
        if self._counts is not None and self._lemmas:
            self._lexicon.set_usage(self._counts, self._lemmas[0])
            self._recompile(tr("The analyser now ranks readings by this corpus."))

    def _clear(self) -> None:
        self._lexicon.clear_usage()
        self._recompile(tr("The analyser ranks readings by the general frequencies again."))

    def _recompile(self, done: str) -> None:
        self.progress(tr("Compiling the dictionary…"))
        self._workspace.analyzer()
        self._said = message(done, "ok")


def _method(title: Text, about: str, controls: Html) -> Html:
    return card(title, el("p", about, cls="faint"), controls)


def _scores_chart(table: pd.DataFrame) -> "Chart":
    series: dict[str, list[float]] = {
        tr("here"): list(table["F"]),
        tr("majority baseline"): list(table["baseline F"]),
        tr("the paper"): list(table["paper F"]),
    }
    names = [
        tr("{feature} ({count:,})", feature=named(feature), count=count)
        for feature, count in zip(table["feature"], table["lemmas"], strict=True)
    ]
    return charts.base.bar_chart(
        tr("Prediction of features"),
        names,
        series,
        tr("weighted F"),
        "{:.2f}",
        names_title=tr("feature (labelled lemmas)"),
    )


def acquisition_with_encoder(workspace: Workspace) -> AcquisitionBox:
    """The panel, over an encoder that appears when a proposal is opened."""
    encoder = Encoder(workspace, docked=True, on_commit=lambda entry: exhibit.committed(entry))
    box = AcquisitionBox()
    exhibit: Acquisition = Acquisition(workspace, encoder, box)
    box.children = [exhibit, encoder]
    return box
