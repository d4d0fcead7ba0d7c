"""Problem and exam files, and drawing a variant of a problem for a student."""
