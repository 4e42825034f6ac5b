"""The form that a dictionary prints beside a lemma: a noun's plural, or a verb's imperfect."""

import hashlib
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

import workbench.inflection
from workbench.errors import FileError, WorkbenchError
from workbench.files.atomic import write_atomically
from workbench.files.progress import progress, say
from workbench.inflection.codes import NOMINAL
from workbench.inflection.paradigm import SLOTS, Form, Paradigm, Template, fill_slots
from workbench.inflection.tags import parse_tag
from workbench.inflection.taxonomy import Taxonomy
from workbench.language import tr
from workbench.lexicon.entry import Entry

_IMPERFECT = "aI3msN"
_QUICK = 20_000
_FILE = "principal-parts.txt"


class PrincipalParts:
    """Finds the form once for each template, and fills in each lemma's letters."""

    def __init__(self, taxonomy: Taxonomy) -> None:
        self._taxonomy = taxonomy
        self._models: dict[Template, str] = {}
        self._known: dict[tuple[str, str, str], str] = {}

    def of(self, entry: Entry) -> str:
        """The first plural without its case ending, or the 3ms imperfect; "" for an entry that has neither."""
        key = entry.lemma, entry.code, entry.stems
        if key not in self._known:
            self._known[key] = self._find(entry)
        return self._known[key]

    def cached(self, entries: Sequence[Entry], folder: Path, fingerprint: str) -> list[str]:
        """The forms of many entries, which a fingerprint stands for. They are kept in a folder, if possible."""
        digest = hashlib.sha256(f"{fingerprint} {self._taxonomy.digest}".encode())
        for path in [Path(__file__), *sorted(Path(workbench.inflection.__path__[0]).rglob("*.py"))]:
            digest.update(path.read_bytes())
        with suppress(OSError, UnicodeError):
            stamp, *forms = (folder / _FILE).read_bytes().decode().split("\n")
            if stamp == digest.hexdigest() and len(forms) == len(entries):
                return forms
        if len(entries) > _QUICK:
            say(
                tr(
                    "Listing the plurals of {count:,} entries. The result is kept for the next time.",
                    count=len(entries),
                )
            )
        forms = list(map(self._find, progress(entries, tr("Listing plurals"))))
        with suppress(FileError):
            write_atomically(folder / _FILE, "\n".join([digest.hexdigest(), *forms]).encode())
        return forms

    def _find(self, entry: Entry) -> str:
        with suppress(WorkbenchError):
            if entry.is_term:
                return next(iter(entry.plurals(self._taxonomy)), "")
            if entry.pos == "V" or entry.pos in NOMINAL:
                paradigm = self._taxonomy.inflect(entry.lemma, entry.code, entry.stems)
                model = self._models.get(paradigm.template)
                return fill_slots(self._model(paradigm, entry) if model is None else model, paradigm.letters)
        return ""

    def _model(self, paradigm: Paradigm, entry: Entry) -> str:
        """The form with slots for the lemma's own letters. It is remembered if it holds for the whole template."""
        template = paradigm.template
        if paradigm.pos == "V":
            return self._models.setdefault(template, next((f.text for f in template.forms if f.tag == _IMPERFECT), ""))
        plural = self._taxonomy.nouns.plural_of(entry.lemma, entry.code, entry.stems)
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
