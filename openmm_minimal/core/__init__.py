"""What all parts share: units, errors, limits and ranks."""
