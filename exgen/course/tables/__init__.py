"""Tables as teachers have them: reading any of them, and writing our own."""
