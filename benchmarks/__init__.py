"""`make bench`: speed and memory on loopback, as ratios within one run."""
