"""Under which licence some entries may be passed on, going by the terms of their sources."""

from collections.abc import Iterable

from workbench.language import Message, tr
from workbench.lexicon.sources import SOURCES, Source

_PERMISSIVE = {"MIT", "CC-BY-4.0"}
#: The sources' licences that each licence of a whole can hold. Arramooz says “GPL”, and ships the text of version 3.
LICENCES = {
    "MIT": {"MIT"},
    "GPL-2.0": _PERMISSIVE | {"GPL-2.0", "GPL-2.0-only"},
    "GPL-3.0": _PERMISSIVE | {"GPL", "GPL-3.0", "GPL-3.0-only", "GPL-3.0-or-later", "CC-BY-SA-4.0"},
}
#: The sources of the frequencies that the import gives to entries, the core's included.
FREQUENCY_SOURCES = {name: SOURCES[name] for name in ("alkhalil", "wordfreq")}


def holds(licence: str, sources: Iterable[Source]) -> bool:
    """Whether material from some sources may be passed on under one of ``LICENCES``."""
    return all(source.licence in LICENCES[licence] for source in sources)


def licences_for(sources: Iterable[Source]) -> list[str]:
    """Those of ``LICENCES`` that hold all the sources, the freest first."""
    listed = list(sources)
    return [licence for licence in LICENCES if holds(licence, listed)]


def verdict(fitting: list[str]) -> Message:
    """What may be done with an export that these licences hold."""
    if not fitting:
        return tr(
            "For your own use: it mixes sources under GPL version 2 only and under version 3, so it probably "
            "may not be passed on. To share entries, select them by licence."
        )
    names = fitting[:1] if fitting[0] == "MIT" else fitting
    return tr(
        "It may be passed on under {licence}, with its credits, if what you added is yours to give.",
        licence=" / ".join(names),
    )
