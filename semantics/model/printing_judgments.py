"""Patterns, formulas and judgments in source syntax."""

from collections.abc import Mapping

from semantics.model import judgments as j
from semantics.model import patterns as p
from semantics.model import types as ty
from semantics.model.declarations import Generics, Program
from semantics.model.printing import MESSAGE_BUDGET, SOURCE_BUDGET, quote, show_name, show_operand, show_type
from semantics.model.types import Type
from semantics.records import record


@record
class Statement:
    """A formula in a derivation, printed with `values` for its variables, and only if it is looked at."""

    formula: j.Formula
    program: Program
    values: Mapping[Type, Type] | None = None

    def __str__(self) -> str:
        formula = j.substitute_formula(self.formula, self.values) if self.values else self.formula
        return show_formula(formula, self.program, MESSAGE_BUDGET)


def show_judgment(judgment: j.Judgment, program: Program) -> str:
    formula = show_formula(judgment.formula, program)
    if judgment.quantifier == "ground":
        return formula
    variables = ", ".join(_show_variable(param, judgment.generics) for param in judgment.generics.params)
    return f"{judgment.quantifier}<{variables}> {formula}"


def _show_variable(param: Type, generics: Generics) -> str:
    if param in generics.const_types:
        return f"const {param}: {generics.const_types[param]}"
    bounds = [
        show_type(predicate.bound if isinstance(predicate, j.Implements) else predicate.lifetime, SOURCE_BUDGET)
        for predicate in generics.predicates
        if predicate.subject is param
    ]
    written = " + ".join(bound for bound in bounds if bound != "Sized")
    return f"{param}: {written}" if written else str(param)


_BINDING_POWER: dict[type, int] = {j.Implies: 0, j.Or: 1, j.And: 2}


def show_formula(formula: j.Formula, program: Program, budget: int = SOURCE_BUDGET) -> str:
    def operand(part: j.Formula, least: int) -> str:
        text = show_formula(part, program, budget)
        return f"({text})" if _BINDING_POWER.get(type(part), 3) < least else text

    match formula:
        case j.Not(j.Equal(left, right)):
            return f"{show_type(left, budget)} != {show_type(right, budget)}"
        case j.Not(inner):
            return f"not {operand(inner, 3)}"
        case j.And(operands):
            return " and ".join(operand(part, 3) for part in operands) or "() == ()"
        case j.Or(operands):
            return " or ".join(operand(part, 2) for part in operands) or "() != ()"
        case j.Implies(premise, conclusion):
            return f"{operand(premise, 1)} => {operand(conclusion, 0)}"
        case j.Equal(left, right):
            return f"{show_type(left, budget)} == {show_type(right, budget)}"
        case j.Converts(source, target, index):
            return (
                f"{show_type(source, budget)} ~> {show_type(target, budget)}{'' if index is None else f' at {index}'}"
            )
        case j.Implements(subject, bound) | j.Outlives(subject, bound):
            return f"{show_type(subject, budget)}: {show_type(bound, budget)}"
        case j.Exhaustive(subject, patterns) | j.Useful(subject, patterns):
            arms = [show_pattern(pattern, subject, program, budget) for pattern in patterns[:budget]]
            rest = ", ..." if len(patterns) > budget else ""
            return f"{type(formula).__name__.lower()}({show_type(subject, budget)}; {', '.join(arms)}{rest})"
        case j.Typing(function):
            context = ", ".join(f"_: {show_type(param, budget)}" for param in function.params)
            return f"{context} |- .. : {show_type(function.result, budget)}".lstrip()


def show_pattern(pattern: p.Pattern, of_type: Type, program: Program, budget: int = MESSAGE_BUDGET) -> str:
    """`pattern` as source. Its type tells a `char` from a string; any other type may stand in where none is known."""
    return _PatternPrinter(program, budget).show(pattern, of_type)


@record
class _PatternPrinter:
    program: Program
    budget: int

    def show(self, pattern: p.Pattern, of_type: Type) -> str:
        match pattern:
            case p.Wildcard():
                return "_"
            case p.Binding(variable, mode, inner):
                name = variable.name if mode == "move" else f"{mode} {variable.name}"
                return f"{name} @ {self.operand(inner, of_type)}" if inner else name
            case p.LiteralPattern(value):
                return _show_scalar(value, of_type)
            case p.RangePattern(low, high, excludes_high):
                start = "" if low is None else _show_scalar(low, of_type)
                end = "" if high is None else ("" if excludes_high else "=") + _show_scalar(high, of_type)
                return f"{start}..{end}"
            case p.TuplePattern(fields):
                shown = [self.show(field, _part(of_type, index)) for index, field in enumerate(fields)]
                return f"({', '.join(shown)}{',' if len(shown) == 1 else ''})"
            case p.AdtPattern():
                return self.constructor(pattern, of_type)
            case p.DerefPattern(inner):
                is_mutable = isinstance(of_type, ty.Ref) and of_type.mutable
                return f"&{'mut ' if is_mutable else ''}{self.operand(inner, _part(of_type, 1))}"
            case p.SlicePattern(before, rest, after):
                elements = [self.show(element, _part(of_type, 0)) for element in (*before, *after)]
                if rest:
                    elements.insert(len(before), f"{rest.variable.name} @ .." if isinstance(rest, p.Binding) else "..")
                return f"[{', '.join(elements)}]"
            case p.OrPattern(alternatives):
                return " | ".join(self.operand(alternative, of_type) for alternative in alternatives)
            case p.IndexPattern(index, inner):
                return f"enum.{index}({self.show(inner, _part(of_type, index))})"
            case p.TypePattern(inner, named):
                return f"{self.operand(inner, named)}: {show_type(named, self.budget)}"
            case p.TraitPattern(inner, bounds):
                return f"{self.operand(inner, ty.ERROR)}: impl {' + '.join(show_type(b, self.budget) for b in bounds)}"
            case p.RegionPattern(inner, named, is_open):
                parts = [show_operand(member, self.budget) for member in named] + ["?"] * is_open
                return f"{self.operand(inner, of_type)} as {' + '.join(parts)}"

    def operand(self, pattern: p.Pattern, of_type: Type) -> str:
        text = self.show(pattern, of_type)
        is_loose = isinstance(pattern, p.OrPattern | p.TypePattern | p.TraitPattern | p.RegionPattern | p.RangePattern)
        return f"({text})" if is_loose else text

    def constructor(self, pattern: p.AdtPattern, of_type: Type) -> str:
        adt = self.program.adt(pattern.adt)
        variant = adt.variants[pattern.variant]
        name = show_name(adt.name)
        if adt.is_enum:
            is_in_prelude = adt.crate == "std" and "::" not in name
            name = variant.name if is_in_prelude else f"{name}::{variant.name}"
        whole = of_type.enum if isinstance(of_type, ty.Variant) else of_type
        values = dict(zip(adt.generics.params, whole.args, strict=False))
        fields = [
            (field.name, self.show(inner, ty.substitute(field.type, values)))
            for field, inner in zip(variant.fields, pattern.fields, strict=False)
        ]
        if variant.shape == "struct":
            named = [f"{field}: {text}" for field, text in fields if text != "_"]
            return f"{name} {{ {', '.join(named + ['..'] * (len(named) < len(fields) or not named))} }}"
        return name if variant.shape == "unit" else f"{name}({', '.join(text for _, text in fields)})"


def _part(of_type: Type, index: int) -> Type:
    return of_type.args[index] if index < len(of_type.args) else ty.ERROR


def _show_scalar(value: p.Scalar, of_type: Type) -> str:
    match value:
        case bool():
            return "true" if value else "false"
        case str():
            return quote(value, "'" if of_type is ty.CHAR else '"')
        case bytes():
            return 'b"' + "".join(f"\\x{byte:02x}" for byte in value) + '"'
    low, high = ty.INTEGER_RANGES.get(of_type, (0, 0))
    if value and value in (low, high) and high > 255:
        return f"{of_type}::{'MIN' if value == low else 'MAX'}"
    return repr(value)
