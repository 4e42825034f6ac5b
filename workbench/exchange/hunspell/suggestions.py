"""The tables by which Hunspell suggests corrections, from classes/slips.csv, look_alikes.csv and the entries."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import permutations
from typing import NamedTuple

from workbench.exchange.selection import Selection
from workbench.inflection.form import Form
from workbench.script.letters import LETTERS
from workbench.script.normalize import bare

#: The letters that are confused by their spelling rules. Those confused by their dots are left to TRY.
_BY_RULE = set("ءأإآؤئاوىية")
#: The cells whose spelling is the beginning of most other forms.
_CITED = {"", "msaN", "fsaN", "qaN", "fpaN", "aP3ms"}


class _Slip(NamedTuple):
    written: str
    meant: str
    last: bool


def suggestion_rules(selection: Selection) -> Iterator[str]:
    """Hunspell knows no frequencies. It suggests by REP, in the order of its lines, then by MAP, then by TRY."""
    tables = selection.taxonomy
    counts = Counter(letter for entry in selection.entries for letter in entry.lemma)
    yield "TRY " + "".join(sorted(LETTERS, key=lambda letter: -counts[letter]))
    rows = tables.checked("slips", ["slip", "written"], meant=".+", place=".+", share=r"\d*\.?\d+")
    slips = [
        _Slip(row["written"], meant, row["place"] == "last")
        for row in sorted(rows, key=lambda row: -float(row["share"]))
        for meant in row["meant"].split()
    ]
    alike = (row["letters"].split() for row in tables.table("look_alikes", ["letters"]))
    groups = [group for group in alike if _BY_RULE.issuperset(group)]
    # A slip in the last letter goes first, or المدرسه would be mended as أَ + لِ + مُدَرِّس + ه.
    general = sorted([*_whole_words(selection), *slips], key=lambda slip: not slip.last)
    general += (_Slip(*pair, last=False) for group in groups for pair in permutations(group, 2))
    replacements = [f"{slip.written}{'$' if slip.last else ''} {slip.meant}" for slip in general]
    related: dict[str, set[str]] = {}
    for written, meant, _ in slips:
        if len(written) == len(meant) == 1:
            related.setdefault(written, {written}).add(meant)
    maps = dict.fromkeys("".join(sorted(group)) for group in (*related.values(), *groups))
    widest = [group for group in maps if not any(set(group) < set(other) for other in maps)]
    for name, lines in ("REP", list(dict.fromkeys(replacements))), ("MAP", widest):
        yield from (f"{name} {line}" for line in (len(lines), *lines))


def _whole_words(selection: Selection) -> list[_Slip]:
    """The hamza of a plain first alef is that of the commonest word with its letters. Longer words come first."""
    rivals: dict[tuple[str, bool], Counter[str]] = defaultdict(Counter)
    for entry in selection.entries:
        for word in {bare(form.text) for form in entry.paradigm(selection.taxonomy).where(_is_cited)}:
            if word[0] in "أإآ":
                weight = round(entry.frequency or 1)
                rivals["ا" + word[1:], len(word) < 3][word] += weight
                if hasty := {"ة": "ه", "ى": "ي"}.get(word[-1]):
                    rivals["ا" + word[1:-1] + hasty, True][word] += weight
    found = (_Slip(written, min(n, key=lambda w: (-n[w], w)), last) for (written, last), n in rivals.items())
    return sorted(found, key=lambda slip: (-len(slip.written), slip))


def _is_cited(form: Form) -> bool:
    return form.tag in _CITED and form.variant != "pro"
