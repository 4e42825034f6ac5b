"""Puts a noun's code together from the readings of its second words and the options that the linguist has set."""

from collections.abc import Mapping

from workbench.encoding.ranking import UNIT, Encoding
from workbench.inflection.nouns.code import FEMININE_OPTIONS, NounCode
from workbench.inflection.nouns.engine import Nouns
from workbench.ui.encoder.draft_state import DraftState

SOUND = frozenset(("uwn", "aAt"))


def with_switches(nouns: Nouns, code: NounCode, switched: Mapping[str, bool]) -> NounCode:
    """A code with options turned on or off, and with them those that they exclude or that imply them."""
    table, options = nouns.tables.options, set(code.options)

    def meant(name: str) -> set[str]:
        return {name, *table[name].implies}

    def clash(first: str, second: str) -> bool:
        return any(b in table[a].excludes or a in table[b].excludes for a in meant(first) for b in meant(second))

    for option, on in switched.items():
        if option in table and on:
            options = {other for other in options if not clash(option, other)} | {option}
        else:
            options = {other for other in options if option not in meant(other)}
    return nouns.with_options(code._replace(options=()), *options)


def word_codes(nouns: Nouns, state: DraftState, taken: list[Encoding], plain: NounCode) -> tuple[NounCode, list[str]]:
    """The code of a word's first entry, and those of its further plurals. ``plain`` is its code with no plural."""
    plurals, others = [one for one in taken if not one.kind], [one for one in taken if one.kind]
    if not plurals:
        return nouns.parse(others[0].code), []
    main, more = _of_plurals(nouns, state, [one for one in plurals if one.code], plain)
    if state.originals and not all(one.code for one in plurals):  # it keeps the plural that its entry lists
        listing = nouns.parse(state.originals[0].code)
        if main.triple != listing.triple:
            main, more = listing, [str(main), *more]
        main = main._replace(options=(*main.options, *listing.options))
    for one in others:
        if one.kind == UNIT:
            main = main._replace(gender="m", options=(*{*main.options} - {"aAt"}, "coll"))
        else:
            own = FEMININE_OPTIONS.intersection(nouns.parse(one.code).options) or {"aAt"}
            main = main._replace(gender="g", options=(*main.options, *own))
    return main, more


def _of_plurals(
    nouns: Nouns, state: DraftState, plurals: list[Encoding], plain: NounCode
) -> tuple[NounCode, list[str]]:
    """One entry for each plural with a stem of its own. The first also has the sound plurals."""
    opened, apart = [entry.code for entry in state.originals[:1]], {entry.code for entry in state.originals[1:]}
    own, sound = [], set[str]()
    for one in plurals:
        code = nouns.parse(one.code)
        if one.code in apart or (code.changes_stem and nouns.plural_of(one.lemma, one.code) == one.gives):
            own.append(one.code)
        else:
            sound |= {"aAt" if one.gives.endswith("ت") else "uwn", "waw"} & {*code.options}
            plain = plain if code.changes_stem else code
    own = sorted(dict.fromkeys(own), key=lambda code: (code not in opened, code in apart))
    keeps_plain = not own or state.switched.get("listed") or (sound and own[0] in apart)
    main = plain if keeps_plain else nouns.parse(own.pop(0))
    options = {*main.options} - SOUND if opened else {*main.options}
    if "uwn" in sound and main.gender == "m" and not state.gender:
        main, options = main._replace(gender="g"), options | {"aAt"}
    return main._replace(options=(*options, *sound)), own
