"""One module for each paper, with `reproduce(study)`, and what they share."""
