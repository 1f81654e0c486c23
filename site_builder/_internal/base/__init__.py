"""What every other room stands on: findings, limits, messages in both languages, and processes."""
