"""How much of a PDF is too much. Each limit is well above a real plan set."""

FILE_BYTES = 1_000_000_000
UPLOAD_BYTES = 4_000_000_000  # of files that are sent together
PAGES = 2_000  # in one file
SECONDS = 20.0  # for one step, such as a page; a large file has a second more for each 10 MB
OCR_SECONDS = 120.0  # for one tile of a page
MEMORY = 2_000_000_000  # bytes, and three times the size of the files where they are copied
PIXELS = 4_000  # on the longer side of a picture
HITS = 200  # of a search
