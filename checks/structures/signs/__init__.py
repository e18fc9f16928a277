"""A sign on posts: its frame and its wind."""
