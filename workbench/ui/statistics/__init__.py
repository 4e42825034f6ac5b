"""The statistics of the taxonomy as views, a widget and a report."""
