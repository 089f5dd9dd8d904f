"""Downloads: the catalogue of public addresses, and landing what they hold part by part."""
