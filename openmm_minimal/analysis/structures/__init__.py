"""What needs the stored frames of a run: reference structures, clusters, maps and folding events."""
