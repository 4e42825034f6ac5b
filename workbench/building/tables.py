"""Checks the class tables of this package."""

from workbench.building.scheme import scheme, scheme_names
from workbench.formation.derivation import derivation
from workbench.formation.numerals import numerals
from workbench.inflection.taxonomy import Taxonomy


def load_tables(taxonomy: Taxonomy) -> None:
    """Read every table, so that the taxonomy's ``problems`` name the rows that cannot be used."""
    derivation(taxonomy)
    numerals(taxonomy)
    for name in scheme_names(taxonomy):
        scheme(taxonomy, name)
