"""Which part a line names, from its part-number cell and the cells beside it."""
