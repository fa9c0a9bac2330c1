"""Geometry for CAD. A shape is described once, in `recipes`; solids and drawings both derive from that."""
