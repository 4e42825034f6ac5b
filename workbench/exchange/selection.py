"""The entries to export, with what every format needs of them."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import islice
from pathlib import Path

from workbench.building.proclitics import attach, proclitics
from workbench.errors import CodeError, SpellingError, WorkbenchError
from workbench.exchange.licences import FREQUENCY_SOURCES, licences_for, verdict
from workbench.files.atomic import write_atomically
from workbench.files.progress import progress
from workbench.inflection.codes import NOMINAL
from workbench.inflection.form import Form
from workbench.inflection.paradigm import Paradigm
from workbench.inflection.tags import parse_tag
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import Message, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.sources import SOURCES, Source, binding_sources, source_names, sources_of

#: The credits of every export begin so, which is how an earlier export is known.
CREDITS_START = "Exported from the PRIM workbench"

_LINES_AT_ONCE = 10_000


class Selection:
    """Some entries and the classes that inflect them. ``frequencies`` tells whether the format carries those."""

    def __init__(
        self,
        entries: Sequence[Entry],
        taxonomy: Taxonomy,
        *,
        frequencies: bool = False,
        bare: bool = False,
        left_out: Message | None = None,
    ) -> None:
        if not entries:
            raise WorkbenchError(tr("No entry matches the selection, so there is nothing to export."))
        self.entries, self.taxonomy = entries, taxonomy
        self._provenances = {entry.provenance for entry in entries}
        self._frequencies, self.bare = frequencies, bare
        #: What the format has no place for, in a sentence.
        self.left_out = left_out
        self._article = proclitics(taxonomy).article

    def paradigms(self) -> Iterator[tuple[Entry, Paradigm]]:
        for entry in progress(self.entries, tr("Exporting")):
            try:
                yield entry, entry.paradigm(self.taxonomy)
            except (CodeError, SpellingError) as error:
                raise WorkbenchError(
                    tr(
                        "Cannot export {lemma}: {error} “workbench check” lists such rows.",
                        lemma=entry.lemma,
                        error=error,
                    )
                ) from error

    def with_article(self, text: str) -> str:
        return attach(self._article, text)

    def words(self, paradigm: Paradigm) -> Iterator[Form]:
        """The forms that stand alone, the definite ones with their article."""
        for form in paradigm:
            if form.variant != "pro":
                yield form._replace(text=self.with_article(form.text)) if is_definite(paradigm.pos, form.tag) else form

    @cached_property
    def _sources(self) -> dict[str, Source]:
        return binding_sources(self._provenances)

    @cached_property
    def _counted(self) -> bool:
        """The frequency of an entry that is the keeper's alone is hers too."""
        counted = {entry.provenance for entry in self.entries if entry.frequency or entry.passive_share}
        return self._frequencies and bool(sources_of(counted))

    @property
    def licences(self) -> list[str]:
        """The licences under which the export may be passed on."""
        return licences_for((self._sources | (FREQUENCY_SOURCES if self._counted else {})).values())

    @property
    def verdict(self) -> Message:
        return verdict(self.licences)

    @cached_property
    def credits(self) -> list[str]:
        """Lines that name the sources of these entries and their licences."""
        lines: list[str] = [
            tr("Exported from the PRIM workbench. The entries come from these sources, whose licences apply:")
        ]
        lines += (f"{name}: {source.credit} ({source.licence})" for name, source in self._sources.items())
        named = sources_of(self._provenances)
        if suggesting := [source.credit for name, source in named.items() if name not in self._sources]:
            lines.append(
                tr(
                    "Headwords were suggested by: {sources}. None of their text is included.",
                    sources="; ".join(suggesting),
                )
            )
        if any(name not in SOURCES for provenance in self._provenances for name in source_names(provenance)):
            lines.append(tr("Entries of any other provenance are the work of this lexicon's keeper."))
        if self._counted:
            counted = "; ".join(f"{source.credit} ({source.licence})" for source in FREQUENCY_SOURCES.values())
            lines.append(tr("The frequencies derive from: {sources}", sources=counted))
        return [*lines, self.verdict, *filter(None, [self.left_out])]

    def with_credits_beside(self, path: Path) -> list[Path]:
        """For a format that takes no comments: a written file, and a new one with its credits."""
        return [path, write_lines(credits_file(path), self.credits)]


def credits_file(path: Path) -> Path:
    return path.parent / f"{path.name}.LICENCES.txt"


def is_definite(pos: str, tag: str) -> bool:
    return pos in NOMINAL and parse_tag(tag).is_definite


def write_lines(path: Path, lines: Iterable[str], encoding: str = "utf-8", end: str = "\n") -> Path:
    """Write any number of lines atomically. UTF-16LE gets its byte-order mark."""
    rest = iter(lines)

    def pieces() -> Iterator[bytes]:
        yield "\ufeff".encode(encoding) if encoding == "utf-16-le" else b""
        while batch := list(islice(rest, _LINES_AT_ONCE)):
            yield (end.join(batch) + end).encode(encoding, "replace")

    write_atomically(path, pieces())
    return path
