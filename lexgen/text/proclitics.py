"""The Arabic proclitics that may stand apart from their word, or before a foreign one."""

BOUND = "[وف]?(?:[بك]?ال|لل|[بكل])"  # the article or a preposition, after any conjunction
ANY = f"(?:{BOUND}|[وف])"
