"""The stems that an entry lists because no code can give them."""

from collections.abc import Collection, Iterator

from workbench.errors import CodeError
from workbench.language import tr


def listed_stems(stems: str) -> Iterator[tuple[str, str, str]]:
    """Each item of ``plural=نِسَاء; variant=مَرْأَة`` with its role and its word, which are not checked."""
    for item in filter(None, map(str.strip, stems.replace("؛", ";").split(";"))):
        role, _, word = item.partition("=")
        yield item, role.strip(), word.strip()


def parse_stems(stems: str, allowed: Collection[str]) -> dict[str, list[str]]:
    """The listed words by role. A role may be given more than once."""
    found: dict[str, list[str]] = {}
    for item, role, word in listed_stems(stems):
        if role not in allowed or not word:
            raise CodeError(
                tr(
                    "The listed stem “{item}” should read role=word, where role is one of {allowed}.",
                    item=item[:60],
                    allowed=", ".join(allowed),
                )
            )
        found.setdefault(role, []).append(word)
    return found
