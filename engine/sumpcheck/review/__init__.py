"""From the engine's findings to numbered corrections: decisions, rechecks and responses."""

from sumpcheck.review.final_result import final_result
from sumpcheck.review.recheck import is_as_issued
from sumpcheck.review.result_file import read_result
from sumpcheck.review.review_file import Review, read_review, review_from
from sumpcheck.review.same_job import check_same_job

__all__ = [
    "Review",
    "check_same_job",
    "final_result",
    "is_as_issued",
    "read_result",
    "read_review",
    "review_from",
]
