"""Design checks and sizing: their arguments and their results. The clauses are in the core."""
