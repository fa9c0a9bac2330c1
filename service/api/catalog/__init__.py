"""The resources that look things up: parts, families, part numbers and reference tables."""
