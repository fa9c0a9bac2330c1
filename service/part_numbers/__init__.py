"""Part numbers: one grammar drives both parsing and generating."""
