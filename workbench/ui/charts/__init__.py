"""Charts with Arabic labels."""
