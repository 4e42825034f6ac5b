"""The report: statistics, and the coverage of a text, as one page with its tables and charts beside it."""

from collections.abc import Sequence
from datetime import date
from pathlib import Path

from workbench.coverage.evaluation import Coverage
from workbench.files.atomic import write_atomically
from workbench.files.progress import progress
from workbench.language import tr
from workbench.lexicon.sources import sources_of
from workbench.statistics.census import LIVE
from workbench.statistics.summary import Statistics
from workbench.ui.charts.saving import save_results
from workbench.ui.charts.tables import first_rows
from workbench.ui.coverage.exhibits import coverage_exhibits
from workbench.ui.exhibit import Exhibit
from workbench.ui.html import Html, card, code, el, image, join, message
from workbench.ui.statistics.views import VIEWS
from workbench.ui.theme import page
from workbench.workspace import Workspace

_TITLE = tr("The lexicon in figures")
_THE_PAPER = tr(
    "“The paper” is Neme and Laporte's study of the broken plural (2013). “Model” under “checked” means that a "
    "language model has read the entry, and no lexicographer."
)
_ROWS_SHOWN = 40
_STYLES = ".page{max-width:70em;margin:auto}.page .card{margin-block:1em}.page img{max-width:min(100%,52em)}"


def write_report(workspace: Workspace, folder: Path, texts: Sequence[Path] = (), scope: str = LIVE) -> Path:
    """Write ``report.html``, in the current language, and return its path. The page needs no other file."""
    lexicon = workspace.lexicon
    covered = coverage_exhibits(Coverage(lexicon, workspace.analyzer(), list(texts))) if texts else []
    statistics = Statistics(lexicon).filtered(scope=scope)
    exhibits = [exhibit for view in VIEWS.values() for exhibit in view(statistics)] + covered
    sources = sources_of(entry.provenance for entry in lexicon).values()
    credits = (el("li", el("bdi", f"{source.credit} ({source.licence})")) for source in sources)
    body = join(
        el("h1", _TITLE),
        el("p", statistics.counted(), " ", tr("Made on {day}.", day=f"{date.today():%Y/%m/%d}")),
        el("p", _THE_PAPER, cls="faint"),
        el("ul", (el("li", el("a", exhibit.title, href=f"#{exhibit.name}")) for exhibit in exhibits)),
        (_section(exhibit, folder) for exhibit in progress(exhibits, tr("Drawing"))),
        card(tr("Sources"), el("ul", credits)),
    )
    write_atomically(folder / "report.html", page(_TITLE, body, _STYLES).encode())
    return folder / "report.html"


def _section(exhibit: Exhibit, folder: Path) -> Html:
    if exhibit.table.empty:
        why = exhibit.table.attrs.get("why", tr("Nothing to show."))
        return el("div", card(exhibit.title, message(why)), id=exhibit.name)
    table, *charts = save_results([exhibit], folder)
    rest = len(exhibit.table) - _ROWS_SHOWN
    content = card(
        exhibit.title,
        el("p", exhibit.note, cls="faint"),
        (image(chart.read_bytes(), exhibit.title) for chart in charts[:1]),
        first_rows(exhibit, _ROWS_SHOWN),
        el(
            "p",
            tr("The other rows ({count:,}) are in ", count=rest) if rest > 0 else tr("Also in "),
            el("a", code(table.name), href=table.name),
            ((" · ", el("a", code(chart.name), href=chart.name)) for chart in charts),
            cls="faint",
        ),
    )
    return el("div", content, id=exhibit.name)
