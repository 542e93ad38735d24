import numpy as np
import pytest
from openmm import unit

from openmm_minimal import InputError
from openmm_minimal.sampling.settings import parse_count, parse_temperatures


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ("200:800:3", [200, 400, 800]),
        ("310, 280", [280, 310]),
        (297, [297]),
        (297 * unit.kelvin, [297]),
        ([300 * unit.kelvin, 280], [280, 300]),
        (np.array([280, 300]) * unit.kelvin, [280, 300]),
    ],
)
def test_temperatures(given, expected):
    assert parse_temperatures(given) == pytest.approx(expected)


@pytest.mark.parametrize(
    "given",
    ["0", "-5", "nan", "inf", "300,300", "300:200:4", "200:300", "200:300:1", "1:2:1e9", "", [], 3 * unit.meter],
)
def test_impossible_temperatures(given):
    with pytest.raises(InputError):
        parse_temperatures(given)


def test_counts():
    assert [parse_count(value, "count") for value in ("1e7", 2.5e3, "1_000", np.int64(4))] == [10**7, 2500, 1000, 4]


@pytest.mark.parametrize("given", ["0", -1, "1.5", "many", "nan", "inf", "1e999999", True])
def test_impossible_counts(given):
    with pytest.raises(InputError, match="whole number"):
        parse_count(given, "count")
