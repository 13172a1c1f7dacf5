"""The limits on input, and a stack deep enough for any input below them."""

import sys
import threading
from collections.abc import Callable
from functools import wraps
from typing import ParamSpec, TypeVar

from semantics.diagnostics import LimitError

SOURCE_BYTES = 10_000_000
NESTING = 256
MONOMORPHIZATION_DEPTH = 128
SUPERTRAITS = 20_000
SOLVER_SECONDS = 10.0
FUEL = 2_000_000
CALL_DEPTH = 10_000

_STACK_BYTES = 512 << 20
_PYTHON_FRAMES = 400_000
_ROOM_SLOTS = 1 << 19


class _ThisThread(threading.local):
    is_deep = False


_this_thread = _ThisThread()

_P = ParamSpec("_P")
_R = TypeVar("_R")


def deep_stack(function: Callable[_P, _R]) -> Callable[_P, _R]:
    """Run `function` on a thread with a large stack, so that the stages can recurse over their input."""

    @wraps(function)
    def on_deep_stack(*args: _P.args, **kwargs: _P.kwargs) -> _R:
        if _this_thread.is_deep:
            return function(*args, **kwargs)
        results: list[_R] = []
        failures: list[BaseException] = []

        def work() -> None:
            _this_thread.is_deep = True
            try:
                results.append(_with_room(function, args, kwargs))
            except RecursionError:
                failures.append(LimitError(f"the input is past the limit of {_PYTHON_FRAMES:,} nested steps"))
            except BaseException as failure:
                failures.append(failure)

        _run_thread(work)
        if failures:
            raise failures.pop()
        return results[0]

    return on_deep_stack


def _with_room(function: Callable[..., _R], args: tuple[object, ...], kwargs: dict[str, object]) -> _R:
    """CPython maps memory for frames in small blocks, and unmaps each on return. A loop of calls that straddles two
    blocks runs several times slower. This frame claims just over half of a large block, and leaves the rest to them.
    """
    return function(*args, **kwargs)


_with_room.__code__ = _with_room.__code__.replace(co_stacksize=_ROOM_SLOTS)


class _RaisedRecursionLimit:
    """The limit is global, so it is put back only when the last deep thread ends."""

    def __init__(self) -> None:
        self.lock = threading.Lock()
        self.users = 0
        self.usual = sys.getrecursionlimit()

    def __enter__(self) -> None:
        with self.lock:
            if not self.users:
                self.usual = sys.getrecursionlimit()
                sys.setrecursionlimit(max(self.usual, _PYTHON_FRAMES))
            self.users += 1

    def __exit__(self, kind: type[BaseException] | None, *_: object) -> None:
        with self.lock:
            self.users -= 1
            # After an interrupt the thread is still deep in its stack, and a lower limit would abort it.
            if not self.users and kind is None:
                sys.setrecursionlimit(self.usual)


_raised_limit = _RaisedRecursionLimit()


def _run_thread(work: Callable[[], None]) -> None:
    thread = threading.Thread(target=work, daemon=True)
    with _raised_limit:
        with _raised_limit.lock:
            usual_size = threading.stack_size(_STACK_BYTES)
            try:
                thread.start()
            finally:
                threading.stack_size(usual_size)
        thread.join()
