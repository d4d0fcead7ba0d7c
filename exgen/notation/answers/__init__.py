"""The reader of what students type. Text passes through spelling, framing, tokens and the parser."""
