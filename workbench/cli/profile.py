"""``workbench profile``"""

import argparse
from pathlib import Path

from workbench.cli.common import Commands, add_command, natural, open_workspace
from workbench.cli.corpora import add_paths_argument, add_workers_arguments
from workbench.cli.output import checked_output, warn


def register(commands: Commands) -> None:
    parser = add_command(commands, "profile", run, "count the words of a corpus, in one pass")
    add_paths_argument(parser)
    parser.add_argument("--output", type=Path, metavar="FILE", help="where to write, if not in reports/profiles/")
    parser.add_argument("--least", type=natural, default=1, metavar="N", help="leave out words seen fewer than N times")
    add_workers_arguments(parser, usually="one a core")


def run(arguments: argparse.Namespace) -> None:
    from tqdm import tqdm

    from workbench.corpus.profile import profile_corpus

    if arguments.output:
        _check_output(arguments.output, arguments.paths)
    with tqdm(desc="Counting", unit="B", unit_scale=True, leave=False, disable=None) as bar:

        def show(done: int, total: int) -> None:
            bar.total = total
            bar.update(done - bar.n)

        profile = profile_corpus(
            arguments.paths, workers=arguments.workers, scheduler=arguments.scheduler, on_progress=show
        )
    warn(profile.skipped)
    path = profile.checked().save(
        arguments.output or profile.path_in(open_workspace(arguments).reports), arguments.least
    )
    print(f"{profile.describe()} Saved as {path}")


def _check_output(output: Path, paths: list[Path]) -> None:
    """A file inside a folder of the corpus is input too, unless it is an earlier profile."""
    from workbench.corpus.texts import files_of

    earlier = False
    if output.is_file():
        with output.open("rb") as file:
            earlier = file.readline(64).decode("utf-8-sig", "replace").strip() == "word,count"
    checked_output(output, paths if earlier else files_of(paths))
