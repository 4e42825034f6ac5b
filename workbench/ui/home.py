"""The app's ways from page to page: its home page, and the bar over every other."""

from pathlib import Path
from urllib.parse import quote

from workbench.files.notebooks import outdated_notebooks, summary
from workbench.language import Label, Text, direction, is_arabic, language, tr
from workbench.ui.html import Html, el, join, message
from workbench.ui.theme import language_switch, page, script, stylesheet

_NAME = tr("PRIM workbench")


def home_page(folder: Path) -> str:
    """A card for each notebook of a folder, which opens it as a page."""
    outdated = outdated_notebooks(folder)
    body = join(
        el("header", el("h1", _NAME), language_switch()),
        el("nav", (_card(path, path.name in outdated) for path in _notebooks(folder)), cls="pages"),
        el("script", Html(script("language") + script("home"))),
    )
    return page(_NAME, body, stylesheet("home"))


def bar(folder: Path, base: str, current: str) -> Html:
    """Links to the home page at the address ``base``, and to each notebook. ``current`` is the one that is open."""
    links = (
        el("a", _title(path), href=base + _address(path), aria_current="page" if path.name == current else None)
        for path in _notebooks(folder)
    )
    return el(
        "nav",
        el("style", Html(stylesheet() + stylesheet("app"))),
        el("a", _NAME, href=base, cls="prim-home"),
        links,
        cls="prim prim-bar",
        dir=direction(),
        lang=language(),
    )


def _notebooks(folder: Path) -> list[Path]:
    return sorted(path for path in folder.glob("*.ipynb") if not path.name.startswith("."))


def _address(path: Path) -> str:
    return f"voila/render/{quote(path.name)}"


def _title(path: Path) -> Text:
    english, _, arabic = summary(path).title.partition(" · ")
    return Label(english, arabic)


def _card(path: Path, outdated: bool) -> Html:
    paragraphs = summary(path).paragraphs
    texts = [text for text in paragraphs if _in_arabic(text) == is_arabic()] or paragraphs
    newer = tr(
        "This page has a new version. Yours has changes, so it was kept. Rename {path} and restart to have both.",
        path=path.name,
    )
    return el(
        "a",
        el("h3", _title(path)),
        (el("p", text, dir="auto", cls="faint") for text in texts),
        message(newer) if outdated else None,
        cls="card",
        href=_address(path),
    )


def _in_arabic(text: str) -> bool:
    return not next(filter(str.isalpha, text), "").isascii()
