"""Adds the supplement of rare words to the lexicon, or takes it out."""

from workbench.language import tr
from workbench.lexicon.store import Lexicon
from workbench.ui.browser.controls import Announce
from workbench.ui.controls import button
from workbench.ui.html import Html, el, sentences


def supplement_view(lexicon: Lexicon, announce: Announce) -> Html:
    """What the supplement is, and the button for it. The panel shows the progress of building it."""
    wanted = not lexicon.has_supplement

    def switch() -> None:
        before = len(lexicon)
        lexicon.set_supplement(wanted)
        count = abs(len(lexicon) - before)
        announce(tr("Added: {count:,}", count=count) if wanted else tr("Taken out: {count:,}", count=count))

    about = tr(
        "Open dictionaries list thousands of rare words that nobody has read for this lexicon. They help with old "
        "texts, and some of them are wrong. Each is marked as rare and unread, and keeps its dictionary's licence."
    )
    effect = tr("Adding them takes a minute or two.") if wanted else tr("Your corrections of them stay.")
    label = tr("Add the rare words") if wanted else tr("Take out the rare words")
    return el(
        "aside",
        el("h3", tr("Rare words")),
        (el("p", sentences(text)) for text in (about, effect)),
        button(label, switch, name="supplement"),
        cls="supplement",
    )
