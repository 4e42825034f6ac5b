"""Reads running text: counts its words, and searches it by lexical mask."""
