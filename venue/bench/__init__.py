"""`venue bench`: loads a FIX acceptor, checks its answers and times them. line, ledger and generator are compiled."""
