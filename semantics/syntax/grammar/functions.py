"""Function items, their receivers and their parameters."""

from __future__ import annotations

from collections.abc import Callable

from semantics.diagnostics import Diagnostic, InternalFault
from semantics.source import Source
from semantics.syntax import doc_comments, lints, tree
from semantics.syntax.cursor import Cursor
from semantics.syntax.grammar import attributes, generics, items, patterns, recovery, statements, types
from semantics.syntax.lexer import LIFETIME, NAME, SyntaxFailure


def function(p: Cursor, prefix: items.Prefix, owner: items.Owner, is_const: bool, is_unsafe: bool) -> tree.Function:
    p.advance()
    name_span, name = p.span, p.name("the name of the function")
    declared = generics.parameters(p)
    params = attributes.configured_list(p, _parameter, ")") if p.eat("(") else _without_parentheses(p)
    has_self = bool(params) and isinstance(params[0].pattern, tree.NamePattern) and params[0].pattern.name == "self"
    result = types.any_type(p) if p.eat("->") else _after_wrong_arrow(p) if p.kind in (":", "=>") else None
    generics.add_where_clause(p, declared)
    if p.kind not in ("{", ";"):
        raise p.unexpected("`{` or `;`" if result else "`->`, `{` or `;`", "write `fn name(..) -> Type { .. }`")
    body = None if p.eat(";") else _body(p)
    node = tree.Function(
        *prefix.head(p, name, name_span), declared, params, has_self, result, body, is_const, is_unsafe
    )
    if not p.library:
        _validate(p, node, owner)
    return node


def _without_parentheses(p: Cursor) -> tuple[()]:
    failure = p.unexpected("`(`", "a function lists its parameters in parentheses, even if there are none")
    if p.kind not in ("{", "->"):
        raise failure
    p.recover(failure)
    return ()


def _after_wrong_arrow(p: Cursor) -> tree.Type:
    p.slip("`->`", "write `fn name(..) -> Type { .. }`")
    return types.any_type(p)


def _at_receiver(p: Cursor) -> bool:
    index = p.index
    for optional in ("&", LIFETIME, "mut"):
        index += p.kinds[index] == optional
    return p.kinds[index] == "self" and p.kinds[index + 1] != "::"


def _parameter(p: Cursor) -> tree.Param:
    if p.tokens.outer_docs:
        doc_comments.refuse_here(p, "documentation comments cannot be applied to function parameters", None)
    if p.kind is not NAME and _at_receiver(p):
        return _receiver(p)
    first, depth = p.index, p.depth
    try:
        pattern = patterns.annotated_pattern(p, "function parameters")
        p.expect(":", "a parameter needs a name and a type, as in `x: u8` or `_: u8`")
        return tree.Param(pattern, types.any_type(p), p.since(p.starts[first]))
    except SyntaxFailure as failure:
        recovery.skip_element(p, failure, first, depth)
    # The name comes first in `x` and in `x: ?`, and last in `u8 x`.
    named = first if p.kinds[first + 1] == ":" else p.index - 1
    span = (p.starts[first], max(p.starts[first], p.ends[p.index - 1]))
    is_named = p.kinds[named] is NAME and p.texts[named][0].islower()
    pattern = tree.NamePattern(p.texts[named], span) if is_named else tree.WildPattern(span)
    return tree.Param(pattern, tree.InvalidType(span), span)


def _receiver(p: Cursor) -> tree.Param:
    start = p.start
    is_reference = p.eat("&")
    lifetime = generics.lifetime(p) if is_reference and p.kind is LIFETIME else None
    mutable = p.eat("mut")
    span = p.since(p.expect("self"))
    ty: tree.Type = tree.PathType(tree.LonePath("Self", span), span)
    if is_reference:
        ty = tree.RefType(lifetime, mutable, ty, p.since(start))
    elif p.eat(":"):
        ty = types.any_type(p)
    return tree.Param(tree.NamePattern("self", span, mutable=mutable and not is_reference), ty, p.since(start))


def _body(p: Cursor) -> Callable[[], tree.Block]:
    if p.library:
        return _DeferredBody(p)
    block = statements.block(p)
    return lambda: block


class _DeferredBody:
    """A library function's body, skipped now and parsed when it is first wanted."""

    def __init__(self, p: Cursor) -> None:
        self.source, self.tokens, self.index = p.source, p.tokens, p.index
        self.block: tree.Block | None = None
        p.jump(p.after_group(p.index))

    def __call__(self) -> tree.Block:
        if self.block is None:
            p = Cursor(self.source, self.tokens, library=True)
            p.jump(self.index)
            block = statements.block(p)
            if p.diagnostics:
                raise library_fault(self.source, p.diagnostics[0])
            self.block = block
        return self.block


def library_fault(source: Source, error: Diagnostic) -> InternalFault:
    """A syntax error in the library is a fault of ours."""
    line, _ = source.line_column(error.span[0])
    return InternalFault(f"{source.name}, line {line}: {error.message}: {source.line_text(line).strip()}")


def _validate(p: Cursor, node: tree.Function, owner: items.Owner) -> None:
    if node.is_const and owner in ("trait", "trait impl"):
        p.report("functions in traits cannot be declared const", node.span, "E0379", "remove `const`")
    if node.name == "main" and not p.depth and any(each.name == "track_caller" for each in node.attributes):
        p.report("`main` function is not allowed to be `#[track_caller]`", node.attributes[0].span, help="remove it")
    for position, param in enumerate(node.params):
        binding = param.pattern if isinstance(param.pattern, tree.NamePattern) else None
        if binding and binding.name == "self" and position:
            p.report("unexpected `self` parameter in function", param.span, help="it must be the first parameter")
            param.pattern, param.ty = tree.WildPattern(param.span), tree.InvalidType(param.span)
        elif binding and binding.name == "self" and owner == "module":
            message = "`self` parameter is only allowed in associated functions"
            p.report(message, param.span, help="move the function into an `impl`, or rename the parameter")
            node.has_self = False
            param.ty = tree.InvalidType(param.span) if param.ty.span[0] <= binding.span[0] else param.ty
        elif not node.parse_body and not isinstance(param.pattern, tree.WildPattern):
            is_name = binding and not (binding.by_ref or binding.sub)
            if not is_name or (binding and binding.mutable and not lints.is_relaxed(p, "patterns_in_fns_without_body")):
                message = "patterns aren't allowed in functions without bodies"
                p.report(message, param.pattern.span, None if is_name else "E0642", "use a plain name or `_`")
    if not node.parse_body and owner != "trait":
        p.report("function without a body", node.span, help="write `{ todo!() }` in place of the semicolon")
        stand_in = tree.Block((), tree.Loop(tree.Block((), None, node.span), None, node.span), node.span)
        node.parse_body = lambda: stand_in
