"""A lexc source for foma, from ``lemma+POS+tag`` to the diacritized word."""

from collections.abc import Iterator
from itertools import chain
from pathlib import Path

from workbench.exchange.selection import Selection, is_definite, write_lines
from workbench.inflection.form import Form
from workbench.inflection.paradigm import SLOTS, Template

_Endings = tuple[tuple[str, str], ...]
#: The article must see a stem's first letter and its marks, so a definite form with a shorter slot is written whole.
_SEEN_BY_ARTICLE = 3


def write_lexc(selection: Selection, path: Path) -> list[Path]:
    """Each stem is a line that continues in a lexicon of endings, which all entries of its shape share.

    Definite forms have their article, and spellings before a pronoun end in ``+pro``. Other clitics are left out.
    """
    endings: dict[_Endings, str] = {}
    stems: dict[tuple[Template, str, bool], Template] = {}
    lines, symbols = [], set()
    for entry, paradigm in selection.paradigms():
        key = paradigm.template, paradigm.pos, min(map(len, paradigm.letters), default=0) < _SEEN_BY_ARTICLE
        if key not in stems:
            stems[key] = _stems(*key, endings)
            symbols.add(f"+{paradigm.pos}")
        for stem, continuation, definite in stems[key].fill(paradigm.letters):
            lines.append(
                f"{entry.lemma}+{paradigm.pos}:{selection.with_article(stem) if definite else stem} {continuation} ;"
            )
    symbols |= {f"+{part}" for group in endings for tags, _ in group for part in tags.split("+") if part}
    head = [*(f"! {line}" for line in selection.credits), "Multichar_Symbols", *sorted(symbols), "", "LEXICON Root"]
    return [write_lines(path, chain(head, lines, _lexicons(endings)))]


def _stems(template: Template, pos: str, short: bool, endings: dict[_Endings, str]) -> Template:
    """A template of stems. Its tags name their continuations, and its variants tell whether they take the article."""
    groups: dict[tuple[str, bool], list[tuple[str, str]]] = {}
    for text, tag, variant in template.forms:
        cut = max(place for place, character in enumerate(SLOTS[0] + text) if character in SLOTS)
        definite = is_definite(pos, tag)
        if not cut or (definite and short):
            cut = len(text)
        tags = (f"+{tag}" if tag else "") + ("+pro" if variant == "pro" else "")
        groups.setdefault((text[:cut], definite), []).append((tags, text[cut:]))
    names = {key: endings.setdefault(tuple(group), f"Endings{len(endings)}") for key, group in groups.items()}
    return Template(tuple(Form(stem, name, "article" if definite else "") for (stem, definite), name in names.items()))


def _lexicons(endings: dict[_Endings, str]) -> Iterator[str]:
    for group, name in endings.items():
        yield f"\nLEXICON {name}"
        yield from (f"{tags or '0'}:{ending or '0'} # ;" for tags, ending in group)
