"""Parallel tempering with a way round the folding barrier, which the sampler learns from its own early samples."""
