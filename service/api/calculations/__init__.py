"""The resources under /v1/calculations, and the fields that they share."""
