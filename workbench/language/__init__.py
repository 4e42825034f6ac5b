"""English and Arabic. The source is written in English, and each folder's ``ar.po`` has its Arabic."""

from workbench.language.current import ARABIC, ENGLISH, LANGUAGES, direction, is_arabic, language, shown, speaking
from workbench.language.message import Bilingual, Label, Message, Text, as_label, in_arabic, in_english, joined, tr, trn

__all__ = [
    "ARABIC",
    "ENGLISH",
    "LANGUAGES",
    "Bilingual",
    "Label",
    "Message",
    "Text",
    "as_label",
    "direction",
    "in_arabic",
    "in_english",
    "is_arabic",
    "joined",
    "language",
    "shown",
    "speaking",
    "tr",
    "trn",
]
