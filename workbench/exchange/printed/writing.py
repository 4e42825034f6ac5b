"""Fills in the dictionary's page."""

import base64
from itertools import groupby
from pathlib import Path

import fontpkg
from jinja2 import Environment, FileSystemLoader

from workbench.building.scheme_setting import chosen_scheme
from workbench.exchange.printed.articles import english_index, sections
from workbench.exchange.selection import Selection
from workbench.files.atomic import write_atomically
from workbench.lexicon.senses import vowelled_prepositions

_HERE = Path(__file__).parent


def write_html(selection: Selection, path: Path) -> list[Path]:
    """One file that holds its font, and prints in two columns from a browser."""
    found = sections([entry for entry, _ in selection.paradigms()], selection.taxonomy)
    articles = [each for section in found for article in section.articles for each in (article, *article.phrases)]
    scheme = chosen_scheme(selection.taxonomy)
    environment = Environment(loader=FileSystemLoader(_HERE), autoescape=True, trim_blocks=True, lstrip_blocks=True)
    page = environment.get_template("dictionary.html.j2").generate(
        credits=selection.credits,
        fonts={weight: _embedded(weight) for weight in (400, 700)},
        letters=[(letter, list(group)) for letter, group in groupby(found, lambda section: section.order[:1])],
        count=len(articles),
        index=english_index(articles),
        anchors={id(article): f"e{number}" for number, article in enumerate(articles, 1)},
        identity=id,
        romanized=scheme.headword if scheme else None,
        prepositions=vowelled_prepositions(),
    )
    write_atomically(path, "".join(page).encode(errors="replace"))
    return [path]


def _embedded(weight: int) -> str:
    return base64.b64encode(Path(fontpkg.path("Amiri", weight)).read_bytes()).decode()
