"""The parts of the reader panel."""
