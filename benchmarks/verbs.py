"""Times whole paradigms beside mazini's, and the search for a verb's code."""

import time
from collections.abc import Callable, Sequence

from mazini import conjugate
from mazini.lexicon import attested_wazns, lexicon_roots

from workbench.inflection.taxonomy import Taxonomy, shipped_taxonomy

#: mazini conjugates one verb in this many, in turns with us, so that a busy machine slows both alike.
SAMPLE = 12
TURN = 1200


def seconds(work: Callable[[str, str], object], items: Sequence[tuple[str, str]]) -> float:
    """The processor time of one call for each item."""
    began = time.process_time()
    for item in items:
        work(*item)
    return time.process_time() - began


def main() -> None:
    roots = [(root, pattern) for root in lexicon_roots() for pattern in attested_wazns(root)]
    engine = shipped_taxonomy().verbs
    verbs = [engine.from_root(*root) for root in roots]
    fresh = Taxonomy(shipped_taxonomy().folders).verbs

    def paradigm(lemma: str, code: str) -> object:
        return fresh.inflect(lemma, code).forms

    cold = theirs = 0.0
    for start in range(0, len(verbs), TURN):
        cold += seconds(paradigm, verbs[start : start + TURN]) / len(verbs)
        theirs += seconds(conjugate, roots[start : start + TURN : SAMPLE]) / len(roots[::SAMPLE])
    warm = seconds(paradigm, verbs) / len(verbs)
    templates = len({fresh.inflect(*verb).template for verb in verbs})
    pairs = [engine.choice(*verb)[1:] for verb in verbs]

    print(f"{len(verbs):,} verbs share {templates} templates")
    print(f"mazini: {1 / theirs:,.0f} paradigms/s")
    print(f"ours, building the templates: {1 / cold:,.0f} paradigms/s, {theirs / cold:.1f} times mazini (target: 10)")
    print(f"ours, once they are built: {1 / warm:,.0f} paradigms/s, {theirs / warm:.1f} times mazini")
    print(f"inflect without spelling the forms: {1e6 * seconds(fresh.inflect, verbs) / len(verbs):.0f} µs")
    print(f"encode: {1e6 * seconds(engine.encode, pairs) / len(pairs):.0f} µs")


if __name__ == "__main__":
    main()
