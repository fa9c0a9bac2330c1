"""Multi-level bills: which line stands under which, and the totals that follow."""
