"""Many filings at once: which they are, the workers that check them, and the summary."""
