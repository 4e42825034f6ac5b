"""The encoder: its state and advice without widgets, and the panel that shows them."""
