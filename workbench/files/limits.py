"""The sizes past which input is refused. Each is far above what real files hold."""

#: Characters in one word of a text, diacritics and tatweel included. A longer run of letters has no reading.
LONGEST_WORD = 200
#: Characters in one row of a table. Lines of running text may have any length.
LONGEST_ROW = 100_000
#: Lines of a table, blank ones included.
MOST_LINES = 5_000_000
#: Cells of a workbook, counting the blank ones before each row's last.
MOST_CELLS = 20_000_000
#: Bytes in a file that is read whole, before and after unpacking. Plain corpora named by their path are streamed.
LARGEST_FILE = 200 * 1024 * 1024
#: How many times its own size a workbook or document may unpack to, once it is past ``SMALL_FILE`` bytes.
MOST_EXPANSION = 100
SMALL_FILE = 8 * 1024 * 1024
#: What reading a PDF or RTF file may take: bytes of memory, and seconds of work at once and for each MB.
MOST_MEMORY = 1024 * 1024 * 1024
MOST_SECONDS = 5
