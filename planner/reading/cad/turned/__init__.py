"""The draft of a turned part."""
