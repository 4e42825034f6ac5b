"""Codes, class tables and paradigms."""
