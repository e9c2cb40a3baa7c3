"""From phones back to spellings: the pack's rules propose them, and the engine checks them."""
