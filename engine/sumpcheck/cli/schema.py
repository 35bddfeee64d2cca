"""`sumpcheck schema`."""

import json

from sumpcheck.cli.console import print_data


def schema() -> None:
    """Print the JSON Schema of a submission."""
    from sumpcheck.submission.json_schema import json_schema

    print_data(json.dumps(json_schema(), indent=2))
