"""Models of a melting curve, after Irbäck, Samuelsson, Sjunnesson and Wallin (2003)."""
