"""What a change to the catalogue means, for its reviewer."""
