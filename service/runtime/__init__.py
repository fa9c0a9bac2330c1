"""What surrounds the API in production: settings, access, cache, metrics, logs and the server."""
