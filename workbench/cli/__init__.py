"""The ``workbench`` command. Each module with a ``register`` function is one subcommand."""
