"""Diagrams, laid out once as paths and labels that every writer can draw."""
