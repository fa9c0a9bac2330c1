"""A whole axis: for each size, units on their shafts and supports, checked together and ranked."""
