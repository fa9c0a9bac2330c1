"""Three-dimensional files: STEP and GLB."""
