"""The catalog: typed records, their strict loader, search, tolerances and compatibility."""
