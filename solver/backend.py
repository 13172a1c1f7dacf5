"""The one way to Z3: SMT-LIB text, sent to its C library with a fixed seed and a resource limit.

Z3's Python bindings take longer to import than most judgments take to decide, so only their library is used.
"""

import ctypes
import os
import re
import threading
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from importlib.util import find_spec

from semantics.diagnostics import InputError, InternalFault

SEED = 0
RESOURCE_LIMIT = 20_000_000
_LIBRARY_NAMES = ("libz3.so", "libz3.dylib", "libz3.dll")
_VALUE = re.compile(r"\(([^\s()]+)\s+(?:\(- (\d+)\)|([^\s()]+))\)")
_NO_TIMEOUT = 2**32 - 1
_QUICK_STEPS = 50_000
"""A timer takes longer to start than most checks take, so each is first tried for this many steps without one."""

Model = dict[str, int]
"""The value of each name that was asked for. A Boolean is 0 or 1."""


class GaveUp(Exception):
    """The question was left open. The message is the reason that the user sees."""


class Deadline:
    """The time allowed for one judgment, shared by its encoding and all its queries."""

    def __init__(self, seconds: float) -> None:
        self.seconds = seconds
        self.end = time.monotonic() + seconds

    def remaining(self) -> float:
        """The seconds left. With none, give up."""
        left = self.end - time.monotonic()
        if left <= 0:
            raise GaveUp(f"the solver reached its time limit of {self.seconds:g} s (--timeout)")
        return left


@cache
def _library() -> ctypes.CDLL:
    package = find_spec("z3")
    folders = package.submodule_search_locations or () if package else ()
    paths = [os.path.join(folder, "lib", name) for folder in folders for name in _LIBRARY_NAMES]
    try:
        library = ctypes.CDLL(next((path for path in paths if os.path.exists(path)), _LIBRARY_NAMES[0]))
    except OSError as error:
        raise InputError("Z3's library could not be loaded", help="install it with `pip install z3-solver`") from error
    pointer = ctypes.c_void_p
    library.Z3_mk_config.restype = library.Z3_mk_context.restype = pointer
    library.Z3_mk_context.argtypes = library.Z3_del_config.argtypes = library.Z3_del_context.argtypes = [pointer]
    library.Z3_set_error_handler.argtypes = [pointer, pointer]
    library.Z3_eval_smtlib2_string.argtypes = [pointer, ctypes.c_char_p]
    library.Z3_eval_smtlib2_string.restype = ctypes.c_char_p
    return library


class Session:
    """One Z3 context, which holds the constraints of one question at a time."""

    def __init__(self) -> None:
        library = _library()
        config = library.Z3_mk_config()
        self._context = library.Z3_mk_context(config)
        library.Z3_del_config(config)
        library.Z3_set_error_handler(self._context, None)
        self.deadline = Deadline(0)
        self.send(f"(set-option :random-seed {SEED})(set-option :ctrl_c false){_limits(RESOURCE_LIMIT, _NO_TIMEOUT)}")

    def close(self) -> None:
        _library().Z3_del_context(self._context)

    def send(self, commands: str) -> str:
        answer: str = _library().Z3_eval_smtlib2_string(self._context, commands.encode()).decode()
        if "(error" in answer:
            self.deadline.remaining()
            if "limit" in answer or "canceled" in answer or "memory" in answer:
                raise GaveUp("Z3 reached its resource limit")
            raise InternalFault(f"Z3 refused a query: {answer[:300].strip()}")
        return answer

    def _check(self, steps: int, milliseconds: int) -> str:
        # The limits would stay in force for the assertions that follow, so the usual ones are put back.
        return self.send(f"{_limits(steps, milliseconds)}(check-sat){_limits(RESOURCE_LIMIT, _NO_TIMEOUT)}").strip()

    def is_satisfiable(self, steps: int = RESOURCE_LIMIT) -> bool:
        self.deadline.remaining()
        answer = self._check(min(steps, _QUICK_STEPS), _NO_TIMEOUT)
        if answer == "unknown":
            answer = self._check(steps, min(int(self.deadline.remaining() * 1000) + 1, _NO_TIMEOUT))
        if answer in ("sat", "unsat"):
            return answer == "sat"
        self.deadline.remaining()
        reason = self.send("(get-info :reason-unknown)").split('"')[1]
        if "limit" in reason or "canceled" in reason:
            raise GaveUp(f"Z3 reached its resource limit of {steps:,} steps")
        raise GaveUp(f"Z3 gave up: {reason}")

    def allows(self, formula: str) -> bool:
        """Whether the constraints can be met together with one more."""
        with self.scope(f"(assert {formula})"):
            return self.is_satisfiable()

    def values(self, names: Sequence[str]) -> Model:
        """Read the model of the last satisfiable check."""
        if not names:
            return {}
        pairs = _VALUE.findall(self.send(f"(get-value ({' '.join(names)}))"))
        return {name: -int(negative) if negative else _number(value) for name, negative, value in pairs}

    @contextmanager
    def scope(self, commands: str) -> Iterator[None]:
        """Hold some more constraints for a while."""
        self.send(f"(push 1){commands}")
        yield
        self.send("(pop 1)")


def _limits(steps: int, milliseconds: int) -> str:
    return f"(set-option :rlimit {steps})(set-option :timeout {milliseconds})"


def _number(value: str) -> int:
    return 1 if value == "true" else 0 if value == "false" else int(value)


_idle: list[Session] = []
_idle_lock = threading.Lock()


@contextmanager
def session(commands: str, deadline: Deadline) -> Iterator[Session]:
    """Z3, holding `commands`. Contexts are slow to make, so one that ends well is kept for the next question."""
    with _idle_lock:
        kept = _idle.pop() if _idle else None
    z3 = kept or Session()
    z3.deadline = deadline
    try:
        with z3.scope(commands):
            yield z3
    except BaseException:
        z3.close()
        raise
    with _idle_lock:
        _idle.append(z3)
