"""Bills of materials: read a table from a file, check its lines, write it back."""
