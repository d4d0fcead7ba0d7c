"""The kinds of model as validated, immutable data, and the exploration of their state spaces."""
