"""Generated typing judgments, `x: S |- e : T`. Each form of expression leaves the checker a different condition."""

from collections.abc import Callable

from properties.judgments.patterns import Patterns
from properties.judgments.types import Types
from properties.judgments.vocabulary import OPTION, converted, spell, variants_of
from semantics.model import types as ty
from semantics.model.printing import SOURCE_BUDGET, show_operand
from semantics.model.types import Adt, Type


def draw_typing(types: Types, patterns: Patterns, source: Type, target: Type) -> str:
    """A typing with `x` of the type `source`, which is likely to convert to `target`."""
    choices, dialect = types.choices, types.dialect
    context = {"x": source}

    def value(name: str) -> str:
        return name if choices.chance(0.15) else converted(name, dialect)

    def branches() -> tuple[str, Type]:
        context.update(y=choices.pick([target, types.relative(source), *target.args[:1] * _is_sum(target)]), c=ty.BOOL)
        return f"if c {{ {value('x')} }} else {{ {value('y')} }}", target

    def matching() -> tuple[str, Type]:
        return f"match x {{ {', '.join(f'{arm} => 0' for arm in patterns.arms(source))} }}", ty.U8

    def propagating() -> tuple[str, Type]:
        context.update(x=_result(source))
        return "{ x?; Ok(()) }", _result(target)

    def downcast() -> tuple[str, Type]:
        enum = source.enum if isinstance(source, ty.Variant) else source if isinstance(source, Adt) else Adt("")
        variant = ty.Variant(enum, choices.pick(list(variants_of(enum)))) if variants_of(enum) else target
        return f"x as {show_operand(variant, SOURCE_BUDGET)}", variant

    forms: list[tuple[float, Callable[[], tuple[str, Type]]]] = [
        (3, lambda: (value("x"), target)),
        (1.5, branches),
        (2, matching),
        (1, propagating),
        (1, lambda: (f"Some({value('x')})", Adt(OPTION, (target,)))),
        (1, lambda: (f"({value('x')}, true)", ty.Tuple((target, ty.BOOL)))),
        (0.5, lambda: ("Clone::clone(&x)", source)),
        (isinstance(target, ty.AnonEnum), lambda: (f"x as enum.{choices.below(len(target.args))}", target)),
        (dialect.variant_types, downcast),
    ]
    expression, result = choices.weighted(forms)()
    bindings = ", ".join(f"{name}: {show_operand(each, SOURCE_BUDGET)}" for name, each in context.items())
    return f"{bindings} |- {expression} : {spell(result)}"


def _is_sum(term: Type) -> bool:
    return type(term) in (ty.Union, ty.AnonEnum) and type(term.args[0]) not in (ty.TraitMember, ty.ConstMember)


def _result(error: Type) -> Type:
    return Adt("std::result::Result", (ty.UNIT, error))
