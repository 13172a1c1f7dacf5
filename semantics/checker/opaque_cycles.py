"""An opaque type may not contain itself."""

from semantics.diagnostics import Diagnostic
from semantics.model.declarations import Program
from semantics.model.types import ERROR, Closure, Opaque, Type
from semantics.rules.environment import knowledge_of


def check_opaque_cycles(program: Program) -> list[Diagnostic]:
    """Report each opaque type that expands without end, and forget what it hides."""
    edges = [
        (opaque.name, inner)
        for opaque in program.opaques
        if opaque.name in program.hidden_types
        for inner in _opaques_in(program, program.hidden_types[opaque.name])
    ]
    if not {outer for outer, _ in edges}.intersection(inner for _, inner in edges):
        return []
    import networkx

    graph: networkx.DiGraph[str] = networkx.DiGraph(edges)
    components = networkx.strongly_connected_components(graph)
    cyclic = {name for each in components for name in each if len(each) > 1 or graph.has_edge(name, name)}
    program.hidden_types.update(dict.fromkeys(cyclic, ERROR))
    note = "the returned value contains a value of this same type, so the type would have no finite size"
    return [
        Diagnostic("E0720", "cannot resolve opaque type", opaque.span, "recursive opaque type", (note,))
        for opaque in program.opaques
        if opaque.name in cyclic
    ]


def _opaques_in(program: Program, hidden: Type) -> set[str]:
    """The opaque types inside a type, or held by a closure inside it."""
    closures, seen, pending = knowledge_of(program).closures, {hidden}, [hidden]
    while pending:
        part = pending.pop()
        held = closures[part.name][1] if type(part) is Closure and part.name in closures else ()
        new = {*part.args, *held} - seen
        seen |= new
        pending += new
    return {part.name for part in seen if type(part) is Opaque}
