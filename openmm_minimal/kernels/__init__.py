"""The compiled engine: Numba energy terms and moves. Arrays in, arrays out."""
