"""The catalog tables, family definitions and errata. A package so that they ship in the wheel."""
