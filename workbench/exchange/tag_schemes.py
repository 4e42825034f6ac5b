"""Our tags in other schemes, by classes/tag_exports.csv."""

from workbench.inflection.tables import ClassTables
from workbench.inflection.tags import stated_features
from workbench.language import tr


class TagScheme:
    """One column of the table."""

    def __init__(self, tables: ClassTables, name: str) -> None:
        self.values: dict[tuple[str, str], str] = {}
        #: What the scheme calls some word classes of sentence_words.csv: a part of speech, or a feature.
        self.classes: dict[str, str] = {}
        #: The features of single words, by their part of speech and lemma: "PART لَمْ".
        self.words: dict[str, str] = {}
        #: The features that an imperfect has after a lemma.
        self.after: dict[str, str] = {}
        #: The lemma of a clitic, by its part of speech or its text, where that is not the text itself.
        self.lemmas: dict[str, str] = {}
        optional = {"class": self.classes, "word": self.words, "after": self.after, "lemma": self.lemmas}
        for row in tables.checked("tag_exports", ["feature", "symbol"], **{name: ".*"}):
            if row["feature"] in optional:
                if row[name]:
                    optional[row["feature"]][row["symbol"]] = row[name]
            elif row[name]:
                self.values[row["feature"], row["symbol"]] = row[name]
            else:
                tables.report(row, tr("the column {name} is blank; compare the shipped rows", name=name), name)
        self._tags: dict[str, list[str]] = {}

    def pos(self, pos: str) -> str:
        return self.values["pos", pos]

    def features(self, tag: str) -> list[str]:
        """The scheme's value for each feature of a tag."""
        if tag not in self._tags:
            self._tags[tag] = [self.values[item] for item in stated_features(tag).items()]
        return self._tags[tag]
