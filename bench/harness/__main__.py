"""Exit codes: 0, 1 for a wrong answer or a regression, 2 for bad usage or input, and 128+N after signal N."""

import signal
import sys

from . import HarnessError
from .arguments import parser


def main() -> int:
    options = parser().parse_args()
    try:
        return int(options.action(options))
    except (HarnessError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 128 + signal.SIGINT


if __name__ == "__main__":
    sys.exit(main())
