"""Solving models: one module for each method, each returning its working as data."""
