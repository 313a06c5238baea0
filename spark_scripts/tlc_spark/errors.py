class Failure(Exception):
    """Something that the user can mend. The message says how."""
