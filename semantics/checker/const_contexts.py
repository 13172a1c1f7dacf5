"""What the value of a const or static, or the body of a `const fn`, may not do."""

from collections.abc import Iterator

from semantics.diagnostics import Diagnostic, Span, Unsupported
from semantics.model import core
from semantics.model.declarations import ConstDef, FunctionDef, Program, TraitDef
from semantics.model.patterns import LiteralPattern
from semantics.model.traversal import children, walk_pattern
from semantics.model.types import STR, Adt, Array, Const, FnItem, Lifetime, Prim, Ref, Slice, Tuple, Type, subterms

_ALLOCATING = ("std::boxed::", "std::rc::", "std::io::", "std::fmt::", "std::vec::from_elem", "std::rt::")
_CONST_TRAITS = ("std::cmp::", "std::default::", "std::clone::", "std::ops::")
_BUILT_IN = (Prim, Ref, Lifetime, Array, Slice, Const, Tuple)


def check_const_context(program: Program, definition: FunctionDef | ConstDef, body: core.Body) -> list[Diagnostic]:
    place = (
        "constant functions"
        if isinstance(definition, FunctionDef) and definition.is_const
        else "statics"
        if isinstance(definition, ConstDef) and definition.is_static
        else "constants"
    )
    found = []
    for part in evaluated_parts(body.value):
        if refusal := _refusal(program, part):
            note = f"calls in {place} are limited to constant functions, tuple structs and tuple variants"
            span = _text_arm(part) or part.span
            found.append(Diagnostic(refusal[0], f"cannot {refusal[1]} in {place}", span, notes=(note,)))
            if refusal[0] == "E0658":
                found.append(Diagnostic(None, "this trait is not yet stable as a const trait", span))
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
        case core.Match() if _text_arm(part):
            return "E0658", "match on `str`"
        case core.Sequence(type=Adt(), elements=[_, *_]):
            return "E0015", "allocate a vector"
        case core.FormatArguments(arguments=[_, *_]) if not _shows_one_string(part):
            return "E0015", "call a formatting macro"
        case core.Call(callee=core.Expr(type=FnItem(name, args))):
            function = program.function(name)
            is_primitive = part.spelling not in ("call", "method", "macro") and all(type(arg) is Prim for arg in args)
            return None if is_primitive and "str" not in map(str, args) else _call_refusal(function, args, part)
        case core.Call():
            return "E0015", "call a closure or function pointer"
    return None


def _shows_one_string(part: core.FormatArguments) -> bool:
    return len(part.pieces) == 1 and str(part.arguments[0].type) == "&&str"


def _text_arm(part: core.Expr) -> Span | None:
    arms = part.arms if type(part) is core.Match and STR in subterms(part.scrutinee.type) else []
    for arm in arms:
        if any(type(each) is LiteralPattern and type(each.value) is str for each in walk_pattern(arm.pattern)):
            return arm.span
    return None


def _call_refusal(function: FunctionDef, args: tuple[Type, ...], call: core.Call) -> tuple[str, str] | None:
    if function.is_const:
        return None
    owner = function.owner
    if isinstance(owner, TraitDef):
        if owner.name.startswith(_CONST_TRAITS) and all(isinstance(part, _BUILT_IN) for part in subterms(args[0])):
            return "E0658", f"call the conditionally-const function `{function.name}`"
    elif function.crate == "std" and not function.name.startswith(_ALLOCATING):
        # The real one may be const on a nightly compiler, which is another error.
        raise Unsupported(f"a call of `{function.name}` at compile time", call.span)
    return "E0015", f"call the non-const function `{function.name}`"
