"""Intrinsics for `std::fmt`, printing and panicking."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial

from semantics.interpreter.calls import call_through
from semantics.interpreter.forms import AdtForm, Form
from semantics.interpreter.halts import Panic
from semantics.interpreter.intrinsics.derived import call_method, fields_of
from semantics.interpreter.intrinsics.table import intrinsic
from semantics.interpreter.intrinsics.text import new_string
from semantics.interpreter.machine import BYTES_PER_STEP, Frame, Machine, evaluate, evaluates
from semantics.interpreter.spelling import padded, signed, spell
from semantics.interpreter.values import Data, Pointer, Value, constant, extent, option
from semantics.interpreter.world import Instance
from semantics.model import core
from semantics.model.types import Prim, Type

Sink = Callable[[str], bool]
"""Takes some text, and says whether writing it succeeded."""

_DEBUG = "std::fmt::Debug::fmt"
_WIDEST = 0xFFFF
_OPTIONS = {"sign_plus": "plus", "sign_aware_zero_pad": "zero"}


class Arguments:
    """The value of `format_args!`: its pieces, and a reference to each argument beside that argument's type."""

    def __init__(self, pieces: list[str | core.Hole], values: list[Pointer], forms: list[Form]) -> None:
        self.pieces = pieces
        self.values = values
        self.forms = forms


class Formatter:
    """Where text goes, and the options of the hole being filled."""

    def __init__(self, write: Sink, hole: core.Hole) -> None:
        self.write = write
        self.hole = hole


@evaluates(core.FormatArguments)
def _format_arguments(frame: Frame, expr: core.FormatArguments) -> Value:
    if not expr.arguments:
        return Arguments(expr.pieces, [], [])
    forms, values = [], []
    for argument in expr.arguments:
        forms.append(frame.forms[argument.type].target)
        values.append(evaluate(frame, argument))
    return Arguments(expr.pieces, values, forms)


def _write_all(machine: Machine, write: Sink, arguments: Arguments) -> bool:
    for piece in arguments.pieces:
        if not (write(piece) if isinstance(piece, str) else _fill(machine, write, piece, arguments)):
            return False
    return True


def _fill(machine: Machine, write: Sink, hole: core.Hole, arguments: Arguments) -> bool:
    form, value = arguments.forms[hole.argument], arguments.values[hole.argument]
    if hole.width_is_argument or hole.precision_is_argument:
        hole = _with_counts(hole, arguments)
    if type(form.type) is Prim:
        return write(spell(value.load(), form, hole.trait.rpartition("::")[2], hole))
    return _format(machine, f"{hole.trait}::fmt", form.type, value, constant(Formatter(write, hole)))


def _format(machine: Machine, method: str, term: Type, value: Pointer, formatter: Pointer) -> bool:
    return not call_method(machine, method, (term,), [value, formatter]).variant


def _with_counts(hole: core.Hole, arguments: Arguments) -> core.Hole:
    def count(written: int | None, is_argument: bool) -> int | None:
        found = arguments.values[written].load() if is_argument and written is not None else written
        if found is not None and found > _WIDEST:
            raise Panic("Formatting argument out of range")
        return found

    width, precision = count(hole.width, hole.width_is_argument), count(hole.precision, hole.precision_is_argument)
    return replace(hole, width=width, precision=precision)


def _collect(machine: Machine, arguments: Arguments, pieces: list[str]) -> list[str]:
    for piece in arguments.pieces:
        if isinstance(piece, str):
            machine.fuel -= len(piece) // BYTES_PER_STEP
            pieces.append(piece)
        elif not _fill(machine, partial(_append, machine, pieces), piece, arguments):
            raise Panic("a formatting trait implementation returned an error when the underlying stream did not")
    return pieces


def _append(machine: Machine, pieces: list[str], text: str) -> bool:
    if len(text) >= BYTES_PER_STEP:
        machine.spend_on_bytes(len(text))
    pieces.append(text)
    return True


def _result(form: Form, written: bool) -> Data:
    return Data(form, 0, [()]) if written else Data(form, 1, [Data(form.fields(1)[0], 0, [])])


@intrinsic("_print", "_eprint")
def _print(machine: Machine, call: Instance, arguments: Arguments) -> Value:
    _collect(machine, arguments, machine.stdout if call.name == "_print" else machine.stderr)
    return ()


@intrinsic("format")
def _format_to_string(machine: Machine, call: Instance, arguments: Arguments) -> Value:
    return new_string(machine, call, "".join(_collect(machine, arguments, [])).encode())


@intrinsic("panic_fmt")
def _panic(machine: Machine, call: Instance, arguments: Arguments) -> Value:
    raise Panic("".join(_collect(machine, arguments, [])), is_formatted=bool(arguments.values))


@intrinsic("write_each")
def _write_each(machine: Machine, call: Instance, sink: Pointer, arguments: Arguments) -> Value:
    def write(text: str) -> bool:
        return not call_through(machine, sink, [constant(text.encode())]).variant

    return _result(call.result, _write_all(machine, write, arguments))


@intrinsic("write_str")
def _write_str(machine: Machine, call: Instance, formatter: Pointer, text: Pointer) -> Value:
    return _result(call.result, formatter.load().write(text.load().decode()))


@intrinsic("write_fmt")
def _write_fmt(machine: Machine, call: Instance, formatter: Pointer, arguments: Arguments) -> Value:
    return _result(call.result, _write_all(machine, formatter.load().write, arguments))


@intrinsic("pad")
def _pad(machine: Machine, call: Instance, pointer: Pointer, text: Pointer) -> Value:
    formatter = pointer.load()
    return _result(call.result, formatter.write(padded(text.load().decode(), formatter.hole)))


@intrinsic("format_option")
def _format_option(machine: Machine, call: Instance, formatter: Pointer) -> Value:
    chosen = getattr(formatter.load().hole, _OPTIONS.get(call.name, call.name))
    return option(call.result, chosen) if call.name in ("width", "precision") else chosen


@intrinsic("format_alignment")
def _format_alignment(machine: Machine, call: Instance, formatter: Pointer) -> Value:
    align = formatter.load().hole.align
    return option(call.result, Data(call.result.fields(1)[0], "<>^".index(align), []) if align else None)


@intrinsic("pad_integral")
def _pad_integral(machine: Machine, call: Instance, pointer: Pointer, is_nonnegative: bool, *texts: Pointer) -> Value:
    formatter, (prefix, digits) = pointer.load(), (text.load().decode() for text in texts)
    spelled = signed(not is_nonnegative, prefix if formatter.hole.alternate else "", digits, formatter.hole)
    return _result(call.result, formatter.write(spelled))


@intrinsic("format_atom")
def _format_atom(machine: Machine, call: Instance, value: Pointer, pointer: Pointer) -> Value:
    formatter, style = pointer.load(), call.definition.owner.trait.name.rpartition("::")[2]  # type: ignore[union-attr]
    return _result(call.result, formatter.write(spell(value.load(), call.params[0].target, style, formatter.hole)))


def _indenting(write: Sink) -> Sink:
    at_line_start = True

    def write_indented(text: str) -> bool:
        nonlocal at_line_start
        if not text:
            return True
        indented = ("    " if at_line_start else "") + text[:-1].replace("\n", "\n    ") + text[-1]
        at_line_start = text.endswith("\n")
        return write(indented)

    return write_indented


def _entry(
    machine: Machine, outer: Pointer, first: bool, opening: str, label: str, field: tuple[Type, Pointer]
) -> bool:
    formatter: Formatter = outer.load()
    label = label and f"{label}: "
    if not formatter.hole.alternate:
        return formatter.write((opening if first else ", ") + label) and _format(machine, _DEBUG, *field, outer)
    inner = Formatter(_indenting(formatter.write), formatter.hole)
    return (
        (not first or formatter.write(opening.rstrip() + "\n"))
        and inner.write(label)
        and _format(machine, _DEBUG, *field, constant(inner))
        and inner.write(",\n")
    )


@intrinsic("debug_entry")
def _debug_entry(machine: Machine, call: Instance, formatter: Pointer, first: bool, *rest: Pointer) -> Value:
    opening, label, value = rest
    field = (call.params[-1].target.type, value)
    return _result(
        call.result, _entry(machine, formatter, first, opening.load().decode(), label.load().decode(), field)
    )


def _entries(
    machine: Machine, formatter: Pointer, opening: str, fields: Iterable[tuple[str, tuple[Type, Pointer]]]
) -> bool:
    return all(_entry(machine, formatter, not at, opening, *field) for at, field in enumerate(fields))


@intrinsic("debug_items")
def _debug_items(machine: Machine, call: Instance, items: Pointer, formatter: Pointer) -> Value:
    element, write = call.params[0].target.target.type, formatter.load().write
    cells, start, end = extent(items.load())
    fields = (("", (element, Pointer(cells, at, items.owner))) for at in range(start, end))
    return _result(call.result, write("[") and _entries(machine, formatter, "", fields) and write("]"))


@intrinsic("derive:Debug::fmt")
def _derived_debug(machine: Machine, call: Instance, value: Pointer, pointer: Pointer) -> Value:
    form, formatter = call.params[0].target, pointer.load()
    fields = list(fields_of(value, form))
    name, labels, opening, closing = "", [""] * len(fields), "(", ")"
    if isinstance(form, AdtForm):
        variant = form.definition.variants[value.load().variant]
        name = variant.name.rpartition("::")[2].partition("#")[0]
        if variant.shape == "struct":
            labels, opening = [field.name for field in variant.fields], " { "
            closing = "}" if formatter.hole.alternate else " }"
    elif len(fields) == 1 and not formatter.hole.alternate:
        closing = ",)"
    written = formatter.write(name) and _entries(machine, pointer, opening, zip(labels, fields, strict=True))
    return _result(call.result, written and formatter.write(closing if fields else ""))
