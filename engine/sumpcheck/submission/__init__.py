"""A filing as a typed model, read from YAML, JSON or a workbook."""
