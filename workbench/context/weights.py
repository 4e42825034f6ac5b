"""The few weights that are the same in every style of sentence."""

from dataclasses import dataclass


@dataclass
class Weights:
    """These were tuned on development text; docs/read.md says how."""

    #: Beyond about this much, the model's evidence against a stem counts only by its logarithm.
    bend: float = 3.0
    #: The least probability that the model is taken to give any mark.
    floor: float = 0.001
    #: How often a link occurs, and the cost of breaking a rule.
    links: float = 1.2
    rules: float = 1.1
    #: The log share of a case, state or mood among all words.
    inflection: float = 0.15
    #: How far a verb's own share of passives, which is an estimate, is drawn towards the usual share.
    usual_voice: float = 0.25
    #: Against a reading whose last vowel the writer would have left off, as in a pause, by writing a sukun.
    pause: float = 2.5
    #: The frequency, per billion words, of all the names that the lexicon lacks.
    names: float = 2e6
    #: The most that one of them can have: a commoner one would be in the lexicon.
    stranger: float = 4.0
    #: How far behind a reading is taken to be, besides its own evidence, if the search gave it up.
    given_up: float = 4.0
    #: The odds that a word of ordinary frequency, or a name, is meant in a reading that the lexicon lacks.
    missing: float = 0.002
    missing_name: float = 0.04


WEIGHTS = Weights()
