"""The engineer's changes to a generated or a written route."""
