"""The names of the results' columns and categories. A DataFrame holds them in English; this gives them their Arabic."""

from workbench.inflection.nouns.shapes import pattern_in_arabic
from workbench.inflection.tags import labels
from workbench.language import Bilingual, Label, Message, Text, tr

#: What a count adds up, for each of the census's weights.
UNITS = {
    "entries": tr("entries"),
    "frequency": tr("occurrences of the lemma per billion words"),
    "plural_frequency": tr("occurrences of the plural per billion words"),
}
_OF_ENTRIES = (
    *(tr("lemma"), tr("plural"), tr("singular"), tr("form"), tr("gloss"), tr("code"), tr("pos"), tr("tag")),
    *(tr("ending"), tr("root"), tr("human"), tr("frequency"), tr("plural frequency"), tr("provenance")),
    *(tr("status"), tr("checked"), tr("live"), tr("rare"), tr("unattested"), tr("nobody"), tr("model"), tr("user")),
    *(tr("yes"), tr("no"), tr("unknown"), tr("all"), tr("word"), tr("words"), tr("other"), tr("pattern")),
)
_OF_STATISTICS = (
    *(tr("entries"), tr("share"), tr("paper"), tr("paper share"), tr("running share"), tr("ours"), tr("measure")),
    *(tr("example"), tr("example plural"), tr("arabic"), tr("change"), tr("depth"), tr("inflection")),
    *(tr("pair"), tr("triple"), tr("plural patterns"), tr("pairs"), tr("triples"), tr("classes"), tr("verb classes")),
    *(tr("entries with a triliteral plural"), tr("entries with a quadriliteral plural"), tr("triple entries")),
    *(tr("known"), tr("groups"), tr("bits"), tr("best guess"), tr("best guess share"), tr("nothing")),
    *(tr("singular pattern"), tr("+ ending"), tr("+ vowels"), tr("+ weak letters and geminates"), tr("+ gender")),
    *(tr("+ humanness"), tr("differs in"), tr("usual code"), tr("usual entries"), tr("doubt"), tr("why")),
    *(tr("root code"), tr("imperfect"), tr("gender"), tr("declension"), tr("humanness"), tr("vowels")),
    *(tr("cells"), tr("variant"), tr("old"), tr("new"), tr("problem")),
)
_OF_COVERAGE = (
    *(tr("occurrences"), tr("distinct words"), tr("lemmas"), tr("sample"), tr("covered"), tr("coverage")),
    *(tr("analyses per word"), tr("analyses per word, apart from case, state and mood"), tr("lemmas per word")),
    *(tr("by occurrence"), tr("by spelling"), tr("share of words"), tr("share of plurals"), tr("share with clitics")),
    *(tr("broken"), tr("sound masculine"), tr("sound feminine"), tr("all plurals"), tr("broken in every reading")),
    *(tr("broken in some reading"), tr("clitic"), tr("any clitic"), tr("any but the article"), tr("article")),
    *(tr("written with"), tr("no diacritics"), tr("some diacritics"), tr("full diacritics"), tr("a slip of spelling")),
    *(tr("lexicon"), tr("this lexicon"), tr("text"), tr("coverage gain"), tr("context"), tr("kind"), tr("score")),
    *(tr("name"), tr("misprint"), tr("not judged"), tr("earlier"), tr("now"), tr("gained"), tr("lost")),
    *(tr("words in the text"), tr("occurrences covered"), tr("distinct words covered"), tr("lemmas covered")),
    *(tr("classes covered"), tr("broken among plurals"), tr("words with clitics"), tr("broken plurals")),
    *(tr("sound plurals"), tr("nouns and adjectives"), tr("verbs"), tr("names"), tr("all words"), tr("lemmas found")),
    *(tr("before"), tr("match"), tr("after"), tr("rank"), tr("file"), tr("line")),
    *(tr("term"), tr("structure"), tr("construct"), tr("noun and adjective")),
)
_OF_ACQUISITION = (
    *(tr("feature"), tr("labels"), tr("values"), tr("class"), tr("transitivity"), tr("passive"), tr("imperative")),
    *(tr("precision"), tr("recall"), tr("F"), tr("baseline precision"), tr("baseline recall"), tr("baseline F")),
    *(tr("paper precision"), tr("paper recall"), tr("paper F"), tr("attested")),
)
_ALL: list[Bilingual] = [*labels("pos").values(), *_OF_ENTRIES, *_OF_STATISTICS, *_OF_COVERAGE, *_OF_ACQUISITION]
_NAMES: dict[str, Text] = {name.english: name for name in _ALL}
_PERCENT = " (%)"


def named(english: str) -> Text:
    """The name of a column or a category in both languages. Any other string comes back as it is."""
    if isinstance(english, Message):
        return english
    if english.endswith(_PERCENT) and isinstance(name := named(english.removesuffix(_PERCENT)), Message):
        return name + _PERCENT
    return _NAMES.get(english.replace("_", " "), english)


def pattern_name(pattern: str) -> Label:
    """A plural pattern: in English its symbol with its Arabic, and in Arabic that alone."""
    return Label(f"{pattern}  {pattern_in_arabic(pattern)}", pattern_in_arabic(pattern))
