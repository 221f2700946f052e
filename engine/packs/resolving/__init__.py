"""From the definitions of a stack of packs to the graph of one kind."""
