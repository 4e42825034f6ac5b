"""The compiler, the full-form automaton, clitics and the analyser."""
