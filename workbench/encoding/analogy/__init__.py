"""Reasoning from like words: the machinery behind suggestions."""
