"""The tables and charts of a coverage run. The widget, the command and the report share them."""

import pandas as pd

from workbench.acquisition.queueing import LIKELY
from workbench.corpus.unknown import MISPRINT
from workbench.coverage.evaluation import AMBIGUITY, Coverage
from workbench.coverage.recall import Recall
from workbench.coverage.runs import Comparison
from workbench.ui.charts.base import Chart, bar_chart
from workbench.ui.panel import Panel

_IN_CHART = 12


def in_percent(table: pd.DataFrame) -> pd.DataFrame:
    """A table with its shares as percentages."""
    shares = [column for column in table.columns if column.startswith(("share", "coverage"))]
    return table.assign(**{c: (100 * table[c]).round(2) for c in shares}).rename(
        columns={c: f"{c} (%)" for c in shares}
    )


def _bars(title: str, table: pd.DataFrame, column: str) -> Chart:
    return bar_chart(title, list(table.iloc[:, 0]), {column: list(100 * table[column])}, "percent", "{:.1f}")


def figure_panels(coverage: Coverage) -> list[Panel]:
    """Everything but the unknown words."""
    summary, plurals = coverage.summary(), coverage.plurals()
    counted = (
        f"{AMBIGUITY} Unknown words count under their guessed lemmas; a class is covered if none of these is in it."
    )
    paper = (
        "The broken-plural paper found 69% and 73% of the plurals of two texts broken, and 64% of them with clitics."
    )
    others = "The other rows are Table 4 of Attia and colleagues, on other texts. Ours ignores case, state and mood."
    return [
        Panel(
            "coverage",
            "Coverage",
            counted,
            in_percent(summary),
            draw=lambda: _bars(f"Coverage of {coverage.name}", summary, "coverage"),
        ),
        Panel(
            "coverage-plurals",
            "Plurals",
            paper,
            in_percent(plurals),
            draw=lambda: _bars("Kinds of plural", plurals.head(3), "share of plurals"),
        ),
        Panel("coverage-ambiguity", "Ambiguity", "Averages over the covered words.", coverage.ambiguity()),
        Panel(
            "coverage-clitics",
            "Clitics",
            "A word with several clitics counts under each.",
            in_percent(coverage.clitics()),
        ),
        Panel(
            "coverage-diacritics",
            "Diacritics and spelling",
            "Full diacritics may lack one mark, such as the ending.",
            in_percent(coverage.spelling()),
        ),
        Panel("coverage-published", "Beside AraComLex and SAMA", others, in_percent(coverage.beside_published())),
    ]


def unknown_panel(coverage: Coverage, least_score: float = LIKELY) -> Panel:
    """The queue of missing lemmas."""
    table, title = coverage.unknown(least_score), "Unknown words"
    top = table[table["kind"] != MISPRINT].sort_values("occurrences", ascending=False, kind="stable")[:_IN_CHART]
    note = (
        "New words, then names, then misprints. The score is the probability of the kind; vowels and codes are guesses."
    )

    def draw() -> Chart:
        return bar_chart(
            "The commonest missing lemmas",
            [lemma[:30] for lemma in top.lemma],
            {"occurrences": list(top.occurrences)},
            "occurrences",
        )

    return Panel("coverage-unknown", title, note, in_percent(table), draw=draw if len(top) else None)


def coverage_panels(coverage: Coverage) -> list[Panel]:
    """All that is known about a text."""
    return [*figure_panels(coverage), unknown_panel(coverage)]


def recall_panels(recall: Recall) -> list[Panel]:
    """The figures against gold readings, and the misses."""
    note = "An occurrence is covered if any reading has the gold lemma and tag; a lemma, if all its occurrences are."
    return [
        Panel(
            "recall",
            "Recall",
            f"{note} The paper covered 73% of its broken plurals, and 77% of their lemmas.",
            in_percent(recall.table),
        ),
        Panel("recall-misses", "Missed readings", "", recall.misses),
    ]


def comparison_panels(comparison: Comparison) -> list[Panel]:
    """What has changed since a saved run."""
    note = "" if comparison.same_text else "The earlier run was of another text, so a change may be the text's."
    panels = [Panel("coverage-change", "Since the earlier run", note, comparison.measures)]
    return panels + [Panel("coverage-change-words", "Words gained and lost", "", comparison.words)] * (
        len(comparison.words) > 0
    )
