"""The app's home page: what each notebook of the workspace is for."""

from pathlib import Path
from urllib.parse import quote

from workbench.files.notebooks import outdated_notebooks, summary
from workbench.inflection.tags import Label
from workbench.language import tr
from workbench.ui.html import Html, arabic, el, join, message, prose
from workbench.ui.theme import page, stylesheet


def home_page(folder: Path) -> str:
    """A card for each notebook of a folder, which opens it as a page."""
    notebooks = sorted(path for path in folder.glob("*.ipynb") if not path.name.startswith("."))
    outdated = outdated_notebooks(folder)
    body = join(
        el("h1", tr("PRIM workbench"), dir="rtl"),
        el("nav", (_card(path, path.name in outdated) for path in notebooks), cls="pages", dir="rtl"),
    )
    return page("PRIM workbench", body, stylesheet("home"))


def _card(path: Path, outdated: bool) -> Html:
    title, paragraphs = summary(path)
    english, _, name = title.partition(" · ")
    texts = sorted(paragraphs, key=_is_arabic, reverse=True)
    newer = tr(
        "This page has a new version. Yours has changes, so it was kept. Rename {path} and restart to have both.",
        path=path.name,
    )
    return el(
        "a",
        el("h3", Label(english, name) if name else el("bdi", title)),
        (el("p", arabic(text)) if _is_arabic(text) else el("p", prose(text), dir="ltr", cls="faint") for text in texts),
        message(newer) if outdated else None,
        cls="card",
        href=f"voila/render/{quote(path.name)}",
    )


def _is_arabic(text: str) -> bool:
    return not next(filter(str.isalpha, text), "").isascii()
