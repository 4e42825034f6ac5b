import pytest

from tools.lattices import Edge, Lattices, best_weights


def style(workspace, sentence):
    reader = workspace.sentence_reader
    return reader.new_pass().stretch(next(reader.passages(sentence))).weighting.style.name


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("أين وضعت كتابي يا سلمى؟", "short"),
        ("وقالت الوزارة في بيان نشرته على موقعها إن المشروع سيوفر مئات الوظائف خلال العام المقبل.", "modern"),
        ("ولو باع ما لا يملكه لم يصح البيع لأنه غرر بخلاف ما لو أذن له مالكه", "classical"),
    ],
)
def test_a_sentence_is_given_its_style(full_ws, sentence, expected):
    assert style(full_ws, sentence) == expected


def test_a_users_weight_counts_only_beside_its_neighbour_and_is_given_as_a_reason(ws):
    rows = "lemma,pos,form,weights\nكِتَاب,N,plural,before:طَالِب=20\nقَلَم,N,,any=much\n"
    (ws.path / "classes" / "sentence_lemmas.csv").write_text(rows, "utf-8")
    assert ws.vocalize("كتب الطالب") == "كُتُبُ الطَّالِبِ"
    assert ws.vocalize("كتب الولد") == "كَتَبَ الْوَلَدُ"
    assert [reason.word for reason in ws.read("كتب الطالب")[0].reasons if reason.kind == "neighbour"] == ["الطَّالِبِ"]
    assert [(problem.line, problem.column) for problem in ws.problems()] == [(3, "weights")]


def test_a_style_that_cannot_be_used_is_named_and_the_shipped_one_stays(ws):
    rows = "style,frequency,stem,ending,stranger,distance,temperature\nshort,1,1,1,0,1,0\n"
    (ws.path / "classes" / "sentence_styles.csv").write_text(rows, "utf-8")
    assert 0 < ws.read("كتب الطالب")[0].confidence < 1
    assert [(problem.line, problem.column) for problem in ws.problems()] == [(2, "temperature")]


def test_fitting_makes_the_right_reading_win_and_drops_a_weight_that_says_nothing():
    lattices, telling, idle = Lattices(), ("table", "telling", ""), ("table", "idle", "")
    link = lattices.new_term(0.0, {})
    right, wrong = lattices.new_term(0.0, {telling: 1, idle: 1}), lattices.new_term(1.0, {idle: 1})
    for _ in range(20):
        start, end = lattices.new_node(), lattices.new_node()
        also_right = lattices.new_term(0.0, {telling: 1, idle: 1})
        edges = [Edge(0, start, end, term, link, term == wrong) for term in (right, also_right, wrong)]
        lattices.add_sentence(start, end, edges)
    weights = best_weights(lattices, price=lambda feature: 1.0, least=lambda feature: 0.1)
    assert list(weights) == [telling]
    assert weights[telling] > 1
