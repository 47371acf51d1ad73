"""The route on a part's page, and editing it there."""
