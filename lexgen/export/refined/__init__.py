"""The files of a stored build, with other entries."""
