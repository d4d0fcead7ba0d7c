"""One document model, the layout of diagrams, and the writers for LaTeX, PDF, HTML and the terminal."""
