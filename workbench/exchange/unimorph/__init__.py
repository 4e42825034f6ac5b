"""UniMorph tables: a lemma, a form and its features on each line."""
