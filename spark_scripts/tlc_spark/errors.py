class Failure(Exception):
    """Something that the user can mend. The message says how."""


def cause_of(error: Exception) -> str:
    """One line: the deepest cause of a failure in the JVM, or else the message."""
    lines = [line.strip() for line in str(error).splitlines() if line.strip()] or [type(error).__name__]
    causes = [line for line in lines if line.startswith("Caused by: ")]
    return causes[-1].removeprefix("Caused by: ") if causes else lines[0]
