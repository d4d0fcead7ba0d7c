"""Exact and certain computation with formulas: rational functions, balls, equality."""
