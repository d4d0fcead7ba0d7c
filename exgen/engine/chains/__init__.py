"""The methods for Markov chains, and so for Petri nets."""
