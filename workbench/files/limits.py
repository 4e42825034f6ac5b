"""The sizes past which input is refused. Each is far above what real files hold."""

#: Characters in one word of a text, diacritics and tatweel included. A longer run of letters has no reading.
LONGEST_WORD = 200
#: Characters in one row of a table. Lines of running text may have any length.
LONGEST_ROW = 100_000
#: Bytes in a file that is read whole: a table, a pair list or an upload. Corpora named by their path are streamed.
LARGEST_FILE = 200 * 1024 * 1024
