"""Merges the work of two people who share a workspace, through git or a synced folder."""
