"""The fit of minimal2026 to measurements, and the test of any model against them."""
