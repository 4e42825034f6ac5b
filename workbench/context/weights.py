"""How much each kind of evidence counts, against the logarithm of a reading's frequency."""

from dataclasses import dataclass


@dataclass
class Weights:
    """These were tuned on development text; docs/read.md says how."""

    #: The character model's log probability of a reading's marks.
    model: float = 1.3
    #: Beyond about this much, the model's evidence against a stem counts only by its logarithm.
    bend: float = 2.0
    #: The weight on a word's last letter, where the grammar knows more.
    ending: float = 0.9
    #: The least probability that the model is taken to give any mark.
    floor: float = 0.001
    #: The model's evidence is multiplied by one of these. It learned from long sentences, and errs more in short ones.
    model_if_long: float = 1.15
    model_if_short: float = 0.75
    #: How often a link occurs, and the cost of breaking a rule.
    links: float = 1.2
    rules: float = 1.1
    #: The cost of each open noun that a link passes over.
    distance: float = 0.7
    #: The log share of a case, state or mood among all words.
    inflection: float = 0.3
    #: How far a verb's own share of passives, which is an estimate, is drawn towards the usual share.
    usual_voice: float = 0.4
    #: The frequency, per billion words, of all the names that the lexicon lacks.
    names: float = 2e6
    #: The most that one of them can have: a commoner one would be in the lexicon.
    stranger: float = 4.0
    #: Scores are divided by one of these before they become probabilities.
    temperature: float = 2.3
    short_temperature: float = 1.7
    #: How far behind a reading is taken to be, besides its own evidence, if the search gave it up.
    given_up: float = 5.0
    #: The odds that a word of ordinary frequency, or a name, is meant in a reading that the lexicon lacks.
    missing: float = 0.002
    missing_name: float = 0.04


WEIGHTS = Weights()
