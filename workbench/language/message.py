"""Texts that know both languages."""

import sys
from collections.abc import Callable, Iterable, Mapping
from functools import partial
from typing import Any, NamedTuple

from workbench.language.catalogue import Key, translation


class Label(NamedTuple):
    """A name or an explanation in both languages, as a class table gives it."""

    english: str
    arabic: str


class Message(str):
    """An English string that can also give its Arabic, which is worked out only when it is asked for.

    ``+`` and ``joined`` keep both languages. Any other operation on strings gives plain English.
    """

    _arabic: str | Callable[[], str]

    def __new__(cls, english: str, arabic: str | Callable[[], str] = "") -> "Message":
        message = super().__new__(cls, english)
        message._arabic = arabic
        return message

    @property
    def english(self) -> str:
        """The English, as a plain string."""
        return str(self)

    @property
    def arabic(self) -> str:
        """The Arabic, or "" if there is none."""
        if callable(self._arabic):
            self._arabic = self._arabic()
        return self._arabic

    def __add__(self, other: str) -> "Message":
        return joined((self, other), "") if type(other) in (str, Message) else NotImplemented

    def __radd__(self, other: str) -> "Message":
        return joined((other, self), "") if type(other) is str else NotImplemented

    def __reduce__(self) -> tuple[Any, ...]:
        return Message, (self.english, self.arabic)

    def __deepcopy__(self, memo: object) -> "Message":
        return self


#: Has an ``english`` and an ``arabic``.
Bilingual = Label | Message
#: What can be shown. A plain string is the same in both languages.
Text = Label | str


def tr(english: str, /, *, context: str = "", **values: object) -> Message:
    """A message whose Arabic is in the ``ar.po`` beside the calling file.

    ``english`` is a literal for ``str.format``. A value that is a Message, a Label or a WorkbenchError follows the
    language. ``context`` tells apart two messages of the same English.

    >>> tr("{word} has no plural.", word="مَاء")
    'مَاء has no plural.'
    """
    return _message(sys._getframe(1).f_globals["__file__"], Key(english, context), english, None, values)


def trn(one: str, many: str, count: int, /, **values: object) -> Message:
    """The same for a message that agrees with ``{count}``. Arabic has six forms of it.

    >>> trn("{count:,} entry", "{count:,} entries", 1200)
    '1,200 entries'
    """
    english = one if count == 1 else many
    return _message(sys._getframe(1).f_globals["__file__"], Key(one), english, count, {"count": count, **values})


def joined(parts: Iterable[Text], separator: Text = ", ") -> Message:
    """Several texts as one. A comma or a semicolon between them becomes the Arabic one."""
    texts = list(parts)

    def arabic() -> str:
        return in_arabic(separator).replace(",", "،").replace(";", "؛").join(map(in_arabic, texts))

    return Message(in_english(separator).join(map(in_english, texts)), arabic)


def as_label(text: Bilingual) -> Label:
    """The pair of plain strings, as for two columns of a table."""
    return Label(text.english, text.arabic)


def in_english(text: Text) -> str:
    """The English of any text, or else what it has."""
    return (text.english or text.arabic) if isinstance(text, Label) else str(text)


def in_arabic(text: Text) -> str:
    """The Arabic of any text, or else what it has."""
    return (text.arabic or text.english) if isinstance(text, Label | Message) else text


def _message(source: str, key: Key, english: str, count: int | None, values: Mapping[str, object]) -> Message:
    filled = {name: value.english if isinstance(value, Label) else value for name, value in values.items()}
    return Message(english.format_map(filled), partial(_translated, source, key, count, values))


def _translated(source: str, key: Key, count: int | None, values: Mapping[str, object]) -> str:
    return translation(source, key, count).format_map({name: _arabic_value(value) for name, value in values.items()})


def _arabic_value(value: object) -> object:
    if isinstance(value, Label | Message):
        return in_arabic(value)
    return (getattr(value, "arabic", "") or value) if isinstance(value, Exception) else value
