"""From a pack's folder to a `Pack`."""
