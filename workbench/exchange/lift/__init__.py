"""LIFT 0.13, the format in which FieldWorks and WeSay exchange lexicons."""
