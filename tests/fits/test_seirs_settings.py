import pytest
from fits.seirs_support import STUDY, study

from averted.errors import AvertedError


@pytest.mark.parametrize(
    ("levers", "message"),
    [
        ({"vacination_start": "2021-01-01"}, "vacination_start: unknown name.*vaccination_start"),
        ({"vaccination_start": "8/12/2020"}, "vaccination_start: .*valid date"),
        ({"coverage_target": 80, "coverage_date": "2021-05-31"}, "coverage_target: .*got 80"),
        ({"coverage_target": 0.8}, "together"),
        ({**STUDY["scenarios"]["earlier_more_doses"], "coverage_date": "2020-01-01"}, "after"),
        ({"distancing_increase": 0.1, "distancing_death_cut": 0.3}, "not both"),
        ({"distancing_start": "2021-01-01"}, "needs distancing_increase"),
        ({"no_vaccination": True, "distancing_increase": 0.1}, "no other lever"),
    ],
)
def test_bad_levers_are_named(levers, message):
    with pytest.raises(AvertedError, match=f"scenarios.mine.*{message}"):
        study(scenarios={"mine": levers})


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"ranges": {"reported_share": [0.5, 0.1]}}, "ranges.reported_share: give"),
        ({"scenarios": {"realised": {}}}, "is taken"),
        ({"end": "2019-01-01"}, "end on or after start"),
    ],
)
def test_bad_settings_are_named(change, message):
    with pytest.raises(AvertedError, match=message):
        study(**change)
