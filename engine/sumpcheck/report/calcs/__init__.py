"""The calculation report: the working behind a check, set out for a person to follow by hand."""

from sumpcheck.report.calcs.package import calcs_html

__all__ = ["calcs_html"]
