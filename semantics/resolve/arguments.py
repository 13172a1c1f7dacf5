"""Match the generic arguments that a path gives against the parameters of what it names."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING

from semantics.diagnostics import Span, Unsupported
from semantics.model.declarations import Generics
from semantics.model.types import ERROR, Lifetime, Type, substitute
from semantics.resolve import elision, headers, objects
from semantics.resolve.entries import Entry
from semantics.syntax import tree

if TYPE_CHECKING:
    from semantics.resolve.lowering import Lowering

Default = Callable[[Type], Type | None]
_OF_NAMES = ("E0261", "E0401", "E0411", "E0425", "E0433", "E0603")
_WITH_FURTHER_PARAMETERS = ("std::vec::", "std::boxed::", "std::rc::", "std::collections::")
"""The modules whose real types have parameters with defaults that the model's lack."""


def for_item(
    lw: Lowering, entry: Entry, segment: tree.Segment, may_infer: bool, inherited: Sequence[Type] = ()
) -> tuple[Type, ...]:
    """The arguments of a struct, enum, alias or trait. With `may_infer`, as in an expression, all may be left out."""
    if not (entry.parameters or segment.args or inherited):
        return ()
    generics = headers.generics_of(entry)
    if segment.args and entry.kind != "trait":
        refuse_bindings(lw, segment.args)
    matcher = _Matcher(lw, generics, inherited, entry.described, segment.span, entry)
    return matcher.match(_in_angle_brackets(segment.args), may_infer, lambda param: headers.default_of(entry, param))


def _in_angle_brackets(written: tree.GenericArgs | None) -> tree.GenericArgs | None:
    """Once `Name(A, B)` has been refused, it is read as `Name<A, B>`."""
    if written and written.parenthesized and isinstance(written.args[0], tree.TupleType):
        return tree.GenericArgs(written.args[0].elements, (), written.span)
    return written


def for_value(
    lw: Lowering,
    generics: Generics,
    written: tree.GenericArgs | None,
    span: Span,
    inherited: Sequence[Type],
    is_method_call: bool,
) -> tuple[Type, ...]:
    if written:
        refuse_bindings(lw, written)
    elif len(inherited) == len(generics.params):
        return tuple(inherited)
    if written and written.args and isinstance(written.args[0], tree.Lifetime):
        written = _without_late_lifetimes(lw, generics, written, is_method_call)
    return _Matcher(lw, generics, inherited, "this function", span, None).match(written, True, lambda _: None)


def _without_late_lifetimes(
    lw: Lowering, generics: Generics, written: tree.GenericArgs, is_method_call: bool
) -> tree.GenericArgs:
    """A function with a lifetime that each call chooses anew takes no lifetime arguments. Some are let pass."""
    from semantics.resolve.signatures import early_lifetimes

    function = next((each for each in lw.scope.module.catalog.functions if each.generics is generics), None)
    own = [param for param in generics.params[generics.inherited :] if type(param) is Lifetime]
    if function is None or len(early := early_lifetimes(function)) == len(own):
        return written
    others = tuple([arg for arg in written.args if not isinstance(arg, tree.Lifetime)])
    if not is_method_call and len(written.args) - len(others) != len(early):
        message = "cannot specify lifetime arguments explicitly if late bound lifetime parameters are present"
        lw.error("E0794", message, written.args[0].span, "remove them")
    return tree.GenericArgs(others, written.bindings, written.span)


def refuse_bindings(lw: Lowering, written: tree.GenericArgs) -> None:
    if written.parenthesized:
        lw.error("E0214", "parenthesized type parameters may only be used with a `Fn` trait", written.span, "use `<>`")
    elif written.bindings:
        lw.error("E0229", "associated item constraints are not allowed here", written.bindings[0].span, "remove it")


def refuse(lw: Lowering, segments: Sequence[tree.Segment]) -> None:
    """Report the arguments of segments that can have none."""
    for segment in segments:
        if segment.args:
            refuse_bindings(lw, segment.args)
            if segment.args.args and not segment.args.parenthesized:
                message = f"generic arguments are not allowed on `{segment.name}`"
                lw.error("E0109", message, segment.args.args[0].span, "remove them")
            resolve_unused(lw, segment.args.args)


def resolve_unused(lw: Lowering, args: Iterable[tree.GenericArg]) -> None:
    """Report the unknown names in arguments that no parameter takes."""
    report, mentioned, elided = lw.report, len(lw.mentions), lw.elided
    lw.report, lw.elided = lambda error: report(error) if error.code in _OF_NAMES else None, elision.erased
    for arg in args:
        if isinstance(arg, tree.Lifetime):
            lw.lifetime(arg, arg.span)
        elif isinstance(arg, tree.PathType | tree.RefType | tree.TupleType | tree.SliceType):
            lw.type(arg)
    lw.report, lw.elided = report, elided
    del lw.mentions[mentioned:]


def resolve_unused_in(lw: Lowering, path: tree.Path) -> None:
    """The same for a path that names nothing."""
    resolve_unused(lw, [arg for segment in path.segments if segment.args for arg in segment.args.args])


class _Matcher:
    def __init__(
        self, lw: Lowering, generics: Generics, inherited: Sequence[Type], what: str, span: Span, entry: Entry | None
    ) -> None:
        self.lw, self.generics, self.what, self.span, self.entry = lw, generics, what, span, entry
        self.values = dict(zip(generics.params, inherited, strict=False))
        self.own = generics.params[len(inherited) :]
        self.is_miscounted = False

    def match(self, written: tree.GenericArgs | None, may_infer: bool, default: Default) -> tuple[Type, ...]:
        given = written.args if written else ()
        lifetimes = [arg for arg in given if isinstance(arg, tree.Lifetime)]
        others = [arg for arg in given if not isinstance(arg, tree.Lifetime)]
        if lifetimes and lifetimes[-1] is not given[len(lifetimes) - 1]:
            self.lw.error("E0747", "a type was given where a lifetime was expected", others[0].span, "reorder them")
        self._lifetimes([param for param in self.own if type(param) is Lifetime], lifetimes, may_infer)
        self._others([param for param in self.own if type(param) is not Lifetime], others, may_infer, default)
        if self.is_miscounted:
            named = sum(type(param) is Lifetime and headers.is_written(param) for param in self.own)
            # rustc distrusts the parameters at the positions of the surplus arguments, with `Self` counted.
            surplus = self.generics.params[named : len(lifetimes)]
            if len(self.own) < len(self.generics.params) and len(others) > len(self.own) - named:
                surplus += self.own[-1:]
            spoilt = self.own if may_infer else surplus
            self.values.update(dict.fromkeys([param for param in spoilt if type(param) is not Lifetime], ERROR))
        return tuple([self.values[param] for param in self.generics.params])

    def _lifetimes(self, params: list[Type], given: list[tree.Lifetime], may_infer: bool) -> None:
        lw, named = self.lw, sum(map(headers.is_written, params))
        if given and len(given) != named:
            self._wrong_count("lifetime", named, len(given))
            resolve_unused(lw, given[named:])
        elif params and not given and lw.hides_no_lifetimes:
            lw.error("E0726", "implicit elided lifetime not allowed here", self.span, "write `<'_>` after the name")
        for position, param in enumerate(params):
            if position < min(len(given), named):
                self.values[param] = lw.lifetime(given[position], given[position].span)
            elif lw.elided is elision.forbidden and not given:
                self.values[param] = lw.error("E0106", "missing lifetime specifier", self.span, "name the lifetime")
            else:
                self.values[param] = ERROR if given and not may_infer else lw.lifetime(None, self.span)

    def _others(
        self, params: list[Type], given: list[tree.Type | tree.ConstArg], may_infer: bool, default: Default
    ) -> None:
        named = sum(map(headers.is_written, params))
        is_wrong = len(given) > named
        if is_wrong and self.entry and self.entry.name.startswith(_WITH_FURTHER_PARAMETERS):
            raise Unsupported(f"an allocator or a hasher for {self.what}", self.span)
        for position, param in enumerate(params):
            if position < min(len(given), named):
                self.values[param] = self._argument(param, given[position])
            elif position >= named or (may_infer and not given):
                self.values[param] = self.lw.placeholder(self.span)
            elif (fallback := default(param)) is not None:
                self.values[param] = ERROR if is_wrong else substitute(fallback, self.values)
            else:
                # A default that is not trailing has been reported, and still counts as an argument to leave out.
                self.values[param] = ERROR
                is_wrong |= len(given) < sum(default(each) is None for each in params[:named])
        if is_wrong:
            self._wrong_count("generic", named, len(given))
            resolve_unused(self.lw, given[named:])

    def _argument(self, param: Type, node: tree.Type | tree.ConstArg) -> Type:
        lw, const_type = self.lw, self.generics.const_types.get(param)
        if const_type is None:
            if isinstance(node, tree.ConstArg) or self._is_constant(node):
                return lw.error("E0747", "a constant was given where a type was expected", node.span)
            is_object = self.entry and isinstance(node, tree.DynType)
            outlived = objects.outlived_by(self.entry, param) if self.entry and is_object else []
            return lw.type(
                node,
                objects.AMBIGUOUS if outlived[1:] else next((self.values.get(each, each) for each in outlived), None),
            )
        if isinstance(node, tree.ConstArg | tree.ConstType):
            return lw.constant(node.value, const_type)
        if isinstance(node, tree.PathType) and self._is_constant(node):
            return lw.constant(tree.PathExpr(node.path, node.span), const_type)
        lowered = lw.type(node)
        is_name = isinstance(node, tree.PathType) and len(node.path.segments) == 1
        if isinstance(node, tree.InferType | tree.InvalidType) or (lowered is ERROR and is_name):
            return lowered
        return lw.error("E0747", "a type was given where a constant was expected", node.span, "put it in braces")

    def _is_constant(self, node: tree.Type) -> bool:
        """A lone name is parsed as a type, and is a constant when no type has that name."""
        name = node.path.lone_name if isinstance(node, tree.PathType) else None
        scope = self.lw.scope
        return name is not None and not scope.lookup(name, "type") and _names_constant(scope.lookup(name, "value"))

    def _wrong_count(self, kind: str, wanted: int, given: int) -> None:
        self.is_miscounted = True
        message = f"{self.what} takes {wanted} {kind} argument{'s' * (wanted != 1)} but {given} "
        advice = "add the missing ones" if given < wanted else "remove the extra ones"
        self.lw.error("E0107", message + ("was supplied" if given == 1 else "were supplied"), self.span, advice)


def _names_constant(found: object) -> bool:
    entry = getattr(found, "entry", None)
    return found is not None and (entry is None or entry.kind in ("constant", "static", "function", "variant"))
