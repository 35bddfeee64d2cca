import pytest

from sumpcheck.errors import InputError
from sumpcheck.result import Job
from sumpcheck.review.same_job import check_same_job

HERE = "100 Example Street, Los Angeles"


def job(number=None, address=None, name=None):
    return Job(plan_check_number=number, address=address, name=name)


@pytest.mark.parametrize(
    ("earlier", "now"),
    [
        (job("B24-1234", HERE), job("b24 1234", "100 EXAMPLE ST.")),
        (job(None, HERE), job("B24-1234", HERE)),
        (job("B24-1234", HERE), job("B24-1234", None)),
    ],
)
def test_one_job_written_two_ways_draws_no_remark(earlier, now):
    assert check_same_job(earlier, now) == []


@pytest.mark.parametrize(
    ("now", "corrected"),
    [
        (job("B24-1234", "110 Example Street"), "job address"),
        (job(None, "100 Exmaple Street, Los Angeles"), "job address"),
    ],
)
def test_a_corrected_slip_is_the_same_job_and_is_remarked_on(now, corrected):
    [remark] = check_same_job(job("B24-1234", HERE), now)
    assert corrected in remark


@pytest.mark.parametrize(
    ("now", "differing"),
    [
        (job("B25-0777", HERE), "plan check number"),
        (job("B24-1235", HERE), "plan check number"),
        (job("B24-1235", "200 Other Avenue"), "plan check number"),
        (job("B24-1235", None), "plan check number"),
        (job(None, "102 Example Street, Los Angeles"), "job address"),
        (job(None, None, "Warehouse"), "project name"),
    ],
)
def test_another_job_is_refused_with_the_cause(now, differing):
    with pytest.raises(InputError, match=f"another job: its {differing} is"):
        check_same_job(job("B24-1234", HERE, "Offices"), now)


def test_a_filing_that_names_no_job_is_not_matched_in_silence():
    [remark] = check_same_job(job("B24-1234", HERE), job())
    assert "No plan check number or job address" in remark
