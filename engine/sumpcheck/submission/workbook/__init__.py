"""A submission as a workbook: its tabs come from the model, and its rows are found by label."""
