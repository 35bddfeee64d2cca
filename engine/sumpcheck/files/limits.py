"""How much input is too much. Each limit is far above real use, and docs/files.md lists them."""

FILE_BYTES = 5_000_000
RESULT_BYTES = 200_000_000  # a result holds every finding of every system
DECISIONS = 25_000  # in one review file
NESTING = 30
VALUES = 300_000  # with every alias expanded
SYSTEMS = 500
ENTRIES = 500  # in any other list: sheets, areas, valves
PUMPS = 20  # in one sump
CURVE_POINTS = 1_000
HYDROGRAPH_POINTS = 20_000
TEXT_LENGTH = 10_000
EXPRESSION_LENGTH = 4_000
EXPRESSION_DEPTH = 40
UNZIPPED_BYTES = 20_000_000  # of a workbook, without its pictures and empty cells
FORMATTED_BYTES = 100_000_000  # with them
XML_ELEMENTS = 600_000  # in a workbook
CELLS = 300_000  # in a workbook or a CSV file
PROBLEMS = 200  # listed for one file
