"""Short ways to parse a snippet and look at the result."""

from semantics.source import source_from_text
from semantics.syntax import tree
from semantics.syntax.parser import parse_claim, parse_file


def parse(text):
    return parse_file(source_from_text(text))


def parse_cleanly(text):
    file = parse(text)
    assert not file.diagnostics
    return file


def errors(text, parser=parse_file):
    """Each syntax error as its line and the diagnostic."""
    source = source_from_text(text)
    return [(source.line_column(error.span[0])[0], error) for error in parser(source).diagnostics]


def body(text):
    return parse_cleanly(f"fn f() {{ {text} }}").items[0].body


def expression(text):
    return body(f"let _ = {text};").statements[0].value


def type_(text):
    return parse_cleanly(f"type T = {text};").items[0].ty


def pattern(text):
    return expression(f"match x {{ {text} => () }}").arms[0].pattern


def claim(text):
    file = parse_claim(source_from_text(text))
    assert not file.diagnostics
    return file.claims[0]


def shape(node):
    """A tree as an S-expression, without its spans and the fields that are empty."""
    match node:
        case tuple():
            return " ".join(map(shape, node))
        case tree.Literal():
            return repr(node.value)
        case tree.Path() if not node.self_type:
            return "::".join(map(shape, node.segments))
        case tree.Segment():
            return f"{node.name}<{shape(node.args.args + node.args.bindings)}>" if node.args else node.name
        case tree.PathExpr() | tree.PathType() | tree.PathPattern():
            return shape(node.path)
        case str() | int():
            return str(node)
    fields = ((name, getattr(node, name)) for name in node.__match_args__ if not name.endswith("span"))
    parts = [name if value is True else shape(value) for name, value in fields if value or type(value) is int]
    if isinstance(node, tree.Binary) or (isinstance(node, tree.NamePattern | tree.Lifetime) and len(parts) == 1):
        return f"({' '.join(parts)})" if len(parts) > 1 else parts[0]
    return f"({' '.join([type(node).__name__, *parts])})"
