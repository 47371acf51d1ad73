"""The draft of a block."""
