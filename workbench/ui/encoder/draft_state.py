"""All that a draft must remember to be taken up again."""

from dataclasses import dataclass, field, replace
from typing import Any

from workbench.lexicon.entry import Entry
from workbench.lexicon.review import ReviewItem

#: The fields that hold the linguist's own words.
TEXTS = ("gloss", "definition", "example", "note")


@dataclass
class DraftState:
    """What the linguist has typed and chosen for one word."""

    pos: str = "N"
    fields: Entry = field(default_factory=lambda: Entry("", ""))
    #: The plurals or the imperfect.
    other: str = ""
    #: The codes of the word's further plurals, each of which is an entry of its own.
    more: list[str] = field(default_factory=list)
    gender: str = ""
    switched: dict[str, bool] = field(default_factory=dict)
    stems: dict[str, str] = field(default_factory=dict)
    #: Which of pos, human, other, code, "no plural" and "respelling" she has set herself. The rest follow the words.
    settled: list[str] = field(default_factory=list)
    #: The entries that a commit replaces, the opened one first, and the item that it takes off the review queue.
    originals: list[Entry] = field(default_factory=list)
    item: ReviewItem | None = None
    #: The guesses that she has confirmed.
    confirmed: list[str] = field(default_factory=list)
    #: Whether she said that a second word is a plural, a feminine or a unit noun, by its bare letters.
    kinds: dict[str, str] = field(default_factory=dict)
    #: Whether a term is a noun, a name or a fixed phrase, if she has said.
    term_kind: str = ""
    #: The opened word as it stood when another lemma was typed over it.
    left: "DraftState | None" = None

    @property
    def has_texts(self) -> bool:
        """Whether she has written more than the words themselves."""
        return any(getattr(self.fields, name).strip() for name in TEXTS)

    def settle(self, name: str, on: bool = True) -> None:
        """Note that she has set something herself, or with ``on`` false that it follows the words again."""
        self.settled = sorted({*self.settled, name} if on else {*self.settled} - {name})

    def suppose_human(self, human: str) -> None:
        """Fill in whether the word is human, unless she has said."""
        if "human" not in self.settled:
            self.fields = replace(self.fields, human=human)

    def start_class(self, pos: str) -> None:
        """Take another part of speech, and forget all that belonged to the old class."""
        self.pos, self.gender = pos, ""
        self.switched, self.stems = {}, {}
        self.more, self.confirmed = [], []
        self.fields = replace(self.fields, code="", stems="", pronouns="")
        self.settle("code", False)
        self.suppose_human("")

    def started_over(self) -> "DraftState":
        """A new word in place of the opened one, with only the texts that she has written since she opened that."""
        texts = {name: getattr(self.fields, name) for name in TEXTS}
        own = {name: text for name, text in texts.items() if text != getattr(self.originals[0], name)}
        return DraftState(self.pos, Entry("", "", **own), self.other, left=self)

    @classmethod
    def from_json(cls, content: dict[str, Any]) -> "DraftState":
        """The reverse of ``dataclasses.asdict``."""
        parts: dict[str, Any] = {
            "fields": Entry(**content["fields"]),
            "originals": [Entry(**entry) for entry in content["originals"]],
            "item": content["item"] and ReviewItem(*content["item"]),
            "left": cls.from_json(content["left"]) if content.get("left") else None,
        }
        return cls(**content | parts)
