"""What the checker says of a phrase."""

from typing import TYPE_CHECKING, NamedTuple

from workbench.context.grammar import Link, Rule
from workbench.dictionary.analysis import Analysis
from workbench.language import Label
from workbench.teaching.agreement.forms import Word

if TYPE_CHECKING:
    import pandas as pd

#: From the worst to the best.
VERDICTS = ("no", "depends", "unknown", "yes")


class Check(NamedTuple):
    """Two words that must agree, or of which one governs the other, by their places.

    ``rules`` are those that decide the ``verdict``.
    """

    head: int
    word: int
    link: Link
    verdict: str
    rules: tuple[Rule, ...]


class Agreement(NamedTuple):
    """``verdict`` is "yes", "no", "depends" (on what is meant) or "unknown" (the grammar cannot tell)."""

    verdict: str
    words: tuple[Word, ...]
    checks: tuple[Check, ...]
    #: For each word, its part in the phrase and the place of its head, or -1.
    parts: tuple[tuple[Link | None, int], ...]
    #: Why there is no plain yes or no.
    doubt: Label | None = None
    #: The same letters read another way, with another verdict.
    rival: "Agreement | None" = None
    #: A phrase that shows the noun to be an exception, if that is the rule at work.
    example: str = ""
    #: The phrase with its mistakes corrected; "" if it has none, or if no form of its words mends them.
    correction: str = ""

    @property
    def own_verdict(self) -> str:
        """The verdict on this reading of the phrase, leaving the ``rival`` aside."""
        return "no" if any(check.verdict == "no" for check in self.checks) else self.verdict

    @property
    def rules(self) -> tuple[Rule, ...]:
        """The rules behind the verdict: those broken, else those in doubt, else those kept."""
        worst = min((check.verdict for check in self.checks), key=VERDICTS.index, default="")
        found = (rule for check in self.checks if check.verdict == worst for rule in check.rules)
        return tuple({rule.label: rule for rule in found}.values())

    @property
    def noun(self) -> Analysis | None:
        """The reading that the first pair of words agrees with."""
        return self._pair()[0]

    @property
    def other(self) -> Analysis | None:
        """The reading that agrees with ``noun``."""
        return self._pair()[1]

    @property
    def human(self) -> str:
        """What the lexicon says of ``noun``: "yes", "no" or ""."""
        return self.noun.entry.human if self.noun else ""

    def _pair(self) -> tuple[Analysis | None, Analysis | None]:
        if not self.checks:
            return None, None
        check = self.checks[0]
        head, word = self.words[check.head].reading, self.words[check.word].reading
        return (word, head) if check.link.name in ("subject", "pointed-at", "counted") else (head, word)

    def to_frame(self) -> "pd.DataFrame":
        """A row for each rule that decides a pair of words."""
        import pandas as pd

        rows = [
            (self.words[one.head].text, self.words[one.word].text, one.link.name, one.verdict, *rule.label)
            for one in self.checks
            for rule in one.rules
        ]
        return pd.DataFrame(rows, columns=["head", "word", "link", "verdict", "rule", "rule_arabic"])

    def __repr__(self) -> str:
        reasons = [self.doubt.english] if self.doubt else []
        read = " + ".join(word.text for word in self.words)
        reasons += [rule.label.english for rule in self.rules]
        if self.correction:
            reasons.append(f"Correction: {self.correction}")
        return "\n".join([f"{self.verdict}: {read}", *reasons])
