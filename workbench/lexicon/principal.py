"""The form that a dictionary prints beside a lemma: a noun's plural, or a verb's imperfect."""

import hashlib
from collections.abc import Callable, Collection
from contextlib import suppress
from pathlib import Path

import workbench.inflection
from workbench.errors import FileError, WorkbenchError
from workbench.files.atomic import write_atomically
from workbench.files.progress import progress, say
from workbench.inflection.codes import NOMINAL
from workbench.inflection.form import Form
from workbench.inflection.paradigm import SLOTS, Paradigm, Template, fill_slots
from workbench.inflection.tags import parse_tag
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import tr
from workbench.lexicon.entry import Entry

_IMPERFECT = "aI3msN"
#: The user is told of a wait for more entries than this.
_QUICK = 20_000


def second_forms(entry: Entry, taxonomy: Taxonomy) -> list[str]:
    """An entry's plurals without their case endings, or its imperfect. There are none if its code does not fit."""
    with suppress(WorkbenchError):
        if entry.pos in NOMINAL:
            return taxonomy.nouns.plurals_of(entry.lemma, entry.code, entry.stems)
        return cited_forms(entry, taxonomy)
    return []


def cited_forms(entry: Entry, taxonomy: Taxonomy) -> list[str]:
    """An entry's plurals as dictionaries cite them (أَرَاضٍ), or its imperfect."""
    if entry.pos != "V":
        return entry.plurals(taxonomy)
    imperfect = taxonomy.verbs.choice(entry.lemma, entry.code).imperfect
    return [imperfect] if imperfect else []


class PrincipalParts:
    """Finds the form once for each template, and fills in each lemma's letters.

    The forms of a list of entries are kept in ``cache_folder`` if a fingerprint is given that stands for the list.
    """

    def __init__(self, taxonomy: Taxonomy, cache_folder: Path | None = None) -> None:
        self.taxonomy, self._cache_folder = taxonomy, cache_folder
        self._models: dict[Template, str] = {}
        self._known: dict[tuple[str, str, str], str] = {}

    def of(self, entry: Entry) -> str:
        """The first plural without its case ending, or the 3ms imperfect; "" for an entry that has neither."""
        key = entry.lemma, entry.code, entry.stems
        if key not in self._known:
            self._known[key] = self._find(entry)
        return self._known[key]

    def plurals(self, entries: Collection[Entry], fingerprint: str = "") -> list[str]:
        """The plural of each entry; "" for a verb."""

        def listed() -> list[str]:
            if len(entries) > _QUICK:
                say(
                    tr(
                        "Listing the plurals of {count:,} entries. The result is kept for the next time.",
                        count=len(entries),
                    )
                )
            return ["" if entry.pos == "V" else self.of(entry) for entry in progress(entries, tr("Listing plurals"))]

        return self._kept("plurals.txt", fingerprint, len(entries), listed)

    def imperfects(self, entries: Collection[Entry], fingerprint: str = "") -> list[str]:
        """The imperfect of each entry; "" for any but a verb."""

        def listed() -> list[str]:
            return [self.of(entry) if entry.pos == "V" else "" for entry in progress(entries, tr("Listing imperfects"))]

        return self._kept("imperfects.txt", fingerprint, len(entries), listed)

    def _kept(self, file_name: str, fingerprint: str, count: int, listed: Callable[[], list[str]]) -> list[str]:
        """The forms in a file, if they were listed for the same entries, classes and engines; else listed and saved."""
        if not (fingerprint and self._cache_folder):
            return listed()
        digest = hashlib.sha256(f"{fingerprint} {self.taxonomy.digest}".encode())
        for path in [Path(__file__), *sorted(Path(workbench.inflection.__path__[0]).rglob("*.py"))]:
            digest.update(path.read_bytes())
        with suppress(OSError, UnicodeError):
            stamp, *forms = (self._cache_folder / file_name).read_bytes().decode().split("\n")
            if stamp == digest.hexdigest() and len(forms) == count:
                return forms
        forms = listed()
        with suppress(FileError):  # a read-only workspace does without
            write_atomically(self._cache_folder / file_name, "\n".join([digest.hexdigest(), *forms]).encode())
        return forms

    def _find(self, entry: Entry) -> str:
        with suppress(WorkbenchError):
            if entry.is_term:
                return next(iter(entry.plurals(self.taxonomy)), "")
            if entry.pos == "V" or entry.pos in NOMINAL:
                paradigm = self.taxonomy.inflect(entry.lemma, entry.code, entry.stems)
                model = self._models.get(paradigm.template)
                return fill_slots(self._model(paradigm, entry) if model is None else model, paradigm.letters)
        return ""

    def _model(self, paradigm: Paradigm, entry: Entry) -> str:
        """The form with slots for the lemma's own letters. It is remembered if it holds for the whole template."""
        template = paradigm.template
        if paradigm.pos == "V":
            return self._models.setdefault(template, next((f.text for f in template.forms if f.tag == _IMPERFECT), ""))
        plural = self.taxonomy.nouns.plural_of(entry.lemma, entry.code, entry.stems)
        if not plural:
            return self._models.setdefault(template, "")
        forms = [form for form in template.forms if parse_tag(form.tag).is_plural]
        text = min(forms, key=_broken_then_masculine).text if forms else ""
        head = text[: max((place + 1 for place, letter in enumerate(text) if letter in SLOTS), default=0)]
        beginning = fill_slots(head, paradigm.letters)
        if forms and plural.startswith(beginning):
            return self._models.setdefault(template, head + plural[len(beginning) :])
        return plural


def _broken_then_masculine(form: Form) -> tuple[bool, bool]:
    tag = parse_tag(form.tag)
    return tag.is_sound_plural, tag.gender == "f"
