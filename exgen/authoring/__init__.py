"""Tools for those who write problems: lint, preview and the JSON Schema."""
