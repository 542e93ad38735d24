"""Takes a pair energy and its slope to zero at the cut-off."""


def smoothing_coefficients(powers: dict[int, float], sigma: float, cutoff: float, p: int) -> tuple[float, float]:
    """The a and b for which a + b r^p cancels both the value and the slope of sum c (sigma/r)^n at the cut-off."""
    terms = {n: c * (sigma / cutoff) ** n for n, c in powers.items()}
    return -sum((1 + n / p) * term for n, term in terms.items()), sum(n / p * t for n, t in terms.items()) / cutoff**p
