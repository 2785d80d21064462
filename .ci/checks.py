"""Counts the checks of one script. Each result is a line, which .ci/run adds up."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager


class Checks:
    def __init__(self) -> None:
        self.failed = False

    @contextmanager
    def case(self, name: str) -> Iterator[None]:
        try:
            yield
        except Exception as problem:
            self.failed = True
            print(f"not ok: {name}\n  {type(problem).__name__}: {str(problem)[:3000]}", flush=True)
        else:
            print(f"ok: {name}", flush=True)

    def finish(self) -> None:
        sys.exit(1 if self.failed else 0)
