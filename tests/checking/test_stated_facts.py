from sumpcheck.report.sheet import sheet_html
from support import checked, edited, sample


def changes(before, after):
    first = checked(edited(sample("office-ejector"), before))
    second = checked(edited(sample("office-ejector"), after), since=first)
    return [(it.label, it.old, it.new) for it in second.input_changes]


def test_a_field_that_returns_to_its_default_shows_that_value():
    assert changes({"pumps[0].grinder": "yes"}, {}) == [("pump is a grinder", "yes", "no")]


def test_another_unit_is_no_change():
    assert changes({}, {"sump.diameter": "1524 mm", "pumps[0].curve[1].flow": "2400 gph"}) == []


def test_a_renamed_system_is_two_rows_of_the_letter():
    renamed = checked(
        edited(sample("office-ejector"), {"id": "SE-2"}), since=checked(sample("office-ejector"))
    )
    assert len(renamed.input_changes) > 80
    assert sheet_html(renamed).count("The whole system") == 2


def test_one_missing_fact_is_asked_for_once_in_a_sentence():
    result = checked(edited(sample("office-ejector"), {"pumps[0].curve": ""}))
    assert [it.text for it in result.corrections] == ["Provide the pump curve (pump E-300)."]
    assert "<li>Pump curve" not in sheet_html(result)
