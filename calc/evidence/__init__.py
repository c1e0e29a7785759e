"""How far each system agrees with tables, printed figures and the sky. The tests and the Evidence page share these."""
