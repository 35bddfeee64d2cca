"""Tasks done in other processes, and answered in order.

The standard library's pools either hang or fail every open task when one worker dies. Here a worker holds
one task at a time, so its death is put down to that task alone.
"""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import contextmanager, suppress
from multiprocessing.connection import wait
from typing import Any, TypeVar

from sumpcheck._process import tune_process

Task = TypeVar("Task")
Answer = TypeVar("Answer")

# How many answers a worker may get ahead of a slow task. They wait in memory for their turn.
LEAD = 32


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def in_order(
    work: Callable[[Task], Answer], tasks: Sequence[Task], jobs: int, if_lost: Callable[[Task], Answer]
) -> Generator[Answer, None, None]:
    """`if_lost` answers for a task whose worker died. Closing the generator ends the workers."""
    # Windows can wait on no more than 63 things at once.
    workers = [_Worker(work) for _ in range(min(jobs, len(tasks), 60 if os.name == "nt" else jobs))]
    answers: dict[int, Answer] = {}
    given = 0
    try:
        for turn in range(len(tasks)):
            while turn not in answers:
                busy = {it.pipe: it for it in workers if it.place is not None}
                for pipe in wait(list(busy)) if busy else ():
                    place, answered = busy[pipe].answer()
                    answers[place] = answered[0] if answered else if_lost(tasks[place])
                for worker in workers:
                    if worker.place is None and given < min(len(tasks), turn + LEAD * len(workers)):
                        worker.give(given, tasks[given])
                        given += 1
            yield answers.pop(turn)
    finally:
        for worker in workers:
            worker.stop()


class _Worker:
    """`place` is that of the task in hand. The process starts when there is a task for it."""

    def __init__(self, work: Callable[[Any], Any]) -> None:
        self.work = work
        self.place: int | None = None
        self.process: Any = None
        self.pipe: Any = None

    def give(self, place: int, task: object) -> None:
        if self.process is None or not self.process.is_alive():
            self.stop()
            self._start()
        self.place = place
        with suppress(OSError):  # It has just died, which `answer` will find.
            self.pipe.send(task)

    def answer(self) -> tuple[int, list[Any]]:
        """The task's place, and its answer if there is one."""
        place, self.place = self.place, None
        assert place is not None
        try:
            return place, [self.pipe.recv()]
        except (EOFError, OSError):
            self.stop()
            return place, []

    def stop(self) -> None:
        if self.process is not None:
            self.process.kill()
            self.process.join()
            self.pipe.close()
            self.process = None

    def _start(self) -> None:
        # The one start method that every system has, and the one that is safe beside a progress bar's thread.
        context = multiprocessing.get_context("spawn")
        self.pipe, theirs = context.Pipe()
        process = context.Process(target=_serve, args=(self.work, theirs), daemon=True)
        with _ignoring_ctrl_c():
            process.start()
            self.process = process
        theirs.close()


@contextmanager
def _ignoring_ctrl_c() -> Iterator[None]:
    """A process started now ignores it too, so it prints no traceback even while it is loading."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    handler = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, handler)


def _serve(work: Callable[[Any], Any], pipe: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    tune_process()
    with suppress(EOFError, ConnectionError):
        while True:
            pipe.send(work(pipe.recv()))
