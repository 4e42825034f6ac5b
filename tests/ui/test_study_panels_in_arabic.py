"""In Arabic, the lessons, the statistics, coverage and acquisition have no English outside codes and users' text."""

import re

import pytest

from workbench import ui
from workbench.corpus.profile import profile_corpus
from workbench.language import speaking
from workbench.teaching.lessons import lessons
from workbench.ui.statistics.state import EDITS
from workbench.ui.statistics.views import VIEWS

TEXT = "قال برونسفيك إن المدرسسة زرعت الزَّنْبَقَ والزنابق عند باب الحديقة، ثم فتحت باب الحديقة للمعلمين."
#: A code is as the class tables write it, a source has its own name, and the switch speaks the other language.
ISOLATED = {"bdi", "code", "textarea", "option"}


def english(node):
    if isinstance(node, str):
        return re.findall("[A-Za-z]{2,}", node)
    if node.tag in ISOLATED or "language" in node.attributes.get("class", ""):
        return []
    return [word for child in node.children for word in english(child)]


def untranslated(node):
    """A category that has no Arabic would be shown as a symbol."""
    symbols = (part.text for part in node.walk() if part.tag in ("code", "th"))
    return [text for text in symbols if re.fullmatch("[a-z][a-z _]{5,}", text)]


@pytest.fixture
def in_arabic(drive):
    def check(view):
        view.language = "ar"
        page = drive(view).page
        assert english(page) + untranslated(page) + page.find("error") == []

    return check


def test_the_lessons(ws, in_arabic):
    panel = ui.teach(ws)
    for panel.lesson in lessons(ws.taxonomy):
        in_arabic(panel)


def test_the_statistics(ws, in_arabic):
    survey = ui.survey(ws)
    for survey.view in *VIEWS, EDITS:
        in_arabic(survey.children[0])


def test_coverage(ws, in_arabic):
    box = ui.coverage(ws)
    box.text = TEXT
    for box.kind in "word", "name", "misprint":
        in_arabic(box.children[0])
    for box.page in "terms", "figures", "concordance", "runs", "gold":
        in_arabic(box.children[0])


def test_acquisition(ws, in_arabic):
    box = ui.acquire(ws)
    box.profile = profile_corpus(TEXT)
    for box.page in "entries", "features", "usage", "review":
        in_arabic(box.children[0])


@pytest.mark.parametrize("view", ["Table 1", "Singular × plural", "Tree of classes", "Class sizes"])
def test_a_chart_has_its_count_an_axis_title_and_a_colour_key_and_is_read_from_the_right(core_ws, view):
    with speaking("ar"):
        chart = VIEWS[view](core_ws.statistics())[0].draw()
    axes = chart.axes[0]
    assert re.search(r"\(المداخل: [\d,]+\)", axes.get_title("right"))
    assert re.search("[ء-ي]", axes.get_ylabel())
    assert axes.get_legend() or len(chart.axes) == 2
    assert axes.xaxis_inverted()
