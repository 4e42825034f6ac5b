"""A spelling dictionary for Hunspell and LibreOffice."""
