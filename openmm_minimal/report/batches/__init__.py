"""Several runs side by side: the records of a batch, or the variants of a mutation scan."""
