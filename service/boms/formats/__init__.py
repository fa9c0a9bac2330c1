"""The kinds of text file, each read into rows of cells."""
