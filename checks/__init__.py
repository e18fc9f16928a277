"""What is checked, saved and printed."""

__version__ = "0.2.0"
