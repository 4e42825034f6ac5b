"""The stems that an entry lists because no code can give them."""

from collections.abc import Collection

from workbench.errors import CodeError
from workbench.language import tr


def parse_stems(stems: str, allowed: Collection[str]) -> dict[str, list[str]]:
    """Read ``plural=نِسَاء; variant=مَرْأَة`` as words by role. A role may be given more than once."""
    found: dict[str, list[str]] = {}
    for item in filter(str.strip, stems.replace("؛", ";").split(";")):
        role, _, word = (part.strip() for part in item.partition("="))
        if role not in allowed or not word:
            raise CodeError(
                tr(
                    "The listed stem “{item}” should read role=word, where role is one of {allowed}.",
                    item=item.strip()[:60],
                    allowed=", ".join(allowed),
                )
            )
        found.setdefault(role, []).append(word)
    return found
