"""`sumpcheck schema`."""

import json

from sumpcheck.cli.console import RulesOption, print_data


def schema(rules: RulesOption = None) -> None:
    """Print the JSON Schema of a submission, with the own facts of any packs named."""
    from sumpcheck.rulebook import facts_of, load_packs
    from sumpcheck.submission.json_schema import json_schema
    from sumpcheck.submission.model import filing_form

    print_data(json.dumps(json_schema(filing_form(facts_of(load_packs(rules or [], lazy=True)))), indent=2))
