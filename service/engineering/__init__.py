"""The calculations, as pure functions in N, mm, kg and s. A unit system only words their sentences."""
