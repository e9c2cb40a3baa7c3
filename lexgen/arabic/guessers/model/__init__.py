"""The trained model that ranks the morphology's readings: alone, then in their phrase."""
