"""The exam folder, rosters, answer tables, gradebooks and exports."""
