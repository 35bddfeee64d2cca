"""The submission model and its readers."""
