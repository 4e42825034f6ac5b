"""What codes and tags answer when they are asked."""

import pytest

import workbench as wb
from workbench.errors import CodeError
from workbench.inflection.codes import has_broken_plural, has_option, options_of
from workbench.inflection.tags import parse_tag
from workbench.lexicon.entry import Entry


@pytest.mark.parametrize(
    ("tag", "true"),
    [
        ("msDN", "singular definite"),
        ("fdiA", "dual indefinite"),
        ("qaG", "plural broken_plural construct"),
        ("mpiN", "plural sound_plural indefinite"),
        ("aP3mp", "plural perfect"),
        ("bI1sE", "singular passive imperfect energetic"),
        ("Y2fdJ", "dual imperative"),
        ("mp", "plural"),
        ("AP", ""),
        ("", ""),
    ],
)
def test_what_is_true_of_a_tag(tag, true):
    parsed = parse_tag(tag)
    assert {name[3:] for name in dir(parsed) if name.startswith("is_") and getattr(parsed, name)} == set(true.split())


def test_every_tag_is_written_back_as_it_was_read():
    forms = [*wb.inflect("كَتَبَ", "V3au-123"), *wb.inflect("كَاتِب", "N300-g-uwn-aAt-FvvEvL-FuEEaaL-123")]
    assert all(str(parse_tag(form.tag)) == form.tag for form in forms)


def test_the_parts_of_a_tag():
    assert (parse_tag("fpaG").gender_number, parse_tag("qiA").state_case) == ("fp", "iA")
    assert (parse_tag("bI2fdS").voice_tense, parse_tag("bI2fdS").subject, parse_tag("msiN").subject) == (
        "bI",
        "2fd",
        "",
    )
    assert parse_tag("qiN").changed(state="D", case="G") == "qDG"


@pytest.mark.parametrize(
    ("code", "options", "broken"),
    [
        ("N3ap-f-FvEvL-FuEaL-123", (), True),
        ("A000-g-uwn-aAt", ("uwn", "aAt"), False),
        ("NPr-m-al", ("al",), False),
        ("DET-ms-prep", ("prep",), False),
        ("V3au-123", (), False),
        ("TERM-N+head:N300-m-FvEvL-FiEaaL-123+gen:N000-m-pl", (), False),
        ("nonsense-pl-Fv", (), False),
    ],
)
def test_any_code_can_be_asked(code, options, broken):
    assert (options_of(code), has_broken_plural(code)) == (options, broken)
    assert has_option(code, "al", "prep", "aAt", "pl") == bool(options)


def test_an_entry_gives_the_parts_of_its_code():
    verb, noun = Entry("شَرِبَ", "V3ia-123"), Entry("عَرَبِيّ", "N0iy-g-base")
    assert (verb.verb_code.perfect_vowel, verb.verb_code.imperfect_vowel, verb.verb_code.is_sound) == ("i", "a", True)
    assert Entry("أَقَامَ", "V61-1w3").verb_code.perfect_vowel == ""
    assert noun.noun_code.changes_stem and noun.has_option("base") and not noun.has_broken_plural
    with pytest.raises(CodeError):
        _ = verb.noun_code
