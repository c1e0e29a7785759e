"""What the three systems share: numbers, days, lodges, steps and the procedure registry."""
