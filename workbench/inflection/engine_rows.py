"""Which engine inflects a word, and which engines an edit in classes/ concerns."""

from workbench.inflection.codes import NOMINAL
from workbench.inflection.taxonomy import Taxonomy
from workbench.inflection.terms.code import TERM

_ENGINES = {**dict.fromkeys(NOMINAL, "nouns"), "V": "verbs", TERM: "terms"}


def engine_of(pos: str) -> str:
    """The name under which a ``Taxonomy`` has the engine of a part of speech."""
    return _ENGINES.get(pos, "words")


def edited_engines(old: Taxonomy, new: Taxonomy) -> set[str]:
    """The engines that may give other forms with the new tables than with the old."""
    if old.digest == new.digest:
        return set()
    return {engine for engine in (*_ENGINES.values(), "words") if old.rows_digest(engine) != new.rows_digest(engine)}
