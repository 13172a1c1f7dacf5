"""The declaration of a `#[repr(union)]` enum, which has no discriminant and runs no destructor."""

from semantics.checker.items.context import MANUALLY_DROP, ItemChecker
from semantics.limits import MONOMORPHIZATION_DEPTH
from semantics.model import types as ty
from semantics.model.declarations import AdtDef
from semantics.model.types import Bound, Type, substitute
from semantics.registry import rule
from semantics.resolve.entries import Entry
from semantics.rules.environment import Environment
from semantics.rules.names import BOX, COPY, DROP
from semantics.rules.traits.queries import implements, normalize

UNTAGGED_ENUM = rule(
    "untagged-enum",
    "An untagged enum may have variants of any shape. It has no discriminant, so none can be given or derived from.",
    premises=("#[repr(union)] enum E", "no variant has a discriminant", "nothing derived has to tell variants apart"),
    conclusion="E is an untagged enum",
    sections={"variant-cast": "Detailed design - untagged enums"},
)
UNTAGGED_FIELD = rule(
    "untagged-field",
    "No destructor runs for a field of an untagged enum. The reading `untagged-drop` says whether one may have any.",
    premises=("T needs no drop, or the reading lets it be ignored",),
    conclusion="a field of an untagged enum may have the type T",
    sections={"variant-cast": "Destructors"},
)


def check_untagged(cx: ItemChecker, entry: Entry) -> None:
    adt: AdtDef = entry.definition
    faults = [
        UNTAGGED_ENUM.refuse("an untagged enum has no discriminant", node.discriminant.span, help="remove it")
        for node in entry.node.variants
        if node.discriminant
    ]
    is_copy = bool(cx.program.impls_of(COPY, ty.Adt(adt.name, adt.generics.params)))
    for derive in entry.derives:
        word = derive.node.name.rpartition("::")[2]
        if word not in ("Copy", "Default", "Eq") and not (word == "Clone" and is_copy):
            advice = "derive `Copy` as well" if word == "Clone" else "write the impl by hand"
            message = f"`{word}` cannot be derived for an untagged enum, whose variants cannot be told apart"
            faults.append(UNTAGGED_ENUM.refuse(message, derive.node.span, help=advice))
    cx.diagnostics += faults
    if not faults:
        UNTAGGED_ENUM.fire()
    _check_destructors(cx, adt)


def _check_destructors(cx: ItemChecker, adt: AdtDef) -> None:
    reading = cx.dialect.untagged_drop
    for field in (field for variant in adt.variants for field in variant.fields):
        if reading == "ignore" or not _needs_drop(cx.env(adt.generics), field.type, reading == "forbid"):
            UNTAGGED_FIELD.fire()
        else:
            advice = f"wrap it, as `ManuallyDrop<{field.type}>`" if reading == "opt-in" else "use a type with no `Drop`"
            message = f"a field of an untagged enum is never dropped, and `{field.type}` needs to be"
            notes = (f"this is the reading `untagged-drop={reading}`",)
            cx.diagnostics.append(UNTAGGED_FIELD.refuse(message, field.span, notes=notes, help=advice))


def _needs_drop(env: Environment, term: Type, sees_through_wrapper: bool) -> bool:
    seen: set[Type] = set()
    pending = [(normalize(env, term), 0)]
    while pending:
        part, depth = pending.pop()
        if part in seen or depth > MONOMORPHIZATION_DEPTH:
            continue
        seen.add(part)
        match part:
            case ty.Adt(name, args) if name != MANUALLY_DROP or sees_through_wrapper:
                adt = env.program.adt(name)
                if name == BOX or _has_drop(env, part):
                    return True
                fields = [field.type for variant in adt.variants for field in variant.fields if "union" not in adt.repr]
                pending += [(normalize(env, substitute(each, adt.generics.bind(args))), depth + 1) for each in fields]
            case ty.Variant() | ty.Tuple() | ty.Array():
                if _has_drop(env, part):
                    return True
                pending += [(arg, depth) for arg in (part.args[:1] if type(part) is ty.Array else part.args)]
            case ty.Param() | ty.Projection() if not implements(env, part, Bound(COPY)):
                return True
    return False


def _has_drop(env: Environment, term: Type) -> bool:
    return implements(env, term, Bound(DROP))
