"""Finds the cells of a paradigm by their features. A *kind* is the gender and number of a nominal tag: ms, fp, q."""

from collections.abc import Mapping
from functools import lru_cache

from workbench.inflection.codes import has_option
from workbench.inflection.generate import serves
from workbench.inflection.paradigm import Paradigm, Template
from workbench.inflection.tags import Tag, parse_tag, tag_features


def tags_with(paradigm: Paradigm, features: Mapping[str, str]) -> list[str]:
    """The tags of a paradigm that have some features, which are given as symbols."""
    return list(_tags_with(_tags(paradigm.template), frozenset(features.items())))


@lru_cache(maxsize=4096)
def _tags(template: Template) -> tuple[str, ...]:
    return tuple(dict.fromkeys(form.tag for form in template.forms))


@lru_cache(maxsize=4096)
def _tags_with(tags: tuple[str, ...], features: frozenset[tuple[str, str]]) -> tuple[str, ...]:
    return tuple(tag for tag in tags if all(serves(tag_features(tag), *feature) for feature in features))


def kinds_of(paradigm: Paradigm) -> dict[str, Tag]:
    """The kinds of a paradigm, each with one of its tags."""
    return {tag.gender_number: tag for tag in map(parse_tag, _tags(paradigm.template))}


def singular_genders(paradigm: Paradigm) -> list[str]:
    """The genders in which a word has a singular."""
    return [tag.gender for tag in kinds_of(paradigm).values() if tag.is_singular]


def plural_kinds(paradigm: Paradigm, gender: str) -> list[str]:
    """The kinds of the plurals of a singular. In a word of both genders, ـَات belongs to the feminine."""
    plurals = [kind for kind, tag in kinds_of(paradigm).items() if tag.is_plural]
    if len(singular_genders(paradigm)) < 2:
        return plurals
    if gender == "f" and has_option(paradigm.code, "hue"):  # حُمْر serves for both
        return [kind for kind in plurals if kind != "mp"]
    return [kind for kind in plurals if (kind == "fp") == (gender == "f")] or plurals
