"""Saved coverage runs, and what has changed since one of them."""

import hashlib
from datetime import datetime
from itertools import count
from math import isnan, nan
from pathlib import Path
from typing import NamedTuple

import pandas as pd

from workbench.corpus.texts import file_stem
from workbench.coverage.evaluation import Coverage
from workbench.errors import FileError, Problem
from workbench.files.table import read_table, write_table
from workbench.language import tr

_FOLDER = "coverage-runs"
_COLUMNS = ("kind", "name", "value")


class Comparison(NamedTuple):
    """``words`` lists those gained and lost. It is empty unless both runs are of the same text."""

    measures: pd.DataFrame
    words: pd.DataFrame
    same_text: bool


def save_run(coverage: Coverage, reports: Path) -> Path:
    """Write the figures and the unknown words to a new file in reports/coverage-runs/."""
    stem = f"{datetime.now():%Y-%m-%d-%H%M%S}-{file_stem(coverage.name)}"
    paths = (reports / _FOLDER / (f"{stem}-{n}.csv" if n > 1 else f"{stem}.csv") for n in count(1))
    path = next(path for path in paths if not path.exists())
    rows: list[tuple[str, str, object]] = [("text", coverage.name, _digest(coverage))]
    rows += [("measure", name, f"{value:.10g}") for name, value in _measures(coverage).items() if not isnan(value)]
    rows += [("unknown", word, coverage.profile.counts[word]) for word in sorted(_unknown(coverage))]
    write_table(path, _COLUMNS, (dict(zip(_COLUMNS, row, strict=True)) for row in rows))
    return path


def saved_runs(reports: Path) -> list[Path]:
    """The saved runs, the latest first."""
    return sorted((reports / _FOLDER).glob("*.csv"), key=lambda path: path.stem, reverse=True)


def compare(coverage: Coverage, run: Path) -> Comparison:
    """The figures of a saved run beside the present ones. Shares are in percent."""
    table = read_table(run, _COLUMNS)
    if table.problems:
        raise FileError(table.problems[0].text + ".")
    earlier = {}
    for row in table.rows:
        if row["kind"] == "measure":
            try:
                earlier[row["name"]] = float(row["value"])
            except ValueError:
                raise FileError(
                    Problem(
                        run,
                        row.line,
                        tr("“{value}” is not a number. Mend it, or save a new run.", value=row["value"][:30]),
                    ).text
                ) from None
    rows = [
        (name, earlier.get(name, nan), now, round(now - earlier.get(name, nan), 6))
        for name, now in _measures(coverage).items()
    ]
    same_text = _digest(coverage) in {row["value"] for row in table.rows if row["kind"] == "text"}
    then, unknown, counts = (
        {row["name"] for row in table.rows if row["kind"] == "unknown"},
        _unknown(coverage),
        coverage.profile.counts,
    )
    changed = sorted((then ^ unknown) & counts.keys() if same_text else (), key=lambda word: (-counts[word], word))
    words = [(word, counts[word], "lost" if word in unknown else "gained") for word in changed]
    return Comparison(
        pd.DataFrame(rows, columns=["measure", "earlier", "now", "change"]),
        pd.DataFrame(words, columns=["word", "occurrences", "change"]),
        same_text,
    )


def _measures(coverage: Coverage) -> dict[str, float]:
    summary, ambiguity = coverage.summary(), coverage.ambiguity()
    measures = {"words in the text": float(coverage.profile.total)}
    measures |= {
        f"{name} covered (%)": 100 * share for name, share in zip(summary.measure, summary.coverage, strict=True)
    }
    measures |= dict(zip(ambiguity.measure, ambiguity["by occurrence"], strict=True))
    measures["broken among plurals (%)"] = 100 * coverage.plurals()["share of plurals"][0]
    measures["words with clitics (%)"] = 100 * coverage.clitics()["share of words"][0]
    return measures


def _unknown(coverage: Coverage) -> set[str]:
    words = coverage.words()
    return set(words.word[words.analyses == 0])


def _digest(coverage: Coverage) -> str:
    words = "\n".join(f"{word} {count}" for word, count in sorted(coverage.profile.counts.items()))
    return "sha256:" + hashlib.sha256(words.encode()).hexdigest()
