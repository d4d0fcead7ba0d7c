"""Judging answers, finding the mistake in wrong ones, and giving points."""
