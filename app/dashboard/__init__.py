"""The pages that show a workspace's marts."""
