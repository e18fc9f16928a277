"""A canopy: its frame, and its wind, snow and roof live load."""
