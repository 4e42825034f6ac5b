"""Keeps the catalogues in step with the source, and finds what is wrong in them."""

import ast
from collections.abc import Iterator, Mapping
from pathlib import Path
from string import Formatter
from typing import NamedTuple

from babel.messages import Catalog
from babel.messages import Message as Translation
from babel.messages.pofile import generate_po

from workbench.language.catalogue import NAME, PLURAL_FORMS, PLURAL_RULE, Key, forms, read_catalogue

_HEADER = f"""msgid ""
msgstr ""
"Language: ar\\n"
"MIME-Version: 1.0\\n"
"Content-Type: text/plain; charset=utf-8\\n"
"Content-Transfer-Encoding: 8bit\\n"
"Plural-Forms: nplurals={PLURAL_FORMS}; plural=({PLURAL_RULE});\\n"

"""
#: How many of a function's first arguments are English texts.
_TEXTS = {"tr": 1, "trn": 2}


class Use(NamedTuple):
    """A call of ``tr`` or ``trn``. It has no ``texts`` if they are not literals."""

    place: str
    texts: tuple[str, ...]
    context: str
    values: set[str]

    @property
    def key(self) -> Key:
        """What its message is filed under."""
        return Key(self.texts[0], self.context)


def folders(root: Path) -> list[Path]:
    """A folder of source files, and those inside it."""
    return sorted({path.parent for path in root.rglob("*.py")})


def uses(folder: Path) -> Iterator[Use]:
    """The messages of a folder's own files."""
    for path in sorted(folder.glob("*.py")):
        source = path.read_text(encoding="utf-8")
        if "workbench.language" not in source:
            continue
        for node in ast.walk(ast.parse(source)):
            if isinstance(node, ast.Call) and isinstance(node.func, ast.Name) and node.func.id in _TEXTS:
                yield _use(f"{path}:{node.lineno}", node, _TEXTS[node.func.id])


def _use(place: str, call: ast.Call, texts: int) -> Use:
    literals = tuple(str(text.value) for text in call.args[:texts] if isinstance(text, ast.Constant))
    named = {keyword.arg or "": keyword.value for keyword in call.keywords}
    context = ast.literal_eval(named.pop("context")) if "context" in named else ""
    values = {*named, "count"} if texts == 2 else set(named)
    return Use(place, literals if len(literals) == texts else (), context, values)


def update(folder: Path) -> None:
    """Give a folder's catalogue the messages that it lacks, with no Arabic yet, and drop those that nothing uses."""
    old = read_catalogue(folder / NAME)
    new = {}
    for use in uses(folder):
        if use.texts:
            entry = new[use.key] = Translation(
                use.texts if use.texts[1:] else use.texts[0], context=use.context or None
            )
            if use.key in old and old[use.key].pluralizable == entry.pluralizable:
                entry.string, entry.user_comments = old[use.key].string, old[use.key].user_comments
    write_catalogue(folder / NAME, new)


def write_catalogue(path: Path, entries: Mapping[Key, Translation]) -> None:
    """Sorted and without line numbers, so that it changes only when a message does."""
    if not entries:
        path.unlink(missing_ok=True)
        return
    catalogue = Catalog(locale="ar")
    for key in sorted(entries):
        entry = catalogue[entries[key].id] = entries[key]
        entry.flags = {"python-brace-format"} if placeholders(forms(entry.id)[-1]) else set()
    text = _HEADER + "".join(generate_po(catalogue, omit_header=True, no_location=True, width=0))
    path.write_text(text.rstrip() + "\n", encoding="utf-8", newline="\n")


def placeholders(text: str) -> set[str]:
    """The names between braces."""
    return {name for _, name, _, _ in Formatter().parse(text) if name is not None}


def faults(folder: Path) -> list[str]:
    """What is missing, stale or mismatched in a folder's messages."""
    catalogue, found = read_catalogue(folder / NAME), list(uses(folder))
    lines = [f"{use.place}: {fault}" for use in found if (fault := _fault(use, catalogue))]
    stale = catalogue.keys() - {use.key for use in found if use.texts}
    return lines + [f"{folder / NAME}: nothing uses {key.english!r}" for key in sorted(stale)]


def _fault(use: Use, catalogue: Mapping[Key, Translation]) -> str:
    if not use.texts:
        return "the English must be a literal, with {name} for each value"
    names = placeholders(use.texts[-1])
    # A count may be said in words: "one entry", مدخلان.
    optional = {"count"} if use.texts[1:] else set()
    if names | optional != use.values:
        return f"the values do not match {use.texts[-1]!r}"
    arabic = forms(catalogue[use.key].string) if use.key in catalogue else ("",)
    if not all(arabic) or len(arabic) != (PLURAL_FORMS if optional else 1):
        return f"no Arabic for {use.texts[0]!r}"
    if any(placeholders(form) | optional != use.values for form in arabic):
        return f"the Arabic has other placeholders than {use.texts[0]!r}"
    return ""
