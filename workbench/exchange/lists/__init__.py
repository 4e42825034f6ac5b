"""Word lists as people write them.

``lines`` cuts a file into cells, ``columns`` says what each column holds, and ``notation`` and ``items`` read a row as
headwords with their forms and meanings. ``judge`` then asks the lexicon what each word is.
"""
