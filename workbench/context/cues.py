"""What one word of a sentence makes likely of another, without being linked to it: classes/sentence_cues.csv."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from workbench.context.conditions import places
from workbench.files.table import Row
from workbench.inflection.tables import label
from workbench.language import Label

#: Where a cue's sign stands, seen from the word that it bears on.
PLACES = ("previous", "before-previous", "next", "earlier", "later", "anywhere")
#: The columns that hold conditions: on the sign, on the word after the sign, and on the word that is weighed.
COLUMNS = ("sign", "then", "word")
NUMBER = r"-?\d+(\.\d+)?"
#: A cue of the whole sentence that adds this much may bring back a reading that was far behind.
_STRONG = 2.0


class Cue(NamedTuple):
    """``weight`` is added to the log frequency of a reading, which also gets the trait that the cue ``gives``."""

    name: str
    weight: float
    gives: str
    label: Label


class Cues:
    """Sets of cues are the bits of a number."""

    def __init__(self, rows: Sequence[Row], weights: Sequence[float]) -> None:
        weighted = zip(rows, weights, strict=True)
        self.all = [Cue(row["cue"], weight, row.get("gives", ""), label(row)) for row, weight in weighted]
        self._at = {
            where: sum(1 << place for place, row in enumerate(rows) if row["where"] == where) for where in PLACES
        }
        self._always = sum(1 << place for place, row in enumerate(rows) if not row["where"])
        self.strong = sum(1 << place for place, cue in enumerate(self.all) if cue.weight >= _STRONG)
        self.strong &= self._at["earlier"] | self._at["later"] | self._at["anywhere"]
        self.effect = cache(self._effect)

    def _effect(self, cues: int) -> tuple[float, list[str]]:
        """What some cues add to a reading's score, and the traits that they give it."""
        found = [self.all[place] for place in places(cues)]
        return sum([cue.weight for cue in found]), [cue.gives for cue in found if cue.gives]

    def active(self, signs: Sequence[int], breaks: Sequence[bool]) -> list[int]:
        """The cues that bear on each word, from those of which each word is the sign. No word is its own sign.

        An "earlier" or a "later" sign does not count beyond a word that ``breaks`` the sentence, such as a colon.
        """
        at = self._at
        found = [self._always] * len(signs)
        for place, own in enumerate(signs[:-2], 2):
            found[place] |= own & at["before-previous"]
        forwards, anywhere = range(len(signs)), at["anywhere"]
        for order, far, near in (forwards, at["earlier"], at["previous"]), (forwards[::-1], at["later"], at["next"]):
            seen = last = 0
            for place in order:
                found[place] |= seen | last
                if breaks[place]:
                    seen &= anywhere
                seen, last = seen | signs[place] & (far | anywhere), signs[place] & near
        return found
