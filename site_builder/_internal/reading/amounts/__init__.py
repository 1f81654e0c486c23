"""Every amount that a person can see and that is no tariff's price in a table, with what its words say of it."""
