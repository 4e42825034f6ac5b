"""Terms of several words. Each part inflects by the engine for nouns."""
