"""The `weldic` command."""

import sys

from weldic._base.errors import missing_extra
from weldic._cli.console import ExitCode, say


def main() -> None:
    """Run the command line, and exit with its code."""
    try:
        from weldic._cli.app import run
    except ModuleNotFoundError as error:
        if (error.name or "").partition(".")[0] == "weldic":
            raise
        say(f"Error: {missing_extra('cli', error)}")
        sys.exit(ExitCode.BAD_INPUT)
    run()


if __name__ == "__main__":
    main()
