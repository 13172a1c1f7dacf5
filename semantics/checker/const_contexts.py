"""What the value of a const or static, or the body of a `const fn`, may not do."""

from collections.abc import Iterator

from semantics.diagnostics import Diagnostic, Unsupported
from semantics.model import core
from semantics.model.declarations import ConstDef, FunctionDef, ImplDef, Program, TraitDef
from semantics.model.traversal import children
from semantics.model.types import Adt, FnItem, Prim

_ALLOCATING = ("std::boxed::", "std::rc::", "std::io::", "std::fmt::", "std::vec::from_elem", "std::rt::")


def check_const_context(program: Program, definition: FunctionDef | ConstDef, body: core.Body) -> list[Diagnostic]:
    place = (
        "constant functions"
        if isinstance(definition, FunctionDef)
        else "statics"
        if definition.is_static
        else "constants"
    )
    found = []
    for part in evaluated_parts(body.value):
        if refusal := _refusal(program, part):
            note = f"calls in {place} are limited to constant functions, tuple structs and tuple variants"
            found.append(Diagnostic(refusal[0], f"cannot {refusal[1]} in {place}", part.span, notes=(note,)))
    return found


def evaluated_parts(value: core.Expr) -> Iterator[core.Expr]:
    """All but the bodies of closures, which cannot be called at compile time."""
    pending = [value]
    while pending:
        part = pending.pop()
        yield part
        if not isinstance(part, core.ClosureValue):
            pending += reversed(children(part))


def _refusal(program: Program, part: core.Expr) -> tuple[str, str] | None:
    match part:
        case core.For():
            return "E0015", "use a `for` loop"
        case core.Match(spelling="?"):
            return "E0015", "use `?`"
        case core.Sequence(type=Adt(), elements=[_, *_]):
            return "E0015", "allocate a vector"
        case core.FormatArguments(arguments=[_, *_]) if not _shows_one_string(part):
            return "E0015", "call a formatting macro"
        case core.Call(callee=core.Expr(type=FnItem(name, args))):
            function = program.function(name)
            is_primitive = part.spelling not in ("call", "method", "macro") and all(type(arg) is Prim for arg in args)
            return None if is_primitive and "str" not in map(str, args) else _call_refusal(function, part)
        case core.Call():
            return "E0015", "call a closure or function pointer"
    return None


def _shows_one_string(part: core.FormatArguments) -> bool:
    return len(part.pieces) == 1 and str(part.arguments[0].type) == "&&str"


def _call_refusal(function: FunctionDef, call: core.Call) -> tuple[str, str] | None:
    if function.is_const:
        return None
    owner = function.owner
    is_of_trait = isinstance(owner, TraitDef) or (isinstance(owner, ImplDef) and owner.trait)
    if function.crate == "std" and not is_of_trait and not function.name.startswith(_ALLOCATING):
        raise Unsupported(f"a call of `{function.name}` at compile time", call.span)
    return "E0015", f"call the non-const function `{function.name}`"
