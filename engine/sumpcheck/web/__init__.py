"""The browser app: pages over one folder, made with the same functions as the command line."""
