"""What users run: each job joins a model, a sampler, a run directory and the report."""
