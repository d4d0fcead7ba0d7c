"""Text to mathematics and back: the readers, symbols with their units, the printers."""
