"""Each module turns the document model into one kind of markup."""
