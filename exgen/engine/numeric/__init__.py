"""A second route to every number, in NumPy, that shares no algebra with the symbolic methods."""
