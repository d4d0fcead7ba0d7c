"""The methods for block diagrams and fault trees."""
