"""What the process tells its caller. A batch exits with the highest of its codes."""

from enum import IntEnum


class ExitCode(IntEnum):
    DONE = 0
    NOT_MET = 1
    BAD_INPUT = 2
    LIMIT = 3
    BUG = 70  # EX_SOFTWARE: Python's own 1 would read as a requirement that is not met
    INTERRUPTED = 130  # these two are what a shell reports for SIGINT and SIGPIPE
    PIPE_CLOSED = 141
