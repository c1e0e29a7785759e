"""Running a reader's own Python, with its output capped."""

import ast
import io
import linecache
import sys
import traceback
from collections.abc import Callable
from contextlib import redirect_stderr, redirect_stdout

import tuibu

LONGEST_OUTPUT = 50_000
_FILE = "<console>"


class _CappedOutput(io.TextIOBase):
    """Hands text on as it is written, so that what a stopped program printed is not lost."""

    def __init__(self, emit: Callable[[str], None]) -> None:
        self._emit, self._room = emit, LONGEST_OUTPUT

    def write(self, text: str) -> int:
        if self._room >= 0 and text:
            cut = f"\n[Output cut at {LONGEST_OUTPUT:,} characters.]\n" if len(text) > self._room else ""
            self._emit(text[: self._room] + cut)
            self._room -= len(text)
        return len(text)


def _evaluate(code: str) -> object:
    """Run the reader's program, as they asked, and give the value of its last line if that is an expression."""
    program, names = ast.parse(code, _FILE), {"__name__": "__main__", "tuibu": tuibu}
    last = program.body[-1] if program.body else None
    if not isinstance(last, ast.Expr):
        exec(compile(program, _FILE, "exec"), names)
        return None
    exec(compile(ast.Module(program.body[:-1], []), _FILE, "exec"), names)
    return eval(compile(ast.Expression(last.value), _FILE, "eval"), names)


def _report(error: BaseException) -> str:
    """The traceback from the reader's first frame down."""
    if isinstance(error, ModuleNotFoundError) and error.name in sys.stdlib_module_names:
        error.add_note("The browser's Python leaves out this part of the standard library.")
    frame = error.__traceback__
    while frame and frame.tb_frame.f_code.co_filename != _FILE:
        frame = frame.tb_next
    return "".join(traceback.format_exception(type(error), error, frame))


def execute(code: str, emit: Callable[[str], None]) -> bool:
    """Run a program afresh and show the value of its last line. False if it raised."""
    linecache.cache[_FILE] = (len(code), None, code.splitlines(keepends=True), _FILE)
    output = _CappedOutput(emit)
    try:
        with redirect_stdout(output), redirect_stderr(output):
            value = _evaluate(code)
            if value is not None:
                print(repr(value))
    except BaseException as error:
        emit(_report(error)[-LONGEST_OUTPUT:])
        return False
    return True
