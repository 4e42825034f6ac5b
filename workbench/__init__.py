"""A workbench for Arabic inflection."""
