"""Statistics of the taxonomy, after section 6 of the broken-plural paper."""
