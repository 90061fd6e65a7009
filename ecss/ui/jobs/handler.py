"""How a child process of `queues.py` answers a task. `ecss.processes.child` runs this file."""

import time
import traceback
from collections.abc import Callable
from typing import Any

from ecss.errors import EcssError
from ecss.graph_types import Progress
from ecss.graphs.memory import collect_seldom


def answer(
    task: Callable[[Progress], Any], report: Callable[[tuple[str, float]], None]
) -> tuple[Any, Exception | None]:
    """The task's result, and the error that it raised instead, if any."""
    collect_seldom()
    due = 0.0

    def progress(stage: str, done: float) -> None:
        nonlocal due
        if time.monotonic() > due:
            due = time.monotonic() + 0.1
            report((stage, done))

    try:
        return task(progress), None
    except EcssError as error:
        return None, error
    except Exception:  # as text, since not every error can be pickled
        return None, RuntimeError(traceback.format_exc())
