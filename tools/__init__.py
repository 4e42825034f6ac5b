"""Scripts that prepare a release. They are not part of the installed package."""
