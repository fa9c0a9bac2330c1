"""Two-dimensional files: DXF and SVG."""
