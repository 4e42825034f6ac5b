"""Every page of every panel speaks one language. Words of the lexicon, glosses, codes and names are no labels."""

import re

import pytest

from workbench import ui
from workbench.ui.html import arabic, el
from workbench.ui.theme import STATIC
from workbench.ui.view import View

TEXT = "ذهب الطلاب إلى المدارس الجديدة، واشتروا زرابيل من زغبان."
#: What is typed into the fields of these names, so that each panel has something to show.
TYPED = {"lemma": "قَلَم", "other": "أَقْلَام", "text": TEXT, "find": "ك ت ب"}
PANELS = [ui.encode, ui.read, ui.survey, ui.coverage, ui.teach, ui.acquire, ui.browse, ui.exchange]
#: A word in small letters that is no part of a code, a path or a command.
ENGLISH = re.compile(r"(?<![\w./`=<-])[A-Z]?[a-z]{3,}(?![\w/`=-]|\.\w)")
NAMES = re.compile(r"`[^`]*`|\b(Alt|Ctrl|Enter|Esc|Excel|Word|Anki|Unitex|Hunspell|Quizlet|Toolbox|Dask|wordfreq)\b")
VOWELLED = re.compile(r"\S*[ً-ِْ]\S*[ً-ِْ]\S*")
ARABIC = re.compile("[ء-ي]{2,}")


def labels(node, *, in_label=False):
    """The texts that are the panel's own. A ``bdi`` holds data, unless it is a piece of a sentence."""
    classes = node.attributes.get("class", "").split()
    if node.tag in ("style", "code", "kbd", "pre") or {"ar", "language"} & set(classes):
        return
    if node.tag == "bdi" and not in_label:
        return
    if node.attributes.get("name") in ("source", "provenance"):  # the sources' own names
        return
    if {"label", "sentences"} & set(classes) and re.search("CSV|CoNLL-U", node.text) and ARABIC.search(node.text):
        return  # it names the columns of a file
    yield from filter(None, map(node.attributes.get, ("placeholder", "aria-label", "alt")))
    if node.tag == "button" and "link" not in classes and not in_label:
        yield node.attributes.get("title", "")
    for child in node.children if node.tag != "textarea" else ():
        if isinstance(child, str):
            yield child
        else:
            yield from labels(child, in_label=in_label or bool({"label", "sentences"} & set(classes)))


def strays(user):
    """The labels of a page that are in the other language."""
    if user.view.language == "ar":
        return {text for text in labels(user.page) if ENGLISH.search(NAMES.sub("", text))}
    # A vowelled word is shown for its own sake, and an English sentence may quote any.
    found = {text for text in labels(user.page) if ARABIC.search(VOWELLED.sub("", text))}
    return {text for text in found if " · " in text or not ENGLISH.search(text)}


def pages(user, taken=()):
    """Go to each tab, and to each tab inside it."""
    for name in TYPED.keys() & {node.attributes.get("name") for node in user.page.walk()}:
        if "data-input" in user.named(name)[0].attributes and not user.value(name):
            user.type(name, TYPED[name])
    yield
    for name in dict.fromkeys(tab.children[0].attributes["name"] for tab in user.page.find("tab")):
        for place in range(0 if name in taken else len(user.named(name))):
            if place < len(user.named(name)):
                user.view.act([{"id": int(user.named(name)[place].attributes["data-change"])}])
                yield from pages(user, (*taken, name))
        taken = (*taken, name)


@pytest.mark.parametrize("panel", PANELS, ids=lambda panel: panel.__name__)
def test_every_page_is_in_one_language(panel, ws, drive):
    widget = panel(ws)
    user, found = drive(widget if isinstance(widget, View) else widget.children[0]), {}
    for _ in pages(user):
        for language, direction in ("ar", "rtl"), ("en", "ltr"):
            user.view.language = language
            assert user.page.find("prim")[0].attributes["dir"] == direction and user.page.find("language")
            assert language == "ar" or "The workbench itself failed" not in user.text
            found |= dict.fromkeys(strays(user), language)
    assert not found, "\n".join(f"{language}: {text[:150]}" for text, language in found.items())


def test_a_stray_label_is_found(drive):
    class Mixed(View):
        def render(self):
            return el("p", el("b", "Save"), el("b", "احفظ"), arabic("قلم"))

    user = drive(Mixed())
    assert strays(user) == {"احفظ"}
    user.view.language = "ar"
    assert strays(user) == {"Save"}


def test_no_style_sheet_needs_light_dark():
    """A browser without it would drop every rule that uses the colour, borders included."""
    assert [path.name for path in STATIC.glob("*.css") if "light-dark(" in path.read_text(encoding="utf-8")] == []
