"""Looks at the ink that matplotlib draws. .ci/run runs this file under matplotlib 3.10 too."""

import numpy as np
import pytest
from scipy import ndimage

from workbench.ui.charts.arabic import label
from workbench.ui.charts.base import chart

pytestmark = pytest.mark.filterwarnings("error::UserWarning")


def blots(text):
    """The box (rows, columns) of each separate piece of ink, from left to right."""
    with chart("", 12, 3) as (figure, axes):
        axes.remove()
        figure.text(0.05, 0.45, label(text), size=72)
    figure.canvas.draw()
    ink = np.asarray(figure.canvas.buffer_rgba())[:, :, 0] < 160
    return sorted(ndimage.find_objects(ndimage.label(ink, np.ones((3, 3)))[0]), key=lambda box: middle(box[1]))


def middle(span):
    return (span.start + span.stop) / 2


def size(span):
    return span.stop - span.start


def is_alef(box):
    return size(box[0]) > 3 * size(box[1])


def test_letters_join():
    assert len(blots("سلم")) == 1
    assert len(blots("س ل م")) == 3


@pytest.mark.parametrize(("text", "alefs"), [("اسم", [False, True]), ("سر ا", [True, False])])
def test_words_and_phrases_run_from_right_to_left(text, alefs):
    assert [is_alef(box) for box in blots(text)] == alefs


@pytest.mark.parametrize(("word", "place"), [("دَرس", 2), ("درَس", 1), ("درسَ", 0)])
def test_a_vowel_stands_over_its_own_letter(word, place):
    mark, *letters = sorted(blots(word), key=lambda box: box[0].stop)
    letters.sort(key=lambda box: middle(box[1]))
    assert len(letters) == 3
    rows, columns = letters[place]
    assert mark[0].stop <= rows.start
    assert columns.start < middle(mark[1]) < columns.stop + 5


def test_kasra_stands_under_its_letter():
    letter, mark = sorted(blots("دِ"), key=lambda box: box[0].start)
    assert mark[0].start >= letter[0].stop


def test_shadda_and_vowel_are_stacked_and_leave_the_word_joined():
    *marks, word = sorted(blots("سدَّ"), key=lambda box: box[0].stop)
    assert len(marks) == 2
    assert abs(middle(marks[0][1]) - middle(marks[1][1])) < 12
    assert size(word[1]) == pytest.approx(size(blots("سد")[0][1]), abs=2)
    assert len(blots("سُلَّم")) == 4


def test_a_mixed_label_keeps_the_order_of_its_parts():
    # Left to itself, the bidirectional algorithm would put the number, and then the second word, on the left.
    assert [is_alef(box) for box in blots("ا 0")] == [True, False]
    assert [is_alef(box) for box in blots("ا - سر")] == [True, False, False]
    assert [is_alef(box) for box in blots("o اسم o")] == [False, False, True, False]


def test_dollars_are_drawn_and_start_no_formula():
    assert len(blots("$o$")) == 3
    assert len(blots("$ سلم $")) == 3
    assert len(blots(r"\$o$")) == 4
    assert blots(r"$\frac$")


def test_direction_marks_in_users_text_change_nothing():
    assert blots("\u202eاسم\u2069") == blots("اسم")
