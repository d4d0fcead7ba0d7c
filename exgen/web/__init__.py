"""The pages on which students hand in and practise. A thin shell over the rest."""
