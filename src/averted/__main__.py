import sys

from averted.cli import main

if __name__ == "__main__":
    sys.exit(main())
