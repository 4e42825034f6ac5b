"""The panel for import and export."""
