"""Where the acquisition panel's corpus comes from."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from workbench.corpus.profile import PROFILES, Profile, general_profile, profile_corpus, read_profile
from workbench.corpus.texts import Text
from workbench.errors import FileError
from workbench.files.text import read_text
from workbench.language import tr
from workbench.ui.acquisition.state import AcquisitionBox
from workbench.ui.charts.tables import problems_view
from workbench.ui.controls import button, field, tabs, upload
from workbench.ui.html import Html, el, join, message, row
from workbench.workspace import Workspace

_WAYS = {
    "files": tr("Files or a folder"),
    "upload": tr("Upload"),
    "saved": tr("A saved profile"),
    "general": tr("General frequencies"),
}


class CorpusSource:
    """Sets the state's ``profile``. A corpus that is counted here is saved, so that it is counted once."""

    def __init__(self, workspace: Workspace, say: Callable[[str], object], state: AcquisitionBox) -> None:
        self._workspace, self._say, self._state = workspace, say, state
        self._way, self._path, self._scheduler = "files", "", ""
        self._counted: tuple[Profile, Text] | None = None

    @property
    def text(self) -> Text | None:
        """The corpus itself, if it was counted here."""
        return self._counted[1] if self._counted and self._counted[0] is self._state.profile else None

    def render(self) -> Html:
        ways = {"files": self._files, "upload": self._upload, "saved": self._saved, "general": self._general}
        profile = self._state.profile
        return el(
            "div",
            tabs("corpus-source", self._way, _WAYS, partial(setattr, self, "_way")),
            ways[self._way](),
            profile and join(message(profile.describe(), "ok"), problems_view(profile.skipped)),
            cls="given",
        )

    def _files(self) -> Html:
        path = tr("Path, whole or from the workspace")
        scheduler = tr("Dask scheduler, if you have one")
        return row(
            field("corpus-path", path, self._path, partial(setattr, self, "_path"), self._count),
            field("scheduler", scheduler, self._scheduler, partial(setattr, self, "_scheduler"), self._count),
            button(tr("Count its words"), self._count, primary=not self._state.profile),
        )

    def _upload(self) -> Html:
        def count(name: str, content: bytes) -> None:
            text = read_text(content, name)
            self._keep(Profile(profile_corpus(text).counts, name.partition(".")[0]), text)

        return row(upload("corpus-upload", tr("Choose a file"), count))

    def _saved(self) -> Html:
        def read(path: Path) -> None:
            self._use(read_profile(path))

        paths = sorted((self._workspace.reports / PROFILES).glob("*.csv"))
        return (
            row(button(el("bdi", path.stem), partial(read, path), name=path.stem) for path in paths)
            if paths
            else message(tr("No corpus has been counted yet."))
        )

    def _general(self) -> Html:
        about = tr(
            "Occurrences per billion words of Wikipedia, news, subtitles and the web, from Robyn Speer's wordfreq."
        )
        return row(button(tr("Use them"), lambda: self._use(general_profile())), el("span", about, cls="faint"))

    def _count(self) -> None:
        typed = self._path.strip().strip('"')
        if not typed:
            raise FileError(tr("Type the path of a text file, a gzip file or a folder of them."))
        path, shown = self._workspace.path / Path(typed).expanduser(), -1

        def tell(done: int, total: int) -> None:
            nonlocal shown
            if (percent := 100 * done // max(total, 1)) != shown:
                shown = percent
                self._say(tr("Counting words: {percent}% of {size:,.0f} MB", percent=percent, size=total / 2**20))

        scheduler = self._scheduler.strip() or None
        self._keep(profile_corpus(path, workers=None, scheduler=scheduler, on_progress=tell), path)

    def _keep(self, profile: Profile, text: Text) -> None:
        self._use(profile)
        self._counted = self._state.profile or profile, text
        profile.save(profile.path_in(self._workspace.reports))

    def _use(self, profile: Profile) -> None:
        self._state.profile = profile.checked()
