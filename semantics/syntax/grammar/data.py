"""Structs and enums."""

from __future__ import annotations

from semantics.diagnostics import Unsupported
from semantics.syntax import tree
from semantics.syntax.cursor import Cursor
from semantics.syntax.grammar import attributes, expressions, generics, imports, items, recovery, statements, types
from semantics.syntax.lexer import NAME, SyntaxFailure


def struct(p: Cursor, prefix: items.Prefix) -> tree.Struct:
    p.advance()
    name_span, name = p.span, p.name("the name of the struct")
    params = generics.parameters(p)
    has_where_clause = p.kind == "where"
    generics.add_where_clause(p, params)
    if has_where_clause and p.kind == "(":
        p.report("where clauses are not allowed before tuple struct bodies", p.span, help="put the fields first")
    noted = len(p.diagnostics)
    shape, fields = _fields(p)
    is_broken = shape == "named" and len(p.diagnostics) > noted
    if shape == "tuple" and not has_where_clause:
        generics.add_where_clause(p, params)
    if shape != "named":
        statements.semicolon(p)
    return tree.Struct(*prefix.head(p, name, name_span), params, shape, fields, False, is_broken)


def union(p: Cursor, prefix: items.Prefix) -> tree.Struct:
    """Only the unions that an untagged enum is translated to are modelled."""
    keyword_span = p.span
    node = struct(p, prefix)
    words = {(each.name, arg.name) for each in node.attributes if each.name in ("repr", "derive") for arg in each.args}
    if words - {("derive", "Clone"), ("derive", "Copy")} != {("repr", "C")} or node.shape != "named" or not node.fields:
        raise Unsupported("a `union` other than a plain `#[repr(C)]` one", keyword_span)
    node.is_union = True
    return node


def enum(p: Cursor, prefix: items.Prefix) -> tree.Enum:
    p.advance()
    name_span, name = p.span, p.name("the name of the enum")
    params = generics.parameters(p)
    generics.add_where_clause(p, params)
    opener, depth, noted = p.index, p.depth, len(p.diagnostics)
    p.expect("{", "list the variants in braces")
    try:
        variants = attributes.configured_list(p, _variant, "}")
    except SyntaxFailure as failure:
        recovery.skip_group(p, failure, opener, depth)
        variants = ()
    is_broken = len(p.diagnostics) > noted and any(error.code is None for error in p.diagnostics[noted:])
    node = tree.Enum(*prefix.head(p, name, name_span), params, variants, is_broken)
    p.sightings.enums.append(node)
    return node


def _variant(p: Cursor) -> tree.Variant:
    visibility = imports.visibility(p)
    start = p.start
    name = p.name("the name of a variant")
    opener, depth = p.index, p.depth
    try:
        shape, fields = _fields(p)
    except SyntaxFailure as failure:
        recovery.skip_group(p, failure, opener, depth)
        shape, fields = "tuple", ()
    for misplaced in (visibility, *(field.visibility for field in fields)):
        if misplaced:
            advice = "remove it: variants and their fields are as visible as the enum"
            p.report("visibility qualifiers are not permitted here", misplaced.span, "E0449", advice)
    discriminant = expressions.expression(p) if p.eat("=") else None
    return tree.Variant(name, (), shape, fields, discriminant, p.since(start))


def _fields(p: Cursor) -> tuple[tree.Shape, tuple[tree.FieldDef, ...]]:
    if p.eat("{"):
        named, depth = [], p.depth
        while not p.eat("}"):
            first = p.index
            try:
                if field := attributes.configured(p, _named_field):
                    named.append(field)
            except SyntaxFailure as failure:
                recovery.skip_element(p, failure, first, depth)
                p.eat(",")
        return "named", tuple(named)
    if not p.eat("("):
        return "unit", ()
    fields = attributes.configured_list(p, _numbered_field, ")")
    for number, field in enumerate(fields):
        field.name = str(number)
    return "tuple", fields


def _named_field(p: Cursor) -> tree.FieldDef:
    start = p.start
    visibility = imports.visibility(p)
    name = p.name("the name of a field")
    p.expect(":", "a field is written `name: Type`")
    field = tree.FieldDef(name, types.any_type(p), visibility, p.since(start))
    if p.kind == "=":
        raise Unsupported("a default value for a field", p.span)
    if p.kind in (NAME, "pub"):
        p.report(f"expected `,` or `}}`, found `{p.text}`", (field.span[1],) * 2, help="put a comma after the field")
    elif p.kind == ";":
        p.slip("`,`", "put a comma between the fields")
    elif p.kind != "}":
        p.expect(",", "put a comma between the fields")
    return field


def _numbered_field(p: Cursor) -> tree.FieldDef:
    start = p.start
    visibility = imports.visibility(p, before_type=True)
    return tree.FieldDef("", types.any_type(p), visibility, p.since(start))
