"""Elementary functions as polynomials, which run in all lanes at once. Each is as exact as single precision."""

from collections.abc import Callable

import numpy as np
from numpy.polynomial import Chebyshev, Polynomial

from ...kernels.compilation import inline
from ...kernels.simd import Lanes, absolute, inverse_sqrt, maximum, minimum, where
from .lanes import as_number, bit_pattern, shifted_left, shifted_right


def _fitted(function: Callable[[np.ndarray], np.ndarray], degree: int, end: float) -> tuple[float, ...]:
    """Coefficients, highest first, for the range from 0 to `end`. They are rounded so that all machines agree."""
    series = Chebyshev.interpolate(function, degree, (0, end)).convert(kind=Polynomial)
    return tuple(series.coef[::-1].round(9).tolist())


_COSINE = _fitted(lambda x: np.cos(np.pi * np.sqrt(x)), 4, 0.25)
_SINE = _fitted(lambda x: np.pi * np.sinc(np.sqrt(x)), 4, 0.25)
_ANGLE_BY_SINE = _fitted(lambda x: np.arccos(x) / np.sqrt(1 - x * x), 9, 1)
_LOGARITHM = _fitted(lambda x: np.log2(1 + x), 8, 1)


@inline
def _polynomial(coefficients: tuple[float, ...], x: Lanes) -> Lanes:
    value = coefficients[0] * x + coefficients[1]
    for index in range(2, len(coefficients)):
        value = value * x + coefficients[index]
    return value


@inline
def half_turn(fraction: Lanes) -> tuple[Lanes, Lanes]:
    """The cosine and sine of pi times a fraction from 0 to 1."""
    x = 0.5 - fraction
    return x * _polynomial(_SINE, x * x), _polynomial(_COSINE, x * x)


@inline
def arccos(cosine: Lanes) -> tuple[Lanes, Lanes]:
    """The angle, and one over its sine."""
    sine2 = maximum(1 - cosine * cosine, 1e-12)
    inverse_sine = inverse_sqrt(sine2)
    acute = sine2 * inverse_sine * _polynomial(_ANGLE_BY_SINE, absolute(cosine))
    return where(cosine < 0, np.pi - acute, acute), inverse_sine


@inline
def log2(x: Lanes) -> Lanes:
    """For positive numbers in single precision: the exponent's bits, and a polynomial in those of the mantissa."""
    pattern = bit_pattern(x)
    mantissa = as_number(shifted_right(shifted_left(pattern, 9), 9)) * 2.0**-23
    return as_number(shifted_right(pattern, 23)) - 127 + _polynomial(_LOGARITHM, mantissa)


@inline
def rising(x: Lanes, low: float, high: float) -> tuple[Lanes, Lanes]:
    """Half a cosine wave from 0 at `low` to 1 at `high`, constant outside, and its slope."""
    scale = 1 / (high - low)
    cosine, sine = half_turn(minimum(maximum((x - low) * scale, 0), 1))
    return 0.5 - 0.5 * cosine, sine * (0.5 * np.pi * scale)
