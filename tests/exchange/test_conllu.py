import conllu
import pytest

from workbench.exchange.conllu import conllu_lines


@pytest.fixture
def parse(core_ws):
    reader = core_ws.sentence_reader
    return lambda text: conllu.parse(
        "".join(conllu_lines(reader.read_passages(text), reader.grammar, core_ws.taxonomy))
    )


def words(sentence):
    return [token for token in sentence if isinstance(token["id"], int)]


def test_it_parses(parse):
    first, second = parse(["وسيكتبونها بالمدارسِ، في 2024 زغطفظ. هل جاء؟\n", "\n"])
    assert second.metadata["text"] == "هل جاء؟"
    assert "MIT" in first.metadata["source_model"]
    assert " ".join(word["upos"] for word in words(first)) == "CCONJ AUX VERB PRON ADP NOUN PUNCT ADP NUM X PUNCT"
    assert first[0]["id"] == (1, "-", 4)
    school = words(first)[5]
    assert (school["lemma"], school["feats"]) == ("مَدْرَسَة", {"Case": "Gen", "Definite": "Def", "Number": "Plur"})
    assert words(first)[2]["feats"]["Mood"] == "Ind"


def test_cases_come_from_the_sentence(parse):
    (sentence,) = parse("كتب الطالب الدرس في البيت")
    assert [word["feats"]["Case"] for word in sentence if word["upos"] == "NOUN"] == ["Nom", "Acc", "Gen"]


def test_pronouns_auxiliaries_numerals_and_symbols(parse):
    (sentence,) = parse("كان هذا الرجل الذي هو معه ثلاثة أقلام و5% + Linux")
    found = {word["form"]: (word["upos"], (word["feats"] or {}).get("PronType")) for word in words(sentence)}
    assert found["كان"] == ("AUX", None)
    assert [found[form] for form in ("هذا", "الذي", "هو", "ه")] == [
        ("DET", "Dem"),
        ("PRON", "Rel"),
        *[("PRON", "Prs")] * 2,
    ]
    assert [found[form][0] for form in ("ثلاثة", "5", "%", "+", "Linux")] == ["NUM", "NUM", "SYM", "SYM", "X"]


def test_a_very_long_sentence_stays_one(parse):
    assert [len(sentence) for sentence in parse("قلم " * 400 + ". قلم")] == [401, 1]


def test_a_clitic_has_its_lemma_and_a_verb_its_tense(parse):
    (sentence,) = parse("كتب بقلمها ولم يجلس وسيذهب")
    found = {word["form"]: word for word in words(sentence)}
    assert (found["ها"]["lemma"], found["لم"]["feats"]) == ("هُوَ", {"Polarity": "Neg"})
    tenses = [(found[verb]["feats"]["Tense"], found[verb]["feats"]["Mood"]) for verb in ("كتب", "يجلس", "يذهب")]
    assert tenses == [("Past", "Ind"), ("Past", "Jus"), ("Fut", "Ind")]


def test_roles_and_heads(parse):
    (sentence,) = parse("ولم يكتب الطالب درسه")
    nouns = [word["misc"] for word in words(sentence) if word["upos"] == "NOUN"]
    assert [(misc["Role"], misc["Head"]) for misc in nouns] == [("فاعل", "3"), ("مفعول به", "3")]
    assert nouns[0]["Parsing"] == "فاعل مرفوع، وعلامة رفعه الضمة الظاهرة"
