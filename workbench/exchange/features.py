"""Our tags in other schemes, by classes/tag_exports.csv."""

from workbench.inflection.tables import ClassTables
from workbench.inflection.tags import tag_features


class Scheme:
    """One column of the table."""

    def __init__(self, tables: ClassTables, name: str) -> None:
        rows = tables.checked("tag_exports", ["feature", "symbol"], **{name: ".+"})
        self.values = {(row["feature"], row["symbol"]): row[name] for row in rows}
        self._tags: dict[str, list[str]] = {}

    def pos(self, pos: str) -> str:
        return self.values["pos", pos]

    def features(self, tag: str) -> list[str]:
        """The scheme's value for each feature of a tag. The plain imperative has no mood of its own."""
        if tag not in self._tags:
            features = tag_features(tag).items()
            kept = (item for item in features if not (tag[:1] == "Y" and item == ("mood", "J")))
            self._tags[tag] = [self.values[item] for item in kept]
        return self._tags[tag]
