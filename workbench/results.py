"""How results show as the last line of a cell."""

from collections.abc import Iterable
from functools import partial

import pandas as pd

from workbench.elements import Html, el, result
from workbench.language import Message, Text, in_arabic, in_english


class Empty(pd.DataFrame):
    """A table without rows, which shows the reason under its heading. ``attrs["why"]`` holds the sentence."""

    def __repr__(self) -> str:
        return f"{self.attrs.get('why', '')}\n{pd.DataFrame(self)!r}"

    def _repr_html_(self) -> str:
        return as_html(self.attrs.get("why", ""), pd.DataFrame(self))


def or_why(table: pd.DataFrame, why: str) -> pd.DataFrame:
    """The table itself, or if it has no rows, one that says why."""
    if len(table):
        return table
    empty = Empty(table)
    empty.attrs["why"] = why
    return empty


def messages(texts: Iterable[Text]) -> "pd.Series":
    """A column of English sentences that keep their Arabic, which a column of plain strings would drop."""
    return pd.Series([Message(in_english(text), partial(in_arabic, text)) for text in texts], dtype=object)


def as_html(*parts: str | pd.DataFrame) -> str:
    """Sentences and tables, one under the other."""
    return result(el("p", str(part)) if isinstance(part, str) else _table(part) for part in parts)


def _table(table: pd.DataFrame) -> Html:
    """pandas escapes the cells."""
    return Html(table.to_html(index=False, na_rep="", float_format="{:,.2f}".format, border=0))
