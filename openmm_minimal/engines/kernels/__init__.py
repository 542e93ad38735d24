"""What the compiled engines share: compilation, vectors, random numbers and the acceptance rule."""
