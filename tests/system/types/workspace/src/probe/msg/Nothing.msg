# No field at all.
