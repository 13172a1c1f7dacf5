"""Patterns. An arm of a set becomes the variants whose members it takes, now that every type is known."""

from collections.abc import Sequence

from semantics.desugar.arms import members_taken
from semantics.desugar.code import Code, dereferenced, tupled
from semantics.desugar.constructors import (
    adt_in,
    constructor_path,
    field_types,
    is_untagged,
    overlay,
    pattern_with,
    position_of,
)
from semantics.desugar.conversions import (
    between_sets,
    changes_lifetimes,
    injected,
    transmuted,
    variant_pattern,
    with_any_lifetimes,
)
from semantics.desugar.decisions import NoTranslation
from semantics.desugar.literals import literal
from semantics.desugar.site import Site
from semantics.desugar.sums import held, is_open, is_set, sum_of
from semantics.interpreter.selection import pointee
from semantics.model import core
from semantics.model import patterns as pat
from semantics.model import types as ty
from semantics.model.traversal import bindings, walk, walk_pattern
from semantics.model.types import Type
from semantics.rules.names import BOX, DROP

_SHAPES = (pat.AdtPattern, pat.TuplePattern, pat.IndexPattern, pat.SlicePattern)


class Impossible(Exception):
    """No value matches the pattern, so the code that it guards is left out."""


def variable_name(site: Site, variable: pat.Variable) -> str:
    if variable.name == "self" and not site.is_method:
        return site.out.names.of("self", "this")
    return site.out.names.local(variable.name)


class PatternWriter:
    """Writes one pattern. `prologue` has the statements that then give its variables their narrower types.

    One that `is_loose` covers its type for reasons that rustc cannot see.
    """

    def __init__(self, site: Site, *, guard: core.Expr | None = None) -> None:
        self.site = site
        self.prologue: list[str] = []
        self.before_guard: list[str] = []
        """The part of the prologue that the guard needs too."""
        self._in_guard = {each.variable for each in (walk(guard) if guard else ()) if isinstance(each, core.Local)}
        self.is_loose = False
        self._is_only_alternative = True
        self._implied_mode = "move"
        self._rebound: set[pat.Variable] = set()

    def write(self, pattern: pat.Pattern, subject: Type) -> str:
        site = self.site
        concrete = site.concrete(subject)
        match pattern:
            case pat.Wildcard():
                return "_"
            case pat.Binding():
                return self._binding(pattern, subject, None)
            case pat.LiteralPattern(value):
                return literal(value, concrete.args[1] if type(concrete) is ty.ConstMember else concrete)
            case pat.RangePattern(low, high, excludes_high):
                ends = ["" if end is None else literal(end, concrete) for end in (low, high)]
                return (".." if excludes_high or high is None else "..=").join(ends)
            case pat.TuplePattern(fields):
                return tupled(self._each(fields, (subject if type(subject) is ty.Tuple else concrete).args))
            case pat.AdtPattern():
                return self._data(pattern, subject)
            case pat.DerefPattern(inner):
                return self._dereference(inner, subject if type(subject) is ty.Ref else concrete)
            case pat.SlicePattern(before, rest, after):
                listed = self._each((*before, *after), [concrete.args[0]] * len((*before, *after)))
                middle = [] if rest is None else [f"{self._name(rest)} @ .." if isinstance(rest, pat.Binding) else ".."]
                return f"[{', '.join([*listed[: len(before)], *middle, *listed[len(before) :]])}]"
            case pat.OrPattern(alternatives):
                return self._any([(each, subject) for each in alternatives], ["{}"] * len(alternatives))
            case pat.IndexPattern(index, inner):
                return variant_pattern(site, concrete, index, self.write(inner, concrete.args[index]))
        assert isinstance(pattern, pat.TypePattern | pat.RegionPattern)
        return self._members(pattern, subject)

    def _each(self, patterns: Sequence[pat.Pattern], types: Sequence[Type]) -> list[str]:
        return [self.write(pattern, subject) for pattern, subject in zip(patterns, types, strict=True)]

    def _any(self, choices: Sequence[tuple[pat.Pattern, Type]], frames: Sequence[str]) -> str:
        outside, written = self._is_only_alternative, []
        self._is_only_alternative &= len(choices) < 2
        for choice, frame in zip(choices, frames, strict=True):
            try:
                written.append(frame.format(self.write(*choice)))
            except Impossible:
                self.is_loose = True
        self._is_only_alternative = outside
        if not written:
            raise Impossible
        return " | ".join(written)

    def _data(self, pattern: pat.AdtPattern, subject: Type) -> str:
        site = self.site
        concrete, definition = site.concrete(subject), site.program.adt(pattern.adt)
        if is_untagged(definition):
            return self._untagged(pattern, subject)
        variant = definition.variants[pattern.variant]
        parts = self._each(pattern.fields, field_types(site, subject, pattern.variant))
        text = pattern_with(
            constructor_path(site, adt_in(concrete), pattern.variant),
            variant,
            parts,
            _as_written(pattern),
        )
        self.is_loose |= type(concrete) is ty.Variant and len(definition.variants) > 1
        return variant_pattern(site, concrete, 0, text) if sum_of(site, concrete) else text

    def _untagged(self, pattern: pat.AdtPattern, subject: Type) -> str:
        """Reading a `union` is unsafe, so the pattern takes it whole and a statement takes it apart."""
        site = self.site
        definition, found = site.program.adt(pattern.adt), bindings(pattern)
        if not found and all(isinstance(part, pat.Wildcard) for part in pattern.fields):
            return "_"
        is_plain = all(map(self._cannot_fail, [*walk_pattern(pattern)][1:]))
        if not (is_plain and found and all(map(self._can_convert, found))):
            raise NoTranslation(f"a pattern tests the fields of the untagged enum `{definition.name}`")
        member, struct, is_copy = overlay(site, definition, pattern.variant)
        name = site.out.names.of(("overlay", found[0].variable.name), "overlay")
        fields = f"{name}{'.0' * bool(sum_of(site, site.concrete(subject)))}.{member}"
        if any(each.mode == "move" and not site.is_copy(each.variable.type) for each in found):
            mode, value = "move", f"unsafe {{ std::mem::ManuallyDrop::into_inner({fields}) }}"
        else:
            mode = "ref mut" if any(each.mode == "ref mut" for each in found) else "ref"
            value = f"*unsafe {{ &{'mut ' * (mode == 'ref mut')}{'*' * (not is_copy)}{fields} }}"
        inner = PatternWriter(site)
        parts = inner._each(pattern.fields, field_types(site, subject, pattern.variant))
        lines = [f"let {pattern_with(struct, definition.variants[pattern.variant], parts)} = {value};", *inner.prologue]
        self.prologue += lines
        self.before_guard += lines * any(each.variable in self._in_guard for each in found)
        return name if mode == self._implied_mode else f"{mode} {name}"

    def _cannot_fail(self, part: pat.Pattern) -> bool:
        if isinstance(part, pat.AdtPattern):
            return len(self.site.program.adt(part.adt).variants) == 1
        return isinstance(part, pat.Binding | pat.Wildcard | pat.TuplePattern | pat.SlicePattern)

    def _dereference(self, inner: pat.Pattern, reference: Type) -> str:
        """The `&` is left to default binding modes where they give every variable beneath it the right one."""
        mode = "ref mut" if reference.label else "ref"
        is_implied = isinstance(inner, _SHAPES) and all(
            not isinstance(part, pat.DerefPattern)
            and (not isinstance(part, pat.Binding) or (part.mode == mode and not part.variable.mutable))
            for part in walk_pattern(inner)
        )
        outside, self._implied_mode = self._implied_mode, mode if is_implied else "move"
        try:
            text = self.write(inner, reference.args[1])
        finally:
            self._implied_mode = outside
        is_loose = " | " in text or text.startswith("mut ") or isinstance(inner, pat.RangePattern)
        return text if is_implied else f"&{'mut ' * reference.label}{f'({text})' if is_loose else text}"

    def _name(self, binding: pat.Binding) -> str:
        name = variable_name(self.site, binding.variable)
        if self._rebound and binding.variable not in self._rebound and _is_dropped_visibly(self.site, binding):
            self._rebind(binding, Code(name))  # It must still be dropped before the variables to its left.
        if binding.mode == self._implied_mode:
            is_mutable = binding.variable.mutable or (binding.mode == "move" and _must_be_mutable(self.site, binding))
            return f"mut {name}" if is_mutable else name
        return f"{binding.mode} {name}"

    def _rebind(self, binding: pat.Binding, value: Code) -> None:
        line = f"let {'mut ' * binding.variable.mutable}{variable_name(self.site, binding.variable)} = {value.text};"
        if _is_dropped_visibly(self.site, binding):
            self._rebound.add(binding.variable)
        if line not in self.prologue:
            self.prologue.append(line)
            self.before_guard += [line] * (binding.variable in self._in_guard and self._can_convert(binding))

    def _can_convert(self, binding: pat.Binding) -> bool:
        """A guard cannot move a variable, and one statement cannot serve for several alternatives."""
        is_free = binding.variable not in self._in_guard or self.site.is_copy(binding.variable.type)
        return is_free and self._is_only_alternative

    def _binding(self, binding: pat.Binding, subject: Type, taken: list[Type] | None) -> str:
        """A variable may have a narrower type than the value. `taken` are the members that its arm lets through."""
        site = self.site
        declared = binding.variable.type if binding.mode == "move" else binding.variable.type.args[1]
        whole, part = site.concrete(subject), site.concrete(declared)
        if is_set(whole) and (taken is not None or part is not whole):
            return self._narrowed(binding, subject, declared, held(site, whole) if taken is None else taken)
        variable = Code(variable_name(site, binding.variable))
        if type(behind := pointee(part)) is ty.Variant and sum_of(site, behind) and part is not whole:
            given = whole if binding.mode == "move" else ty.Ref(ty.ERASED, whole, binding.mode == "ref mut")
            wrap = injected(site, variable, part, 0, False) if given is behind.enum else None
            self._rebind(binding, wrap or transmuted(site, variable, given, binding.variable.type))
        elif part is not whole and is_set(part):
            if binding.mode != "move" or not self._can_convert(binding):
                raise NoTranslation(f"`{variable.text}` sees a `{whole}` in place as a `{part}`", binding.variable.span)
            self._rebind(binding, between_sets(site, variable, subject, declared, False))
        elif declared is not subject and site.merges(subject, whole):
            self._rebind(binding, with_any_lifetimes(site, variable, binding.variable.type))
        return self._name(binding) + (f" @ {_grouped(self.write(binding.inner, subject))}" if binding.inner else "")

    def _narrowed(self, binding: pat.Binding, subject: Type, declared: Type, taken: list[Type]) -> str:
        site = self.site
        whole, part = site.concrete(subject), site.concrete(declared)
        site.insist_on(part)
        taken = [member for member in taken if site.fits(member, part)]
        variable = Code(variable_name(site, binding.variable))
        if not is_set(part):
            text = self._variants(binding, whole, taken)
            if changes_lifetimes(site, subject, part):
                self._rebind(binding, with_any_lifetimes(site, variable, binding.variable.type))
            return text
        tested = self._variants(binding.inner or pat.Wildcard(), whole, taken)
        is_copied_out = site.is_copy(part) and not site.is_copy(whole) and self._can_convert(binding)
        if binding.mode == "move" and is_copied_out:
            self._rebind(binding, between_sets(site, dereferenced(variable), subject, declared, False, taken))
            return f"ref {variable.text} @ {_grouped(tested)}"
        if binding.mode == "move" and self._can_convert(binding):
            converted = between_sets(site, variable, subject, declared, False, taken)
            if converted is not variable:
                self._rebind(binding, converted)
        elif binding.mode == "ref" and is_copied_out:
            # Sharing the wider enum would cost the narrower set its `Copy`, and no one can tell a copy from its value.
            copied = between_sets(site, dereferenced(variable), subject, declared, False, taken)
            box = site.out.names.in_std(BOX)
            self._rebind(binding, Code(f"&*{box}::leak({box}::new({copied.text}))"))
        else:
            site.out.decisions.admit(part, taken)
            site.out.decisions.share(whole, part)
        return f"{self._name(binding)} @ {_grouped(tested)}"

    def _variants(self, inner: pat.Pattern, whole: Type, taken: Sequence[Type]) -> str:
        site = self.site
        found = sum_of(site, whole)
        assert found
        self.is_loose |= bool(site.values) or is_open(whole) or len(found.sets) > 1
        frames = [variant_pattern(site, whole, found.positions[member], "{}") for member in taken]
        return self._any([(inner, member) for member in taken], frames)

    def _members(self, pattern: pat.TypePattern | pat.RegionPattern, subject: Type) -> str:
        site = self.site
        whole = site.concrete(subject)
        site.insist_on(whole)
        taken = members_taken(site, pattern, whole)
        if not taken:
            raise Impossible
        if isinstance(pattern.inner, pat.Binding):
            return self._binding(pattern.inner, subject, taken)
        return self._variants(pattern.inner, whole, taken) if is_set(whole) else self.write(pattern.inner, whole)


def _is_dropped_visibly(site: Site, binding: pat.Binding) -> bool:
    has_destructors = (DROP, "drop") in site.out.written_methods
    return has_destructors and binding.mode == "move" and not site.is_copy(binding.variable.type)


def _must_be_mutable(site: Site, binding: pat.Binding) -> bool:
    """So must a variable that holds a variant with a `&mut` field, as the match that reaches it borrows them both."""
    if binding.variable in site.reassigned:
        return True
    parts = ty.subterms(binding.variable.type) if site.program.dialect.variant_types else ()
    fields = (
        field
        for part in parts
        if type(part) is ty.Variant
        for field in field_types(site, part, position_of(site, part))
    )
    return any(type(part) is ty.Ref and part.mutable for part in ty.subterms(*fields))


def _as_written(pattern: pat.AdtPattern) -> list[int]:
    """The fields that bind something go in the order of the text, which is the order of their variables' drops."""
    starts = {at: found[0].variable.span for at, field in enumerate(pattern.fields) if (found := bindings(field))}
    ordered = iter(sorted(starts, key=starts.__getitem__))
    return [next(ordered) if at in starts else at for at in range(len(pattern.fields))]


def _grouped(text: str) -> str:
    return f"({text})" if " | " in text else text
