"""A workspace: a folder with a user's classes, entries, notebooks and reports, over those that are shipped."""

import os
from collections.abc import Iterable, Mapping
from contextlib import suppress
from functools import cached_property, partial
from numbers import Integral
from pathlib import Path
from types import NoneType
from typing import TYPE_CHECKING, Any

from workbench.arguments import list_of, require, require_among
from workbench.dictionary.analyzer import Analyzer
from workbench.errors import FileError, Problem
from workbench.files.atomic import locked, write_atomically
from workbench.files.git import prepare_for_merges
from workbench.files.limits import LONGEST_WORD
from workbench.files.notebooks import outdated_notebooks, renew_notebooks
from workbench.files.notices import Told
from workbench.files.progress import say
from workbench.files.settings import NEW_SETTINGS, SETTINGS_FILE
from workbench.files.signatures import one_look
from workbench.inflection.codes import part_of_speech
from workbench.inflection.former_rows import about_former_rows
from workbench.inflection.paradigm import Paradigm
from workbench.inflection.taxonomy import Taxonomy
from workbench.inflection.terms.code import TERM
from workbench.language import Message, tr
from workbench.lexicon.entry import Entry
from workbench.lexicon.review import ReviewItem, ReviewQueue
from workbench.lexicon.store import Lexicon
from workbench.script.tokens import WORD
from workbench.statistics.baseline import Baseline

if TYPE_CHECKING:
    import pandas as pd

    from workbench.building.derivatives import Derivatives
    from workbench.building.romanization import Romanized
    from workbench.context.reader import SentenceReader, Token
    from workbench.corpus.profile import Profile
    from workbench.corpus.texts import Text
    from workbench.coverage.evaluation import Coverage
    from workbench.dictionary.speller import Mistakes
    from workbench.encoding.coder import Coder
    from workbench.encoding.suggest import Suggester, Suggestion
    from workbench.encoding.terms import TermCoder
    from workbench.exchange.lists.word_list import Roles
    from workbench.exchange.merge import ImportPlan
    from workbench.statistics.summary import Statistics
    from workbench.teaching.agreement import Agreement
    from workbench.teaching.glossary import Term
    from workbench.teaching.question import Question

_NOT_FOR_GIT = ".cache/\nlexicon/imported/\n.lock\n.*.tmp\n.ipynb_checkpoints/\n.merged-copies/\n"
_SELECTION = ("pos", "sources", "own", "current", "licence", "limit")
_COUNT_OR_NONE = (int, Integral, NoneType)
_FOLDERS = ("classes", "lexicon", "notebooks", "reports")


class Workspace:
    """Every job is one call on a workspace. Open one with ``Workspace.open``; the examples call it ``ws``."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.lexicon = Lexicon(path)
        self.lexicon.entries_of_form = self._entries_of_form
        self.review = ReviewQueue(self.lexicon)
        self._analyzer: Analyzer | None = None
        prepare_for_merges(path)
        self.lexicon.subscribe(partial(prepare_for_merges, path))

    @classmethod
    def open(cls, path: str | os.PathLike[str] | None = None) -> "Workspace":
        """The workspace at ``path``, else at $WORKBENCH_HOME, else around the current folder, else ~/prim-workbench.

        A missing or empty folder is set up. Whatever is out of date is built when it is first needed.

        >>> ws = wb.Workspace.open()
        """
        require((str, os.PathLike, NoneType), path=path)
        folder = Path(path or os.environ.get("WORKBENCH_HOME") or _enclosing() or Path.home() / "prim-workbench")
        folder = folder.expanduser().resolve()
        if not (folder / SETTINGS_FILE).is_file():
            _set_up(folder)
        return cls(folder)

    @property
    def taxonomy(self) -> Taxonomy:
        """The shipped classes with this workspace's own, as their files are now."""
        return self.lexicon.taxonomy

    @property
    def reports(self) -> Path:
        """The folder for saved tables and charts."""
        (self.path / "reports").mkdir(exist_ok=True)
        return self.path / "reports"

    def inflect(self, lemma: str, code: str, stems: str = "") -> Paradigm:
        """All the forms of a ``lemma`` in the class that its ``code`` names, by the shipped classes and your own.

        The lemma may be a term of several words. ``stems`` lists what no code can give, as in ``plural=نِسَاء``.

        >>> ws.inflect("كِتَاب", "FvEvvL-FuEuL-123").cell("qiN")
        ['كُتُبٌ']
        """
        require(str, lemma=lemma, code=code, stems=stems or "")
        if part_of_speech(code) == TERM:
            return self.term_coder.inflect(lemma, code, stems)
        return self.coder.inflect(lemma, code, stems)

    def encode_noun(self, singular: str, plural: str) -> list[str]:
        """The codes that give the ``plural`` from the ``singular``, best first, by the shipped classes and your own.

        It takes terms of several words too.

        >>> ws.encode_noun("كتاب", "كتب")[0]
        'N300-m-FvEvvL-FuEuL-123'
        """
        require(str, singular=singular, plural=plural)
        if len(singular.split()) > 1:
            return list(dict.fromkeys(found.code for found in self.term_coder.encode(singular, plural)))
        return self.coder.noun_codes(singular, plural)

    def encode_verb(self, perfect: str, imperfect: str = "") -> list[str]:
        """The codes that give a verb's 3ms active ``perfect`` and ``imperfect``, best first, by your classes too.

        >>> ws.encode_verb("رَمَى", "يَرْمِي")[0]
        'V3ai-12y'
        """
        require(str, perfect=perfect, imperfect=imperfect or "")
        return self.coder.verb_codes(perfect, imperfect)

    @cached_property
    def coder(self) -> "Coder":
        """What ``encode_noun`` and ``encode_verb`` rank with; it also says how sure it is."""
        from workbench.encoding.coder import Coder

        return Coder(self.lexicon, self.suggester, self.analyzer)

    @property
    def term_coder(self) -> "TermCoder":
        """What encodes a term of several words."""
        from workbench.encoding.terms import TermCoder

        return TermCoder(self.analyzer())

    @cached_property
    def suggester(self) -> "Suggester":
        """What ``suggest`` reasons with; it also proposes vowels for a bare lemma."""
        from workbench.encoding.suggest import Suggester

        return Suggester(self.lexicon)

    def suggest(self, lemma: str, gender: str | None = None, human: bool | None = None) -> "list[Suggestion]":
        """The likely classes and plurals of a noun's ``lemma``, best first, by analogy with the entries of other
        lemmas.

        It helps to give the ``gender`` ("m", "f", or "g" for both), and whether the noun is ``human``.

        >>> ws.suggest("مَكْتَب", gender="m", human=False)[0].plural
        'مَكَاتِب'
        """
        require(str, lemma=lemma)
        return self.suggester.suggest(lemma, gender=gender, human=human)

    def analyzer(self) -> Analyzer:
        """The analyser for this workspace's lexicon as it is now.

        >>> ws.analyzer().analyze("وبالمدارس")[0].lemma
        'مَدْرَسَة'
        """
        if self._analyzer is None:
            self._analyzer = Analyzer(self.lexicon, self.path / ".cache")
            with suppress(FileError):  # before any table is edited; a read-only workspace does without
                self.accepted_classes()
            self.say_notices()
        self._analyzer.refresh()
        return self._analyzer

    @cached_property
    def sentence_reader(self) -> "SentenceReader":
        """What ``read`` and ``vocalize`` work with."""
        from workbench.context.reader import SentenceReader

        return SentenceReader(self.analyzer, self.lexicon)

    def read(self, text: str) -> "list[Token]":
        """The words of a ``text``, each with its readings ordered for its sentence.

        >>> [token.analyses[0].tag for token in ws.read("كتب الطالب الدرس")]
        ['aP3ms', 'msDN', 'msDA']
        """
        return self.sentence_reader.read(text)

    def vocalize(self, text: str, endings: bool = True, *, pausal: bool = False) -> str:
        """The same ``text`` with diacritics. Its letters, spaces and written marks stay.

        Without ``endings``, the vowels of case and mood are left off. With ``pausal``, a word before a stop has no
        ending.

        >>> ws.vocalize("في البيت")
        'فِي الْبَيْتِ'
        """
        return self.sentence_reader.vocalize(text, endings=endings, pausal=pausal)

    def spell(self, text: str) -> "Mistakes":
        """The misspelled words of a ``text``, each with its place and its corrections, best first.

        The text is read sentence by sentence, so a real word in the wrong place is found too.

        >>> ws.spell("ذهب الى البيت")[0].corrections[0].text
        'إلى'
        """
        from workbench.context.proofreading import Proofreader

        require(str, text=text)
        return Proofreader(self.analyzer(), self.sentence_reader).mistakes(text)

    def check_agreement(self, phrase: str, human: bool | None = None) -> "Agreement":
        """Whether the two to eight words of ``phrase`` agree and have the right endings, with a correction if not.

        ``human`` says whether its nouns name people, in place of what the lexicon says.

        >>> ws.check_agreement("لم يكتبون").correction
        'لم يكتبوا'
        """
        from workbench.teaching.agreement import check_agreement

        require(str, phrase=phrase)
        require((bool, NoneType), human=human)
        return check_agreement(phrase, self.lexicon, self.analyzer(), human)

    @one_look()
    def derive(self, lemma: str, code: str | None = None) -> "Derivatives":
        """The derivatives of a verb, a noun or an adjective, those that the lexicon attests first.

        ``code`` chooses among the entries of a lemma, or lets you derive from a word that the lexicon lacks.

        >>> [d.lemma for d in ws.derive("رَجُل") if d.relation == "diminutive"]
        ['رُجَيْل']
        """
        from workbench.building.derivatives import derive

        return derive(self.analyzer(), lemma, code)

    @one_look()
    def reinflect(self, word: str, **features: object) -> list[str]:
        """A ``word`` with some features changed and its clitics kept, best first.

        The ``features`` are ``number``, ``gender``, ``state``, ``case``, ``tense``, ``voice``, ``person`` and ``mood``,
        or a whole ``tag``. There are also ``pronoun`` and ``proclitics``, and "" removes either of those two.

        >>> ws.reinflect("وَبِكِتَابِهِ", number="plural", pronoun="3mp")
        ['وَبِكُتُبِهِمْ']
        """
        from workbench.building.reinflection import reinflect

        return reinflect(self.analyzer(), word, features)

    @one_look()
    def count(
        self,
        number: int,
        noun: str,
        case: str = "nominative",
        definite: bool = False,
        *,
        ordinal: bool = False,
        noun_first: bool = False,
    ) -> str:
        """A number from 1 to 999,999,999,999 in words, with its noun, as a phrase in one ``case``.

        With ``definite`` it has the article. With ``ordinal`` it is "the third book". With ``noun_first`` the number
        follows a plural, as an adjective does.

        >>> ws.count(3, "كِتَاب")
        'ثَلَاثَةُ كُتُبٍ'
        """
        from workbench.building.counting import count

        options = {"definite": definite, "ordinal": ordinal, "noun_first": noun_first}
        return count(self.analyzer(), number, noun, case=case, **options)

    @one_look()
    def romanize(self, text: str, scheme: str = "ala-lc", *, endings: bool | None = None) -> "Romanized":
        """A text in Latin letters, by the ``scheme`` "ala-lc", "din", "ipa" or one of your own.

        ``endings`` writes the endings of case or leaves them off; by default the scheme decides. An unknown word
        without vowels stays as it is, and is named in a message and in the result's ``unknown``.

        >>> ws.romanize("مدرسة البنات", "din")
        'madrasat al-banāt'
        """
        from workbench.building import romanization
        from workbench.building.scheme import scheme as find_scheme

        roman = romanization.romanize(self.sentence_reader, find_scheme(self.taxonomy, scheme), text, endings)
        romanization.say_unknown(roman.unknown)
        return roman

    def quiz(
        self,
        topic: str = "mixed",
        count: int = 10,
        seed: int | None = None,
        *,
        level: str = "intermediate",
        words: "str | Iterable[Token | Entry] | None" = None,
    ) -> "list[Question]":
        """``count`` questions for a class, each with four choices and an explained answer. A ``seed`` repeats a quiz.

        ``topic`` is "plurals", "sound-plurals", "dual", "numbers", "roots", "participles", "verbal-nouns", "sound",
        "weak", "doubled", "mixed" (broken plurals and verbs) or "all". ``level`` is "beginner", "intermediate" or
        "advanced". ``words`` is a text, or entries that need not be in the lexicon; they may give fewer questions.

        >>> ws.quiz("plurals", words="قَلَم")[0].answer
        'أَقْلَام'
        """
        from workbench.teaching.quiz import QuizMaker

        given = self.read(words) if isinstance(words, str) else words
        return QuizMaker(self.lexicon, self.analyzer).quiz(topic, count, seed, level=level, words=given)

    def root_family(self, root: str) -> "pd.DataFrame":
        """A ``root`` in every verb pattern: the verbs that are in use, then the rare and the theoretical ones.

        >>> ws.root_family("ش ر ب").perfect[0]
        'شَرِبَ'
        """
        from workbench.teaching.lessons import root_family

        return root_family(root, self.lexicon)

    def root_words(self, root: str) -> "pd.DataFrame":
        """The nouns and adjectives of a ``root`` that are in use, with their patterns, the commonest first.

        >>> "مَدْرَسَة" in ws.root_words("درس").word.tolist()
        True
        """
        from workbench.teaching.lessons import root_words

        return root_words(root, self.lexicon)

    def narrowing(self, word: str) -> "pd.DataFrame":
        """The readings that are left as a ``word`` gets its vowels, one letter at a time.

        >>> ws.narrowing("كُتُبٌ").left.iloc[-1]
        'كُتُبٌ'
        """
        from workbench.teaching.lessons import narrowing

        return narrowing(word, self.analyzer())

    def look_up(self, text: str) -> "list[Term]":
        """What the ``text`` of a tag or a code means, first as a whole and then symbol by symbol.

        >>> [term.name.english for term in ws.look_up("qiA")[1:]]
        ['broken plural', 'indefinite', 'accusative']
        """
        from workbench.teaching.glossary import look_up

        return look_up(text, self.taxonomy)

    def statistics(self) -> "Statistics":
        """Tables about the lexicon, which follow its changes.

        Each table is a method, and ``filtered`` narrows them all to some of the entries.

        >>> ws.statistics().plural_patterns().plural[0]
        'FaEaaLiB'
        """
        from workbench.statistics.summary import Statistics

        return Statistics(self.lexicon)

    def coverage(self, text: "Text | Profile") -> "Coverage":
        """How much of a ``text`` the lexicon covers. A string is the text itself; a Path names a file or a folder.

        >>> ws.coverage("كتب الطالب إلى برونسفيك").share()
        0.75
        """
        from workbench.coverage.evaluation import Coverage

        return Coverage(self.lexicon, self.analyzer(), text)

    def find_plurals(self, text: "Text | Profile", least_score: float = 0.6) -> list[ReviewItem]:
        """The singulars and broken plurals that a ``text`` suggests and the lexicon lacks, the likeliest first.

        A string is the text itself; a Path names a file or a folder. ``least_score`` is the least probability that a
        pair must have. Nothing is queued until you give the pairs to ``ws.review.propose``.

        >>> [(pair.lemma, pair.other) for pair in ws.find_plurals("الْجَلْبُوتُ من أجمل الجلابيت")]
        [('جَلْبُوت', 'جَلَابِيت')]
        """
        from workbench.acquisition.plurals import PluralFinder
        from workbench.corpus.profile import Profile, profile_corpus

        require((float, int), least_score=least_score)
        profile = text if isinstance(text, Profile) else profile_corpus(text)
        return PluralFinder(self.lexicon, self.analyzer(), profile).proposals(least_score)

    def concordance(
        self, mask: str, text: "Text", *, best_only: bool = False, limit: int | None = None, context: bool = True
    ) -> "pd.DataFrame":
        """The places where a ``text`` fits a ``mask`` such as ``<N:q>``, with the words around them.

        A string is the text itself; a Path names a file or a folder. ``limit`` is the most places to give. With
        ``best_only`` only a word's first reading counts. ``context`` orders the readings for their sentence.

        >>> len(ws.concordance("<N:q>", "في المدارس"))
        1
        """
        from workbench.corpus.concordance import concordance

        require(str, mask=mask)
        require(_COUNT_OR_NONE, limit=limit)
        reader = self.sentence_reader if context else False
        return concordance(self.analyzer(), text, mask, best_only=best_only, limit=limit, context=reader)

    def plan_import(
        self,
        path: str | os.PathLike[str],
        kind: str = "",
        *,
        content: bytes | None = None,
        columns: "Roles | None" = None,
    ) -> "ImportPlan":
        """What importing a file or another workspace would do. Nothing is written before the plan's ``apply()``.

        The ``kind`` of file is detected unless it is given. With ``content``, the path is only a name. ``columns``
        says what some columns of a word list hold, as in ``{3: "root", 4: "skip"}``.

        >>> [entry.lemma for entry in ws.plan_import("my list", content="بُرْقُوش ج بَرَاقِيش".encode()).new]
        ['بُرْقُوش']
        """
        from workbench.exchange.merge import plan_import

        require((str, os.PathLike), path=path)
        require((bytes, bytearray, NoneType), content=content)
        require((dict, Mapping, NoneType), columns=columns)
        return plan_import(self.lexicon, Path(path), kind, content=content, columns=columns, tools=self)

    def export(
        self,
        format: str,
        path: str | os.PathLike[str],
        entries: "Iterable[Entry] | None" = None,
        *,
        bare: bool = False,
        overwrite: bool = False,
        **selection: Any,
    ) -> list[Path]:
        """Write entries in another tool's ``format`` to ``path``, and return the files written.

        Without ``entries``, the ``selection`` chooses by ``pos``, ``sources``, ``own``, ``current``, ``licence`` and
        ``limit``. ``overwrite`` allows replacing a file that is not an earlier export. ``bare`` gives a "delaf" whose
        words have no vowels. The formats are "xlsx", "html", "lift", "hunspell", "delas", "delaf", "unimorph",
        "paralex" and "lexc".

        >>> [file.name for file in ws.export("lift", ws.reports / "verbs.lift", pos=["V"], limit=20)]
        ['verbs.lift']
        """
        from workbench.exchange.export import export, selected

        require(str, format=format)
        require((str, os.PathLike), path=path)
        require_among(_SELECTION, selection)
        require(_COUNT_OR_NONE, limit=selection.get("limit"))
        chosen = selected(self.lexicon, **selection) if entries is None else list_of(Entry, "entries", entries)
        return export(chosen, self.taxonomy, format, Path(path), bare=bare, overwrite=overwrite)

    def problems(self) -> list[Problem]:
        """The rows of the user's entries, classes and chosen readings that are skipped, because they cannot be used.

        >>> ws.problems()
        []
        """
        has_choices = (self.path / "readings" / "choices.csv").is_file()
        choices = self.sentence_reader.choices.problems() if has_choices else []
        return [*self._class_problems(), *self.lexicon.problems(), *choices]

    def _class_problems(self) -> list[Problem]:
        """Checking the classes loads every engine, so it is not repeated for tables that have passed."""
        own_tables = [path.stem for path in (self.path / "classes").glob("*.csv")]
        if not own_tables:
            return []
        taxonomy, passed = self.taxonomy, self.path / ".cache" / "checked-classes"
        with suppress(OSError):
            if passed.read_bytes() == taxonomy.digest.encode():
                return list(taxonomy.problems)
        from workbench.building.tables import load_tables

        if any(name.startswith(("sentence_", "parsing_", "agreement_", "slip_", "classical_")) for name in own_tables):
            from workbench.context.parsing.sentence import formulas_of
            from workbench.context.proofreading import SlipContexts
            from workbench.teaching.agreement.tables import checker_grammar

            # Loading a table reports its bad rows.
            formulas_of(self.sentence_reader.grammar)
            SlipContexts(self.sentence_reader.grammar)
            checker_grammar(taxonomy)
        load_tables(taxonomy)
        if not (problems := taxonomy.check()):
            with suppress(FileError):
                write_atomically(passed, taxonomy.digest.encode())
        return problems

    def notices(self) -> list[Message]:
        """What an upgrade could not settle alone, such as a corrected entry that has since been respelled.

        >>> ws.notices()
        []
        """
        return [*self.lexicon.notices(), *about_former_rows(self.taxonomy.folders)]

    def say_notices(self) -> None:
        """Print the notices that have not been printed before."""
        told = Told(self.path / ".cache" / "notices-said")
        fresh = told.unheard(self.notices())
        for notice in fresh:
            say(notice)
        told.remember(fresh)

    @property
    def notices_seen(self) -> Told:
        """The notices that the user has dismissed in a panel."""
        return Told(self.path / ".cache" / "notices-seen")

    def _entries_of_form(self, word: str) -> list[tuple[str, str]]:
        if not WORD.fullmatch(word) or len(word) > LONGEST_WORD:
            return []
        return [reading.entry.key for reading in self.analyzer().analyze(word) if not reading.pronouns]

    def accepted_classes(self) -> Baseline:
        """The class tables that edits are compared with."""
        baseline = Baseline(self.path / ".cache" / "accepted-classes")
        baseline.start(self.taxonomy)
        return baseline

    def add_missing_notebooks(self) -> None:
        """Copy in the shipped notebooks that the workspace lacks, and renew those that the user never changed."""
        folder = self.path / "notebooks"
        if renewed := renew_notebooks(folder):
            say(tr("Renewed for this release: {renewed}", renewed=", ".join(renewed)))
        for name in outdated_notebooks(folder):
            say(
                tr(
                    "{name} has a new version. Yours has changes, so it was kept. Rename it and start again to have "
                    "both.",
                    name=name,
                )
            )

    def __repr__(self) -> str:
        return f"Workspace({str(self.path)!r})"


def _enclosing() -> Path | None:
    here = Path.cwd()
    return next((folder for folder in (here, *here.parents) if (folder / SETTINGS_FILE).is_file()), None)


def _set_up(folder: Path) -> None:
    if folder.is_file():
        raise FileError(tr("{folder} is a file. A workspace is a folder.", folder=folder))
    others = [
        item.name
        for item in folder.glob("*")
        if not item.name.startswith(".") and item.name not in (*_FOLDERS, SETTINGS_FILE)
    ]
    if others:
        raise FileError(
            tr(
                "{folder} is not a workspace: it has no {settings_file}, and holds other files ({others}). Name an "
                "empty or new folder.",
                folder=folder,
                settings_file=SETTINGS_FILE,
                others=others[0],
            )
        )
    with locked(folder / ".cache" / ".lock"):
        if (folder / SETTINGS_FILE).is_file():
            return
        for name in _FOLDERS:
            (folder / name).mkdir(exist_ok=True)
        renew_notebooks(folder / "notebooks")
        if not (folder / ".gitignore").exists():
            write_atomically(folder / ".gitignore", _NOT_FOR_GIT.encode())
        write_atomically(folder / SETTINGS_FILE, NEW_SETTINGS.encode())
    say(tr("Set up a new workspace in {folder}", folder=folder))
