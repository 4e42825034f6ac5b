"""The quiz, and the buttons that save it as a worksheet."""

from collections.abc import Hashable
from functools import partial

from workbench.inflection.tags import Label
from workbench.study.teaching.lessons import Lesson
from workbench.study.teaching.quiz import TOPICS, Mark, Question, QuizMaker
from workbench.ui.controls import arabic_field, button, checkbox, chips
from workbench.ui.html import Html, arabic, card, el, join, message, row
from workbench.ui.paradigm import explanation_view
from workbench.ui.teaching.page import Page, both
from workbench.ui.teaching.worksheet import save_worksheet
from workbench.workspace import Workspace

_COUNTS = {count: str(count) for count in (5, 10, 20, 40)}


class Quiz(Page):
    def __init__(self, workspace: Workspace, lesson: Lesson) -> None:
        super().__init__(workspace, lesson)
        self._topic, self._count, self._with_choices = "mixed", 10, True
        self._maker: tuple[Hashable, QuizMaker] | None = None
        self._questions: list[Question] = []
        #: What was answered to each question so far, and how it was marked.
        self._answers: list[tuple[str, Mark]] = []
        self._number = 0
        self._hint: Label | None = None

    def body(self) -> Html:
        if not self._questions:
            self._start()
        settings = row(
            chips("topic", Label("Topic", "الموضوع"), self._topic, TOPICS, self._set_topic),
            chips("count", Label("Questions", "عدد الأسئلة"), self._count, _COUNTS, self._set_count),
        )
        actions = row(
            button(Label("New quiz", "اختبار جديد"), self._start),
            button(Label("Save as worksheet", "احفظه ورقة عمل"), self._save),
            checkbox("choices", Label("offer choices", "اعرض الخيارات"), self._with_choices, self._set_choices),
        )
        return join(settings, self._score() if self._number == len(self._questions) else self._question(), actions)

    def _question(self) -> Html:
        question, number, total = self._questions[self._number], self._number + 1, len(self._questions)
        asked = row(
            arabic(question.entry.lemma, cls="large"), el("bdi", question.entry.gloss, cls="faint"), question.prompt
        )
        rest = self._feedback(question) if self._number < len(self._answers) else self._answering(question)
        title = Label(f"Question {number} of {total}", f"السؤال {number} من {total}")
        return card(title, el("div", asked, cls="asked", dir="rtl"), rest, cls="question")

    def _answering(self, question: Question) -> Html:
        choices = (
            button(arabic(choice, cls="large"), partial(self._answer, choice), name=f"choice{number}")
            for number, choice in enumerate(question.choices)
        )
        check = partial(self._answer, None)
        return join(
            self._with_choices and el("div", choices, cls="row choices", dir="rtl"),
            row(
                arabic_field("answer", Label("Your answer", "جوابك"), self.text, self.typed, check),
                button(Label("Check", "تحقق"), check, primary=True),
            ),
            self._hint and message(self._hint, "warning"),
        )

    def _feedback(self, question: Question) -> Html:
        given, mark = self._answers[self._number]
        return join(
            message(mark.comment, "ok" if mark.right else "error", arabic(given)),
            explanation_view(question.explanation),
            both(question.reason),
            button(Label("Next", "التالي"), self._next, primary=True),
        )

    def _score(self) -> Html:
        right, total = sum(bool(mark.right) for _, mark in self._answers), len(self._questions)
        missed = (
            row(arabic(question.entry.lemma), question.prompt, el("s", arabic(given)), arabic(question.answer))
            for question, (given, mark) in zip(self._questions, self._answers, strict=True)
            if not mark.right
        )
        return card(Label(f"{right} of {total} right", f"النتيجة {right} من {total}"), el("div", missed, dir="rtl"))

    def _start(self) -> None:
        lexicon = self.workspace.lexicon
        if not self._maker or self._maker[0] != lexicon.version:
            self._maker = lexicon.version, QuizMaker(lexicon)
        self._questions = self._maker[1].quiz(self._topic, self._count)
        self._answers, self._number, self._hint, self.text = [], 0, None, ""

    def _answer(self, choice: str | None) -> None:
        """Take a choice, or else the typed answer. A second click on the same question changes nothing."""
        if self._number == len(self._answers) < len(self._questions):
            given = choice or self.text
            mark = self._questions[self._number].mark(given)
            self._hint = mark.comment if mark.right is None else None
            if mark.right is not None:
                self._answers.append((given, mark))
                self.focus = "Next"

    def _next(self) -> None:
        self._number, self.text, self.focus = len(self._answers), "", "answer"

    def _save(self) -> None:
        self.saved(*save_worksheet(self._questions, self.workspace.reports, choices=self._with_choices))

    def _set_topic(self, topic: str) -> None:
        self._topic = topic
        self._start()

    def _set_count(self, count: int) -> None:
        self._count = count
        self._start()

    def _set_choices(self, on: bool) -> None:
        self._with_choices = on
