"""One module for each paper, whose `PARTS` are functions of a study, and what they share."""
