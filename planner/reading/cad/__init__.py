"""From a STEP file to a draft part file."""
