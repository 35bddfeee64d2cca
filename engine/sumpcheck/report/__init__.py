"""What a person reads from a result: terminal summary, HTML, PDF, Word and drawings.

Nothing is imported here, so that a verdict alone loads no template, WeasyPrint or python-docx.
"""
