"""The grammar of the spoken dialects. All that differs between them is in their packs."""
