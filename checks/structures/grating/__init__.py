"""Bar grating, and its load tables."""
