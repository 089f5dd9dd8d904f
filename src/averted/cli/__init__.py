"""The `averted` command. Each subcommand imports what it needs only when it runs."""

import os
import sys
from collections.abc import Sequence
from importlib import import_module

from averted.cli.arguments import parser
from averted.errors import AvertedError


def main(argv: Sequence[str] | None = None) -> int:
    arguments = parser().parse_args(argv)
    try:
        import_module(f"averted.cli.{arguments.command}").run(arguments)
        sys.stdout.flush()
    except AvertedError as error:
        return _fail(str(error))
    except BrokenPipeError:
        # The reader, such as `head`, has all that it wants.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except OSError as error:
        return _fail(f"{error.filename}: {error.strerror}." if error.filename else str(error))
    except KeyboardInterrupt:
        return _fail("interrupted. What was loaded and published before is whole.", 130)
    return 0


def _fail(message: str, code: int = 1) -> int:
    print(f"averted: {message}", file=sys.stderr)
    return code
