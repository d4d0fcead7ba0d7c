"""Files that a learning platform can import."""
