"""The HTTP resources: one module each, with its schemas and thin views."""
