"""The error that commands show as a message, with no traceback."""


class AvertedError(Exception):
    """A fault that the user can mend. The message names the file, line or setting, and the cure."""
