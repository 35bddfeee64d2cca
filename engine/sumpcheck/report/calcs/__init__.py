"""The calculation report: the working behind a check, set out for a person to follow by hand."""
