"""Arabic writing: transliteration, normalisation, hamza seats, tokens and diacritics."""
