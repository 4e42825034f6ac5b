"""Says whether the words of a short phrase agree and have the endings that govern them, and corrects them."""

from workbench.teaching.agreement.checker import LONGEST_PHRASE, check_agreement
from workbench.teaching.agreement.verdict import Agreement, Check

__all__ = ["LONGEST_PHRASE", "Agreement", "Check", "check_agreement"]
