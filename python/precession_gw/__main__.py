"""The `precession` command."""

import os
import signal
import subprocess
import sys

from ._worker import program


def main() -> None:
    command = [program("precession"), *sys.argv[1:]]
    if sys.platform != "win32":
        # Python ignores this signal, and the command would inherit that.
        signal.signal(signal.SIGPIPE, signal.SIG_DFL)
        os.execv(command[0], command)

    # Windows cannot replace a process. Ctrl-C reaches both, and is the command's to answer.
    signal.signal(signal.SIGINT, lambda *_: None)
    sys.exit(subprocess.call(command))


if __name__ == "__main__":
    main()
