"""The tables and charts of a coverage run. The widget, the command and the report share them."""

from typing import TYPE_CHECKING

import pandas as pd

from workbench.acquisition.queueing import LIKELY
from workbench.corpus.unknown import MISPRINT
from workbench.coverage.evaluation import Coverage
from workbench.coverage.recall import Recall
from workbench.coverage.runs import Comparison
from workbench.language import tr
from workbench.ui import charts
from workbench.ui.charts.tables import running
from workbench.ui.charts.vocabulary import named
from workbench.ui.exhibit import Exhibit
from workbench.ui.table import Formats

if TYPE_CHECKING:
    from workbench.ui.charts.base import Chart

_IN_CHART = 12
_COUNTED = tr(
    "A word is covered if it has any reading. The context is not used: each word counts once, under its likeliest "
    "reading. Unknown words count under their guessed lemmas; a class is covered if none of these is in it."
)
_PAPERS_PLURALS = tr(
    "The broken-plural paper found 69% and 73% of the plurals of two texts broken, and 64% of them with clitics."
)
_OTHER_LEXICONS = tr(
    "The other rows are Table 4 of Attia and colleagues, on other texts. Ours ignores case, state and mood."
)


def in_percent(table: pd.DataFrame) -> pd.DataFrame:
    """A table with its shares as percentages."""
    shares = [column for column in table.columns if column.startswith(("share", "coverage"))]
    percentages = table.assign(**{column: (100 * table[column]).round(2) for column in shares})
    return percentages.rename(columns={column: f"{column} (%)" for column in shares})


def _shares(title: str, table: pd.DataFrame, share: str, count: str) -> "Chart":
    """Bars of the shares in one column, each with its count. The first column names them."""
    names_title = str(table.columns[0])
    return charts.base.bar_chart(
        title,
        list(map(named, table[names_title])),
        {share: list(100 * table[share])},
        named(f"{share} (%)"),
        "{:.1f}%",
        names_title=named(names_title),
        counts={share: list(table[count])},
    )


def figure_exhibits(coverage: Coverage) -> list[Exhibit]:
    """Everything but the unknown words."""
    summary, plurals = coverage.summary(), coverage.plurals()
    covered = tr("Coverage of {name} ({count:,} words)", name=coverage.name, count=coverage.profile.total)
    kinds = tr("Kinds of plural ({count:,} occurrences)", count=plurals["occurrences"][:3].sum())
    return [
        Exhibit(
            "coverage",
            tr("Coverage"),
            _COUNTED,
            in_percent(summary),
            draw=lambda: _shares(covered, summary, "coverage", "covered"),
        ),
        Exhibit(
            "coverage-plurals",
            tr("Plurals"),
            _PAPERS_PLURALS,
            in_percent(plurals),
            draw=lambda: _shares(kinds, plurals[:3], "share of plurals", "occurrences"),
        ),
        Exhibit("coverage-ambiguity", tr("Ambiguity"), tr("Averages over the covered words."), coverage.ambiguity()),
        Exhibit(
            "coverage-clitics",
            tr("Clitics"),
            tr("A word with several clitics counts under each."),
            in_percent(coverage.clitics()),
        ),
        Exhibit(
            "coverage-diacritics",
            tr("Diacritics and spelling"),
            tr("Full diacritics may lack one mark, such as the ending."),
            in_percent(coverage.spelling()),
        ),
        Exhibit(
            "coverage-published",
            tr("Beside AraComLex and SAMA"),
            _OTHER_LEXICONS,
            in_percent(coverage.beside_published()),
        ),
    ]


def unknown_exhibit(coverage: Coverage, least_score: float = LIKELY) -> Exhibit:
    """The queue of missing lemmas."""
    table = coverage.unknown(least_score)
    missing = table[table["kind"] != MISPRINT]
    top = missing.sort_values("occurrences", ascending=False, kind="stable")[:_IN_CHART]
    note = tr(
        "New words, then names, then misprints. The score is the probability of the kind; vowels and codes are guesses."
    )

    def draw() -> "Chart":
        title = tr("The commonest missing lemmas ({count:,} in all)", count=len(missing))
        lemmas, series = [lemma[:30] for lemma in top.lemma], {"occurrences": list(top.occurrences)}
        return charts.base.bar_chart(title, lemmas, series, named("occurrences"), names_title=named("lemma"))

    return Exhibit("coverage-unknown", tr("Unknown words"), note, in_percent(table), draw=draw if len(top) else None)


def terms_exhibit(coverage: Coverage) -> Exhibit:
    """The terms of several words that recur."""
    note = tr(
        "Nouns that recur with the same possessor or adjective. They are proposals, and their vowels are guesses."
    )
    formats: Formats = {"words": running, "score": "{:.0%}"}
    headings = {"score": tr("together"), "words": tr("as written")}
    return Exhibit("coverage-terms", tr("Terms that recur"), note, coverage.terms(), formats=formats, headings=headings)


def coverage_exhibits(coverage: Coverage) -> list[Exhibit]:
    """All that is known about a text."""
    return [*figure_exhibits(coverage), unknown_exhibit(coverage), terms_exhibit(coverage)]


def recall_exhibits(recall: Recall) -> list[Exhibit]:
    """The figures against gold readings, and the misses."""
    note = tr(
        "An occurrence is covered if any reading has the gold lemma and tag; a lemma, if all its occurrences are. "
        "The paper covered 73% of its broken plurals, and 77% of their lemmas."
    )
    return [
        Exhibit("recall", tr("Recall"), note, in_percent(recall.table)),
        Exhibit("recall-misses", tr("Missed readings"), "", recall.misses),
    ]


def comparison_exhibits(comparison: Comparison) -> list[Exhibit]:
    """What has changed since a saved run."""
    note = "" if comparison.same_text else tr("The earlier run was of another text, so a change may be the text's.")
    exhibits = [Exhibit("coverage-change", tr("Since the earlier run"), note, comparison.measures)]
    if len(comparison.words):
        exhibits.append(Exhibit("coverage-change-words", tr("Words gained and lost"), "", comparison.words))
    return exhibits
