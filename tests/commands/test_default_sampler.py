"""Which sampler a run gets if the user names none."""

import pytest

import openmm_minimal as omm


@pytest.mark.parametrize(
    ("options", "sampler"),
    [
        ({}, "funnel"),
        ({"model": "irback2009"}, "funnel"),
        ({"sampler": "replica-exchange"}, "replica-exchange"),
        ({"steps": 2e7}, "replica-exchange"),
        ({"temperatures": "280,300,320"}, "replica-exchange"),
        ({"copies": 2, "box": 4}, "replica-exchange"),
        ({"model": "vangiessen2006", "steps": 1e9}, "replica-exchange"),
    ],
)
def test_funnels_are_the_default_where_they_have_time_to_gain(tmp_path, no_reports, options, sampler):
    run = omm.fold("AAAAA", tmp_path, max_time=1e-3, progress=False, **options)
    assert run.manifest["settings"]["sampler"] == sampler
