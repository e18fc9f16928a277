"""Parallel-chord trusses: one of a roof, or the pair of a gangway."""
