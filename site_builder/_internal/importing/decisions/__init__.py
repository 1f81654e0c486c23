"""What a decision says beside its prices: whose it is, its days, and what it changes."""
