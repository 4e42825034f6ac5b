"""The stems that an entry lists because no code can give them."""

from collections.abc import Collection

from workbench.errors import CodeError


def parse_stems(stems: str, allowed: Collection[str]) -> dict[str, list[str]]:
    """Read ``plural=نِسَاء; variant=مَرْأَة`` as words by role. A role may be given more than once."""
    found: dict[str, list[str]] = {}
    for item in filter(str.strip, stems.replace("؛", ";").split(";")):
        role, _, word = (part.strip() for part in item.partition("="))
        if role not in allowed or not word:
            raise CodeError(
                f"The listed stem “{item.strip()[:60]}” should read role=word, "
                f"where role is one of {', '.join(allowed)}."
            )
        found.setdefault(role, []).append(word)
    return found
