import pytest

from sumpcheck.errors import InputError
from sumpcheck.files.writing import guard_outputs, write_files
from support import link


def test_one_output_that_cannot_be_written_spoils_none(tmp_path):
    (tmp_path / "sheet.pdf").write_bytes(b"old")
    with pytest.raises(InputError, match="its folder does not exist"):
        write_files({tmp_path / "sheet.pdf": b"new", tmp_path / "nowhere" / "sheet.html": b"new"})
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {"sheet.pdf": b"old"}


@pytest.mark.parametrize("kind", ["symlink_to", "hardlink_to"])
def test_an_input_by_another_name_is_no_output(tmp_path, kind):
    (tmp_path / "filing.yaml").write_text("format: 1")
    link(tmp_path / "sheet.pdf", tmp_path / "filing.yaml", kind)
    with pytest.raises(InputError, match="never replaces an input"):
        guard_outputs([tmp_path / "sheet.pdf"], [tmp_path / "filing.yaml"])


def test_two_outputs_cannot_share_a_name(tmp_path):
    with pytest.raises(InputError, match="Two outputs"):
        guard_outputs([tmp_path / "a", tmp_path / "b" / ".." / "a"], [])
