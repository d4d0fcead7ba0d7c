"""The mistakes that a student may have made, found by making them: the author lists none."""
