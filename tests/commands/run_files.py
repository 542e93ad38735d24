def outputs(path):
    """The bytes of all tables and trajectories in a run directory, or a folder of them."""
    files = sorted([*path.rglob("observables.csv"), *path.rglob("*K.dcd"), *path.rglob("biased/*")])
    assert files
    return {str(file.relative_to(path)): file.read_bytes() for file in files}
