"""Sizes beyond which input is refused at once. All lie well above real use; docs/long-runs.md lists them."""

MOST_RESIDUES = 5000
MOST_TEMPERATURES = 1000
MOST_REPLICAS = 10_000
MOST_RECORDS = 10_000
MOST_FILE_BYTES = 200_000_000
LARGEST_BOX = 200.0  # nm; coordinates keep their precision, and fit the PDB format
COLDEST, HOTTEST = 1.0, 1e5
LARGEST_RING = 500  # residues
