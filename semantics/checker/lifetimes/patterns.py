"""Binding a pattern's variables to the parts of a place."""

from semantics.checker.lifetimes.constraints import Cause
from semantics.checker.lifetimes.positions import Regions
from semantics.checker.lifetimes.state import Place, Walk
from semantics.diagnostics import NO_SPAN, Span
from semantics.model import patterns
from semantics.model import types as ty
from semantics.model.patterns import Binding, Pattern, Variable
from semantics.model.traversal import bindings
from semantics.model.types import Type


def declare(w: Walk, variable: Variable, regions: Regions, has_value: bool = True) -> None:
    slot = w.slots[variable] = w.new_slot(variable.name, variable.span, (variable.type, regions), w.flow.scopes[-1])
    if has_value:
        w.store(slot)


def declare_parts(w: Walk, pattern: Pattern, place: Place) -> None:
    """The variables of a `let` that has no value. Those in fields have exactly their part of its type."""
    if isinstance(pattern, patterns.TuplePattern | patterns.AdtPattern):
        for inner, typed in zip(pattern.fields, w.fields(place, getattr(pattern, "variant", 0), NO_SPAN), strict=True):
            declare_parts(w, inner, place.part(typed))
    elif variable := plain_variable(pattern, place.type):
        declare(w, variable, place.regions, has_value=False)
    else:
        for variable in dict.fromkeys(binding.variable for binding in bindings(pattern)):
            declare(w, variable, w.graph.fresh(variable.type), has_value=False)


def plain_variable(pattern: Pattern, term: Type) -> Variable | None:
    """The variable, if the pattern just names a whole value of this type."""
    if isinstance(pattern, Binding) and pattern.mode == "move" and not pattern.inner and pattern.variable.type is term:
        return pattern.variable
    return None


def bind_parameter(w: Walk, pattern: Pattern, place: Place, span: Span) -> None:
    """A parameter that is a plain variable has exactly the declared type."""
    if variable := plain_variable(pattern, place.type):
        declare(w, variable, place.regions)
    else:
        slot = w.new_slot("", span, (place.type, place.regions), w.flow.scopes[-1])
        bind(w, pattern, place._replace(root=slot), span)


def bind(w: Walk, pattern: Pattern, place: Place, span: Span) -> None:
    match pattern:
        case Binding():
            _bind_variable(w, pattern, place)
            if pattern.inner:
                bind(w, pattern.inner, place, span)
        case patterns.TuplePattern() | patterns.AdtPattern():
            variant = pattern.variant if isinstance(pattern, patterns.AdtPattern) else 0
            if isinstance(pattern, patterns.AdtPattern) and pattern.written:
                annotated = (place.type, w.graph.fresh(place.type))
                w.annotate(annotated, pattern.written, Cause("annotation", span))
                w.graph.subtype((place.type, place.regions), annotated, Cause("step", span))
            for inner, typed in zip(
                pattern.fields, w.fields(place, variant, span) if pattern.fields else (), strict=True
            ):
                bind(w, inner, place.part(typed), span)
        case patterns.DerefPattern():
            bind(w, pattern.inner, w.dereferenced(place), span)
        case patterns.SlicePattern():
            for inner in (*pattern.before, *pattern.after):
                bind(w, inner, place.part((place.type.args[0], place.regions)), span)
            if pattern.rest:
                bind(w, pattern.rest, place, span)
        case patterns.OrPattern():
            for alternative in pattern.alternatives:
                bind(w, alternative, place, span)
        case patterns.IndexPattern() if type(place.type) is ty.AnonEnum:
            bind(w, pattern.inner, place.part(w.fields(place, 0, span)[pattern.index]), span)
        case patterns.IndexPattern():
            for binding in bindings(pattern.inner):
                term = binding.variable.type if binding.mode == "move" else binding.variable.type.args[1]
                _bind_variable(w, binding, place.part(w.hidden_part(place.regions, term, span)))
        case patterns.TypePattern():
            member = w.schemes.requirements().plain(pattern.type)
            bind(w, pattern.inner, place.part((member, w.positions.transfer(place.regions, place.type, member))), span)
        case patterns.RegionPattern() | patterns.TraitPattern():
            bind(w, pattern.inner, place, span)


def _bind_variable(w: Walk, binding: Binding, place: Place) -> None:
    variable = binding.variable
    if binding.mode == "move":
        regions = _seen_as(w, w.read(place, variable.span), place.type, variable.type)
    else:
        region = w.borrow(place, variable.span, binding.mode == "ref mut")
        regions = (region, *_seen_as(w, place.regions, place.type, variable.type.args[1]))
    # The alternatives of an or-pattern share a variable; so do the copies of an arm, each in its own scope.
    if variable not in w.slots or w.slots[variable].scope is not w.flow.scopes[-1]:
        declare(w, variable, regions and w.graph.fresh(variable.type, regions))
    if regions:
        target = (variable.type, w.slots[variable].regions)
        w.graph.subtype((variable.type, regions), target, Cause("assignment", variable.span))


def _seen_as(w: Walk, regions: Regions, source: Type, target: Type) -> Regions:
    """A dialect may give a binding a narrower type than the value's, and the rest of an array is a shorter one."""
    if type(source) is type(target) is ty.Array and source.args[0] is target.args[0]:
        return regions
    return w.positions.transfer(regions, source, target)
