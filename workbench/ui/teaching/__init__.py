"""The teaching notebook: a page for each lesson, the agreement checker, the quiz and the glossary."""
