"""Functions of single frames, one module for each observable."""
