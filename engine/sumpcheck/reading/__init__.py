"""Facts and pump curves from PDFs, each with its place. A PDF is parsed only in a child process."""
