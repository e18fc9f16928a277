"""What is assembled from checks: beams, guards, grating and panels. No provision of a standard is written here."""
