"""Times derive, reinflect, count and romanize on words drawn from the lexicon, beside one paradigm of mazini's."""

import random
import statistics
import time
from collections.abc import Callable, Iterable
from contextlib import suppress
from functools import partial

from mazini import conjugate
from mazini.lexicon import attested_wazns, lexicon_roots

import workbench as wb
from workbench.script.normalize import bare

WORDS = 400
TARGET = 5


def report(name: str, calls: Iterable[Callable[[], object]], target: bool = True) -> None:
    """Each call is made once, so that no cache holds its answer. The first, which loads the tables, is not counted."""
    times = []
    for call in calls:
        began = time.process_time()
        with suppress(wb.WorkbenchError):  # a refusal, such as for a plural that a noun lacks, is no answer
            call()
            times.append(1000 * (time.process_time() - began))
    median, slow = statistics.median(times[1:]), statistics.quantiles(times[1:], n=20)[-1]
    goal = f" (target: {TARGET})" if target else ""
    print(f"{name}: {median:.1f} ms in the median{goal}; 95% of {len(times) - 1} within {slow:.1f} ms")


def main() -> None:
    ws, chance = wb.Workspace.open(), random.Random(21)
    live = [entry for entry in ws.lexicon if not entry.status and " " not in entry.lemma]
    nouns, verbs = (chance.sample([entry.lemma for entry in live if entry.pos == pos], WORDS) for pos in "NV")
    roots = chance.sample([(root, pattern) for root in lexicon_roots() for pattern in attested_wazns(root)], WORDS)

    report("mazini, one verb's paradigm", (partial(conjugate, *root) for root in roots), target=False)
    report("derive, a verb", (partial(ws.derive, verb) for verb in verbs))
    report("derive, a noun", (partial(ws.derive, noun) for noun in nouns))
    report("reinflect, a verb", (partial(ws.reinflect, verb, number="plural", proclitics="فَ") for verb in verbs))
    report("reinflect, a noun without vowels", (partial(ws.reinflect, bare(noun), number="dual") for noun in nouns))
    report("count", (partial(ws.count, chance.randint(1, 10 ** chance.randint(1, 11)), noun) for noun in nouns))
    report("romanize, a word", (partial(ws.romanize, noun) for noun in nouns))
    report("romanize, a word without vowels", (partial(ws.romanize, bare(verb)) for verb in verbs))


if __name__ == "__main__":
    main()
