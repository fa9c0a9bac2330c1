"""Heavy requests, answered in child processes so that the worker stays free for the rest."""
