"""The quiz, and the buttons that save it as a worksheet."""

from collections.abc import Hashable, Mapping, Sequence
from functools import partial
from typing import Any

from workbench.building.scheme_setting import chosen_scheme
from workbench.context.token import Token
from workbench.errors import WorkbenchError
from workbench.language import Bilingual, Text, tr
from workbench.lexicon.entry import Entry
from workbench.teaching.deck import save_anki_package
from workbench.teaching.lessons import Lesson
from workbench.teaching.question import Mark, Question
from workbench.teaching.quiz import LEVELS, LONGEST_QUIZ, TOPICS, QuizMaker, quiz_table
from workbench.ui.controls import arabic_field, button, checkbox, select, upload
from workbench.ui.html import Html, arabic, card, el, join, message, row
from workbench.ui.paradigm import explanation_view
from workbench.ui.roman import scheme_chooser
from workbench.ui.source import TextSource
from workbench.ui.teaching.page import Page, example, meaning, paragraph, table, word
from workbench.ui.teaching.worksheet import save_worksheet
from workbench.workspace import Workspace

_COUNTS = {count: str(count) for count in (5, 10, 20, 40, LONGEST_QUIZ)}
_LEVELS = {name: level.label for name, level in LEVELS.items()}
_SOURCES = {"": tr("the lexicon"), "text": tr("my list or text"), "file": tr("a word list with glosses")}
#: Characters of the teacher's text that are read, and left-out words that are named.
_LONGEST_TEXT, _MOST_NAMED = 30_000, 30


class Quiz(Page):
    def __init__(self, workspace: Workspace, lesson: Lesson) -> None:
        super().__init__(workspace, lesson)
        self._topic, self._level, self._count, self._own, self._with_choices = "mixed", "beginner", 10, "", True
        #: The entries of an uploaded word list, which need not be in the lexicon.
        self._listed: list[Entry] = []
        self._maker: tuple[Hashable, QuizMaker] | None = None
        self._source = TextSource(workspace, self._forget)
        self._forget()

    def body(self) -> Html:
        def setting(name: str, label: Bilingual, options: Mapping[Any, Text]) -> Html:
            return select(name, label, getattr(self, f"_{name}"), options, partial(self.set, name))

        settings = row(
            setting("topic", tr("Topic"), TOPICS),
            setting("level", tr("Level"), _LEVELS),
            setting("count", tr("Questions"), _COUNTS),
            setting("own", tr("Words from"), _SOURCES),
            cls="settings",
        )
        return join(settings, self._own_words(), self._quiz())

    def _own_words(self) -> Html:
        if self._own == "text":
            return el("div", self._source.render(), cls="own")
        if self._own == "file":
            return row(upload("word-list", tr("Choose an Excel, Word, Anki or text list"), self._read_list))
        return Html()

    def _read_list(self, name: str, content: bytes) -> None:
        from workbench.exchange.merge import plan_import

        self._listed = plan_import(self.workspace.lexicon, name, content=content, tools=self.workspace).entries
        self._forget()

    def _quiz(self) -> Html:
        if self._own == "text" and not self._source.name:
            return message(tr("Give a list of words, one a line, or a text."))
        if self._own == "file" and not self._listed:
            return message(tr("Its words are asked with your glosses. Nothing is added to the lexicon."))
        try:
            if not self._questions:
                self._start()
        except WorkbenchError as error:
            return message(error.message, "warning")
        self.shown |= {"questions": list(self._questions), "table": quiz_table(self._questions)}
        self.actions += (
            button(tr("New quiz"), self._forget),
            button(tr("Save as worksheet"), self._save),
            button(tr("Save for Anki"), self._save_deck),
            checkbox("choices", tr("offer choices"), self._with_choices, partial(setattr, self, "_with_choices")),
            scheme_chooser(self.workspace),
        )
        return join(self._score() if self._number == len(self._questions) else self._question(), self._notes)

    def _question(self) -> Html:
        question, number, total = self._questions[self._number], self._number + 1, len(self._questions)
        self.shown |= {"lemma": question.entry.lemma, "code": question.entry.code}
        asked = row(
            word(question.entry.headword, "large"), meaning(question.entry), el("b", question.prompt), cls="asked"
        )
        rest = self._feedback(question) if self._number < len(self._answers) else self._answering(question)
        title = tr("Question {number} of {total}", number=number, total=total)
        return card(title, asked, rest, cls="question")

    def _answering(self, question: Question) -> Html:
        choices = (
            button(word(choice, "large"), partial(self._answer, choice), name=f"choice{number}")
            for number, choice in enumerate(question.choices)
        )
        check = partial(self._answer, None)
        return join(
            self._with_choices and el("div", choices, cls="row choices"),
            row(
                arabic_field("answer", tr("Your answer"), self.text, self.typed, check),
                button(tr("Check"), check, primary=True),
                cls="typing",
            ),
            self._hint and message(self._hint, "warning"),
        )

    def _feedback(self, question: Question) -> Html:
        given, mark = self._answers[self._number]
        return join(
            row(
                message(mark.comment, "ok" if mark.right else "error", arabic(given)),
                button(tr("Next"), self._next, primary=True),
                cls="marked",
            ),
            el("div", row(word(question.answer, "large")), paragraph(question.reason), cls="reason"),
            question.explanation and explanation_view(question.explanation),
            example(question.entry),
        )

    def _score(self) -> Html:
        right, total = sum(bool(mark.right) for _, mark in self._answers), len(self._questions)
        missed = (
            (arabic(question.entry.headword), question.prompt, el("s", arabic(given)), arabic(question.answer))
            for question, (given, mark) in zip(self._questions, self._answers, strict=True)
            if not mark.right
        )
        return card(tr("{right} of {total} right", right=right, total=total), table((), missed))

    def _forget(self) -> None:
        """The next drawing makes a new quiz."""
        self._questions: list[Question] = []
        #: What was answered to each question so far, and how it was marked.
        self._answers: list[tuple[str, Mark]] = []
        self._hint: Bilingual | None = None
        self._number, self.text, self._notes = 0, "", Html()

    def _start(self) -> None:
        lexicon = self.workspace.lexicon
        if not self._maker or self._maker[0] != lexicon.version:
            self._maker = lexicon.version, QuizMaker(lexicon, self.workspace.analyzer)
        maker, words = self._maker[1], self._words() if self._own else None
        self._questions = maker.quiz(self._topic, self._count, level=self._level, words=words)
        if words and (left := maker.left_out(words, self._topic)):
            why = tr(
                "{count} of your words give no question: they do not suit this topic, "
                "or lack a checked and glossed entry.",
                count=len(left),
            )
            self._notes += message(why, "note", arabic(_some_of(left)))

    def _words(self) -> Sequence[Token | Entry]:
        if self._own == "file":
            return self._listed
        text = self._source.text()
        self._notes = Html()
        if len(text) > _LONGEST_TEXT:
            text = text[:_LONGEST_TEXT].rsplit(None, 1)[0] if text[:_LONGEST_TEXT].strip() else ""
            said = tr("Only the first {longest_text:,} characters were read.", longest_text=_LONGEST_TEXT)
            self._notes = message(said)
        return self.workspace.read(text)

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
        scheme = chosen_scheme(self.workspace.taxonomy)
        self.saved(*save_worksheet(self._questions, self.workspace.reports, choices=self._with_choices, scheme=scheme))

    def _save_deck(self) -> None:
        self.saved(save_anki_package(self._questions, self.workspace.reports))

    def set(self, name: str, value: object) -> None:
        """Change the topic, the level, the count or the source of the words, and start another quiz."""
        setattr(self, f"_{name}", value)
        self._forget()


def _some_of(words: list[str]) -> str:
    named = "، ".join(words[:_MOST_NAMED])
    return named + " …" if len(words) > _MOST_NAMED else named
