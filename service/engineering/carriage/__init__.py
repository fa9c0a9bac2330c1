"""A rigid carriage on two shafts: its loads, how its bushings share them, and how far it moves.

x runs along the travel, y across the shafts and z away from their plane toward the table. The origin is the centre of
the bushings. A bushing's load is the force that the carriage puts on it.
"""
