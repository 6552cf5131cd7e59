"""Handing tasks to workers."""

import warnings
from collections.abc import Callable, Iterator, Mapping
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Executor, Future, wait
from itertools import islice

from beltwright.plugin.batches.work import Done, Task, build
from beltwright.plugin.processes import start_worker
from beltwright.plugin.staging import remove_if_empty, sweep

Tasks = Mapping[int, Task]
Tell = Callable[[int, Done], None]

TASKS_A_WORKER = 250  # before it is replaced, as the CAD kernel does not give back all its memory


def run(tasks: Tasks, tell: Tell, executor: Executor | None, jobs: int | None) -> None:
    if executor:
        for index, error in _submit(tasks, tell, executor, len(tasks)).items():
            tell(index, _lost(tasks[index], error))
    elif jobs == 1:
        for index, task in tasks.items():
            tell(index, build(task))
    elif tasks:
        _in_processes(dict(tasks), tell, jobs)


def _in_processes(waiting: dict[int, Task], tell: Tell, jobs: int | None) -> None:
    """A worker that dies breaks its pool. The tasks that were under way are then tried alone, to find the cause."""
    import loky

    def done(index: int, result: Done) -> None:
        del waiting[index]
        tell(index, result)

    def in_pool(tasks: Tasks, workers: int) -> dict[int, BaseException]:
        warnings.filterwarnings("ignore", "A worker was restarted", module="loky")  # it takes the kernel for a leak
        with loky.ProcessPoolExecutor(workers, initializer=start_worker) as pool:
            return _submit(tasks, done, pool, workers + 1)

    workers = min(jobs or loky.cpu_count(), len(waiting))
    while waiting:
        for suspect in in_pool(dict(islice(waiting.items(), workers * TASKS_A_WORKER)), workers):
            sweep(waiting[suspect].folder)
            for index, error in in_pool({suspect: waiting[suspect]}, 1).items():
                done(index, _lost(waiting[index], error))


def _submit(tasks: Tasks, tell: Tell, executor: Executor, most_at_once: int) -> dict[int, BaseException]:
    """Returns the tasks that were lost. It stops handing out more once one is."""
    queue, lost = iter(tasks.items()), dict[int, BaseException]()
    running: dict[Future[Done], int] = {}

    def hand_out() -> Iterator[tuple[Future[Done], int]]:
        for index, task in islice(queue, most_at_once - len(running)):
            try:
                yield executor.submit(build, task), index
            except BrokenExecutor as error:
                lost[index] = error

    try:
        running.update(list(hand_out()))
        while running:
            is_standard = all(isinstance(future, Future) for future in running)  # a cluster's may only look so
            for future in wait(running, return_when=FIRST_COMPLETED).done if is_standard else [next(iter(running))]:
                try:
                    result = future.result()
                except Exception as error:
                    lost[running.pop(future)] = error
                else:
                    tell(running.pop(future), result)
            running.update([] if lost else list(hand_out()))
    finally:
        for future in running:
            future.cancel()
    return lost


def _lost(task: Task, error: BaseException) -> Done:
    if task.folder.is_dir():
        sweep(task.folder)
        remove_if_empty(task.folder)
    reason = "its worker died, perhaps for want of memory" if isinstance(error, BrokenExecutor) else repr(error)
    return Done("error", messages=(f"not built: {reason}",))
