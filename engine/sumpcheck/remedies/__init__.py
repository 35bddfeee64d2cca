"""What would pass: the least changes to a design that clear an item, tried on copies of it."""
