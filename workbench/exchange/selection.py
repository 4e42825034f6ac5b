"""The entries to export, with what every format needs of them."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import islice
from pathlib import Path

from workbench.dictionary.clitics import read_clitics
from workbench.dictionary.spelling import spell
from workbench.errors import CodeError, SpellingError, WorkbenchError
from workbench.files.atomic import write_atomically
from workbench.files.progress import progress
from workbench.inflection.paradigm import Form, Paradigm
from workbench.inflection.taxonomy import NOMINAL, Taxonomy
from workbench.lexicon.entry import Entry
from workbench.lexicon.sources import SOURCES, source_names, sources_of

_LINES_AT_ONCE = 10_000


class Selection:
    """Some entries and the classes that inflect them."""

    def __init__(self, entries: Sequence[Entry], taxonomy: Taxonomy) -> None:
        if not entries:
            raise WorkbenchError("No entry matches the selection, so there is nothing to export.")
        self.entries, self.taxonomy = entries, taxonomy
        self._article = [clitic for clitic in read_clitics(taxonomy) if clitic.pos == "DET"][:1]

    def paradigms(self) -> Iterator[tuple[Entry, Paradigm]]:
        for entry in progress(self.entries, "Exporting"):
            try:
                yield entry, entry.paradigm(self.taxonomy)
            except (CodeError, SpellingError) as error:
                raise WorkbenchError(
                    f"Cannot export {entry.lemma}: {error} “workbench check” lists such rows."
                ) from error

    def with_article(self, text: str) -> str:
        return "".join(spell(self._article, text))

    def words(self, paradigm: Paradigm) -> Iterator[Form]:
        """The forms that stand alone, the definite ones with their article."""
        for form in paradigm:
            if form.variant != "pro":
                yield form._replace(text=self.with_article(form.text)) if is_definite(paradigm.pos, form.tag) else form

    @cached_property
    def credits(self) -> list[str]:
        """Lines that name the sources of these entries and their licences."""
        provenances = {entry.provenance for entry in self.entries}
        named = {name for provenance in provenances for name in source_names(provenance)}
        lines = ["Exported from the PRIM workbench. The entries come from these sources, whose licences apply:"]
        lines += (f"{name}: {source.credit} ({source.licence})" for name, source in sources_of(provenances).items())
        if named - SOURCES.keys():
            lines.append("Entries of any other provenance are the work of this lexicon's keeper.")
        return lines

    @property
    def frequency_credits(self) -> list[str]:
        """The same, for a format that also carries frequencies."""
        if not any(entry.frequency for entry in self.entries):
            return self.credits
        counted = "; ".join(f"{SOURCES[name].credit} ({SOURCES[name].licence})" for name in ("alkhalil", "wordfreq"))
        return [*self.credits, f"Imported frequencies derive from: {counted}"]


def is_definite(pos: str, tag: str) -> bool:
    return pos in NOMINAL and tag[-2] == "D"


def write_lines(path: Path, lines: Iterable[str], encoding: str = "utf-8", end: str = "\n") -> Path:
    """Write any number of lines atomically. UTF-16LE gets its byte-order mark."""
    rest = iter(lines)

    def pieces() -> Iterator[bytes]:
        yield "\ufeff".encode(encoding) if encoding == "utf-16-le" else b""
        while batch := list(islice(rest, _LINES_AT_ONCE)):
            yield (end.join(batch) + end).encode(encoding, "replace")

    write_atomically(path, pieces())
    return path
