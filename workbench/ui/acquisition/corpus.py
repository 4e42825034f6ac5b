"""Where the acquisition panel's corpus comes from."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from workbench.errors import FileError
from workbench.files.text import read_text
from workbench.inflection.tags import Label
from workbench.study.corpus.profile import PROFILES, Profile, general_profile, profile_corpus, read_profile
from workbench.ui.controls import button, field, tabs, upload
from workbench.ui.coverage.shown import problems_view
from workbench.ui.html import Html, card, el, join, message, row

if TYPE_CHECKING:
    from workbench.workspace import Workspace

_WAYS = {
    "files": Label("Files or a folder", "ملفات أو مجلد"),
    "upload": Label("Upload", "ارفع ملفًّا"),
    "saved": Label("A saved profile", "إحصاء محفوظ"),
    "general": Label("General frequencies", "التكرارات العامة"),
}


class CorpusSource:
    """``profile`` is None until there is a corpus. One that is counted here is saved, so that it is counted once."""

    def __init__(self, workspace: "Workspace", say: Callable[[str], object], on_change: Callable[[], object]) -> None:
        self._workspace, self._say, self._on_change = workspace, say, on_change
        self._way, self._path, self._scheduler = "files", "", ""
        self.profile: Profile | None = None

    def render(self) -> Html:
        ways = {"files": self._files, "upload": self._upload, "saved": self._saved, "general": self._general}
        return card(
            "",
            tabs("corpus-source", self._way, _WAYS, partial(setattr, self, "_way")),
            ways[self._way](),
            self.profile and join(message(self.profile.describe(), "ok"), problems_view(self.profile.skipped)),
        )

    def _files(self) -> Html:
        path = Label("Path, whole or from the workspace", "مسار الملف أو المجلد")
        scheduler = Label("Dask scheduler, if you have one", "عنوان Dask، إن وُجد")
        return row(
            field("corpus-path", path, self._path, partial(setattr, self, "_path"), self._count),
            field("scheduler", scheduler, self._scheduler, partial(setattr, self, "_scheduler"), self._count),
            button(Label("Count its words", "أحصِ كلماته"), self._count, primary=True),
        )

    def _upload(self) -> Html:
        def count(name: str, content: bytes) -> None:
            self._keep(Profile(profile_corpus(read_text(content)).counts, name.partition(".")[0]))

        return row(upload("corpus-upload", Label("Choose a file", "اختر ملفًّا"), count))

    def _saved(self) -> Html:
        def read(path: Path) -> None:
            self._use(read_profile(path))

        paths = sorted((self._workspace.reports / PROFILES).glob("*.csv"))
        return (
            row(button(path.stem, partial(read, path)) for path in paths)
            if paths
            else message("No corpus has been counted yet.")
        )

    def _general(self) -> Html:
        about = "Occurrences per billion words of Wikipedia, news, subtitles and the web, from Robyn Speer's wordfreq."
        return row(
            button(Label("Use them", "استعملها"), lambda: self._use(general_profile())), el("span", about, cls="faint")
        )

    def _count(self) -> None:
        typed = self._path.strip().strip('"')
        if not typed:
            raise FileError("Type the path of a text file, a gzip file or a folder of them.")
        path, shown = self._workspace.path / Path(typed).expanduser(), -1

        def tell(done: int, total: int) -> None:
            nonlocal shown
            if (percent := 100 * done // max(total, 1)) != shown:
                shown = percent
                self._say(f"Counting words: {percent}% of {total / 2**20:,.0f} MB")

        self._keep(profile_corpus(path, workers=None, scheduler=self._scheduler.strip() or None, on_progress=tell))

    def _keep(self, profile: Profile) -> None:
        self._use(profile)
        profile.save(profile.path_in(self._workspace.reports))

    def _use(self, profile: Profile) -> None:
        self.profile = profile.checked()
        self._on_change()
