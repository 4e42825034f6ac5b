import pytest

from workbench.script.normalize import bare, normalize

#: Model-written. None is among the sentences that the weights are fitted on.
SPEECH = """
أُرِيدُ أَنْ أَلْعَبَ فِي الْحَدِيقَةِ.
كَيْفَ أَنْتِ يَا مَرْيَمُ؟
أَيْنَ قَلَمُكِ يَا سَلْمَى؟
مَاذَا شَرِبْتَ يَا خَالِدُ؟
لَا تَلْعَبْ فِي الشَّارِعِ.
اِذْهَبْ إِلَى غُرْفَتِكَ وَاكْتُبْ دَرْسَكَ!
مَا أَجْمَلَ الْبَحْرَ!
مَنْ يَجْتَهِدْ يَنْجَحْ.
مَنْ يَزْرَعِ الْخَيْرَ يَحْصُدْ ثِمَارَهُ.
لَهُ ثَلَاثُ بَنَاتٍ.
نَحْنُ - الطُّلَّابَ - نُحِبُّ الْعِلْمَ.
وَاللَّٰهِ إِنَّ الصِّدْقَ جَمِيلٌ.
فِي الْحَقِيبَةِ كِتَابَانِ.
رَجَعَ الْجُنُودُ مُنْتَصِرِينَ.
اِجْتَهَدَ الطَّالِبُ اجْتِهَادًا كَبِيرًا.
الرَّجُلُ الَّذِي زَارَنَا طَبِيبٌ.
زَارَتِ الْبِنْتُ جَدَّتَهَا.
اِشْتَرَيْتُ 3 كُتُبٍ.
فِي الْقَاعَةِ 15 طَالِبًا.
قَالَ مُحَمَّدُ بْنُ خَالِدٍ رَحِمَهُ اللَّٰهُ.
الطُّلَّابُ اشْتَرَوُا الْكُتُبَ.
الْحَمْدُ لِلَّٰهِ رَبِّ الْعَالَمِينَ.
إِنْ تَقْرَأْ تَتَعَلَّمْ.
أَيْنَمَا تَسْكُنْ تَجِدْ جَارًا.
يَا أَطْفَالُ، اجْلِسُوا!
قَالَ عَمْرٌو إِنَّ الْبَابَ مُغْلَقٌ.
دَفَعَ السَّائِقُ غَرَامَةً قَدْرُهَا أَلْفُ دِينَارٍ.
الْبَيْتُ وَاسِعٌ، غَيْرَ أَنَّ سَقْفَهُ مُنْخَفِضٌ.
كَانَ الضَّيْفُ الَّذِي زَارَنَا مُهَنْدِسًا.
أَعْلَنَتْ وِزَارَةُ النَّقْلِ التُّرْكِيَّةُ إِغْلَاقَ الْمَطَارِ.
""".strip().splitlines()


@pytest.mark.parametrize("sentence", SPEECH)
def test_speech_and_school_sentences(full_ws, sentence):
    assert full_ws.vocalize(bare(sentence)) == normalize(sentence)


@pytest.mark.parametrize(
    ("sentence", "links"),
    [
        ("جاء الولد ضاحكا", "verb subject circumstance"),
        ("ضرب الولد الكرة ضربا", "verb subject object absolute"),
        ("في البيت رجل", "function-word after-preposition delayed-topic"),
        ("الطالب الذي نجح سعيد", "topic relative verb-after-subject predicate"),
        ("أعطيت الولد كتابا", "verb object second-object"),
    ],
)
def test_links(full_ws, sentence, links):
    assert " ".join(token.link for token in full_ws.read(sentence)) == links


def test_a_predicate_finds_its_topic_across_a_relative_clause(full_ws):
    tokens = full_ws.read("القصة التي كتبها الطالب جميلة")
    assert tokens[-1].head is tokens[0]


def test_the_words_of_a_term_know_it(full_ws):
    tokens = full_ws.read("وصل رجال الأعمال، وخرج رجال، الأعمال كثيرة")
    assert [token.phrase and bare(token.phrase.lemma) for token in tokens[:3]] == [None, "رجل أعمال", "رجل أعمال"]
    assert not any(token.phrase for token in tokens[3:])


def test_a_written_sukun_favours_the_reading_that_has_it(full_ws):
    assert full_ws.read("لَمَّا يَحِنْ وقت الحصاد")[1].analyses[0].lemma == "حَانَ"


def test_a_preposition_chooses_its_verb(full_ws):
    verb = full_ws.read("عبر الشاعر عن حزنه")[0]
    assert verb.analyses[0].lemma == normalize("عَبَّرَ")
    assert "its preposition" in [reason.name for reason in verb.reasons]


@pytest.mark.parametrize("name", ["فالون", "بالمر", "ليدون", "كيمب", "تولان"])
@pytest.mark.parametrize("frame", ["قال الدكتور {} إن العمل مستمر.", "وصل إلى مدينة {} أمس."])
def test_a_foreign_name_is_not_stated_to_be_another_word(full_ws, frame, name):
    (token,) = (token for token in full_ws.read(frame.format(name)) if token.word == name)
    assert token.doubtful or (token.analyses[0].pos == "NPr" and not token.analyses[0].proclitics)


def test_an_ordinary_word_after_a_title_is_no_name(full_ws):
    assert full_ws.vocalize("الدكتور مشغول اليوم.") == normalize("الدُّكْتُورُ مَشْغُولٌ الْيَوْمَ.")


def test_a_cue_is_given_as_a_reason_only_where_its_sign_stands(full_ws):
    def cues(sentence):
        return [reason.label.english for reason in full_ws.read(sentence)[1].reasons if reason.kind == "cue"]

    assert "A woman is called in this sentence." in cues("كيف حالك يا فاطمة؟")
    assert "A woman is called in this sentence." not in cues("كيف حالك يا أحمد؟")


def test_one_form_of_a_lemma_is_not_called_commoner_than_another(full_ws):
    for sentence in "أريد به الخير", "أريد أن ألعب", "كتبت الرسالة", "قتل في الحرب":
        for token in full_ws.read(sentence):
            rivals = [reason.word for reason in token.reasons if reason.kind == "frequency" and reason.word]
            for lemma in rivals:
                counts = [reading.entry.frequency for reading in token.analyses if reading.lemma == lemma]
                assert lemma != token.analyses[0].lemma
                assert token.analyses[0].entry.frequency > min(counts)


def test_what_only_the_sense_decides_is_not_sure(full_ws):
    assert full_ws.read("كتبت الرسالة")[0].confidence < 0.9
    assert full_ws.read("أين كتابك؟")[1].confidence < 0.95


def test_a_users_cue_is_used(ws):
    assert ws.vocalize("كتب الطالب") == "كَتَبَ الطَّالِبُ"
    cue = "cue,sign,where,word,weight\nmine,human,next,broken,12\nbad,,,nuon,1\n"
    (ws.path / "classes" / "sentence_cues.csv").write_text(cue, "utf-8")
    assert ws.vocalize("كتب الطالب") == "كُتُبُ الطَّالِبِ"
    assert [(problem.line, problem.column) for problem in ws.problems()] == [(3, "word")]
