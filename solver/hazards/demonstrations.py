"""Programs that show a hazard. Each is checked and run before it is offered."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress

from semantics.checker.program import CheckedProgram
from semantics.diagnostics import InputError, Unsupported
from semantics.interpreter.run import Execution, run_program
from semantics.model import types as ty
from semantics.model.declarations import FunctionDef, Generics, ImplDef, Program, TraitDef
from semantics.model.printing import quote, show_name, show_operand
from semantics.model.types import Type
from semantics.pipeline import check_text
from semantics.resolve.headers import is_written
from semantics.rules.environment import instantiate
from semantics.rules.sets import members
from semantics.rules.traits.queries import implements
from solver.hazards.questions import spell
from solver.hazards.sites import Choice, Row
from solver.hazards.values import SHORT, Builder, CannotBuild, Dice

_TRIES = 24
_FUEL = 50_000
_UNWRITTEN = "{ todo!() }"
_DEBUG = ty.Bound("std::fmt::Debug")
_SETTING = re.compile(r"(?m)^[ \t]*//@.*\n?")


class Script:
    """The user's file without its `main` and its settings, to which declarations and another `main` are added."""

    def __init__(self, program: Program, text: str) -> None:
        self.dialect = program.dialect
        self._text = text
        self._main = program.main.syntax.span if program.main and program.main.syntax else (0, 0)
        if program.main and program.main.syntax and program.main.syntax.attributes:
            self._main = (program.main.syntax.attributes[0].span[0], self._main[1])

    def _up_to(self, offset: int) -> str:
        start, end = self._main
        return self.dialect.header + _SETTING.sub("", self._text[: min(start, offset)] + self._text[end:offset])

    def moved(self, offset: int) -> int:
        """Where a place in the user's file is in a program made from it."""
        return len(self._up_to(offset))

    def program(self, declarations: str, statements: Sequence[str] = ()) -> str:
        main = "".join(["fn main() {", *[f"\n    {line}" for line in statements], "\n" * bool(statements), "}\n"])
        return "\n".join(
            filter(None, [self._up_to(len(self._text)).rstrip(), declarations.strip().replace("\n\n", "\n"), main])
        )

    def check(self, text: str) -> CheckedProgram | None:
        with suppress(InputError, Unsupported):
            return check_text(text, self.dialect)
        return None

    def run(self, declarations: str, statements: Sequence[str]) -> Execution | None:
        checked = self.check(self.program(declarations, statements))
        with suppress(InputError, Unsupported):
            return run_program(checked, fuel=_FUEL, trace=True) if checked and checked.accepted else None
        return None


class Stage:
    """Makes programs that call one function. `declarations` are the types and impls that Z3 made up."""

    def __init__(self, script: Script, function: FunctionDef, *, is_const: bool = False) -> None:
        self.script = script
        self.is_const = is_const
        self.function = function
        self.name = item_name(function)

    def _tries(
        self, declarations: str, generics: Generics, *each: dict[Type, Type]
    ) -> Iterator[tuple[str, list[Builder]]]:
        """The declarations, with bodies for the methods that Z3 left to do, and a builder for each instantiation."""
        text = self.script.program(declarations)
        checked = self.script.check(text)
        favourites = [member for value in reversed(each[-1].values()) for member in members(instantiate(value, {}))]
        for seed in range(_TRIES) if checked and checked.accepted else ():
            assert checked
            dice = Dice(seed, favourites)
            builders = [Builder(checked.program, generics, values, dice) for values in each]
            yield _with_bodies(declarations, builders[0]), builders

    def show_collapse(self, declarations: str, names: Sequence[Type], pair: Sequence[Type], shared: Type) -> str | None:
        """A value goes into the set as one member, and an arm for the other takes it."""
        dialect = self.script.dialect
        arm = "_ as Left + ?" if dialect.arms == "regions" else "_: Left"
        test = f"let set: Left | Right = {'become ' * (dialect.conversion == 'become')}value;\n    matches!(set, {arm})"
        helper = f"\nfn passes_for<Left: 'static, Right: 'static>(value: Right) -> bool {{\n    {test}\n}}"
        for declared, (builder,) in self._tries(declarations, Generics(), {}):
            with suppress(CannotBuild):
                types = [builder.concrete(each) for each in pair]
                value = builder.build_as(shared, types[1])
                label = _literal(f"a `{names[1]}` passes for a `{names[0]}`: ", "{}")
                calls = [f"println!({label}, passes_for::<{', '.join(map(spell, types))}>({value}));"]
                ran = self.script.run(f"{declared}{helper}", calls)
                if ran and ran.stdout.endswith("true\n"):
                    return self.script.program(f"{declared}{helper}", calls)
        return None

    def show_arm(
        self, declarations: str, choice: Choice, row: Row, apart: dict[Type, Type], together: dict[Type, Type]
    ) -> str | None:
        """Two calls with arguments that correspond, of which just one takes the arm."""
        start, tried = self.script.moved(row.span[0]), set()
        for declared, builders in self._tries(declarations, self.function.generics, apart, together):
            with suppress(CannotBuild):
                calls = tuple([self._reported_call(builder) for builder in builders])
                if (declared, calls) in tried:
                    continue
                tried.add((declared, calls))
                first, second = [self.script.run(declared, call) for call in calls]
                if first and second and first.outcome == "ok" and second.outcome in ("ok", "panic"):
                    results = [re.sub(r".* gives", "", ran.stdout) for ran in (first, second)]
                    taken = [any(at[0] == start and "arm" in text for at, text in ran.trace) for ran in (first, second)]
                    differs = taken[0] != taken[1] if choice.is_traced else results[0] != results[1]
                    if differs:
                        hint = ["// `sumlab run --trace` shows which arm each call takes."] * choice.is_traced
                        return self.script.program(declared, [*hint, *calls[0], *calls[1]])
        return None

    def show_dangling(self, declarations: str, values: dict[Type, Type]) -> str | None:
        """A call that is given a short borrow, and whose result is read after that has ended."""
        function, tried = self.function, set()
        values = {each: SHORT for each in function.generics.params if type(each) is ty.Lifetime} | values
        for declared, (builder,) in self._tries(declarations, function.generics, values):
            with suppress(CannotBuild):
                before, call, outputs = self._call(builder)
                inner = [f"    {line}" for line in (*builder.locals, call)]
                reads = [f'println!("{{:?}}", {name});' for name in outputs] or ["drop(result);"]
                statements = (*before, "let result = {", *inner, "};", *reads)
                if (declared, statements) not in tried:
                    tried.add((declared, statements))
                    ran = self.script.run(declared, statements)
                    if ran and ran.outcome == "undefined":
                        return self.script.program(declared, statements)
        return None

    def _reported_call(self, builder: Builder) -> tuple[str, ...]:
        before, call, outputs = self._call(builder)
        report = _literal(self._path(builder), " gives" + " {:?}" * len(outputs))
        if outputs == ["result"]:
            return (*before, f"println!({report}, {call});")
        if not outputs:
            return (*before, f"let _ = {call};", f"println!({report});")
        return (*before, f"let result = {call};", f"println!({report}, {', '.join(outputs)});")

    def _call(self, builder: Builder) -> tuple[list[str], str, list[str]]:
        """The variables to declare first, the call, and what can be printed after it: `result`, and each `&mut`."""
        declared, arguments, outputs = [], [], {"result": self.function.result}
        for position, param in enumerate(self.function.params):
            if type(param) is ty.Ref and param.mutable and type(param.target) is not ty.Slice:
                name, value = f"place{position}", builder.build(param.target, (position,))
                declared.append(f"let mut {name}: {spell(builder.concrete(param.target))} = {value};")
                arguments.append(f"&mut {name}")
                outputs[name] = param.target
            else:
                arguments.append(builder.build(param, (position,)))
        call = self._path(builder) + ("" if self.is_const else f"({', '.join(arguments)})")
        printable = [
            name
            for name, of in outputs.items()
            if of is not ty.UNIT and implements(builder.env, builder.concrete(of), _DEBUG)
        ]
        return declared, f"unsafe {{ {call} }}" if self.function.is_unsafe else call, printable

    def _path(self, builder: Builder) -> str:
        generics, owner = self.function.generics, self.function.owner
        own = [each for each in generics.params[generics.inherited :] if type(each) is ty.Param and is_written(each)]
        given = ", ".join(spell(builder.concrete(each)) if each in builder.values else "_" for each in own)
        path = show_name(self.function.name)
        if owner:
            subject, trait = _header(owner)
            cast = f" as {spell(builder.concrete(trait))}" if trait else ""
            path = f"<{show_operand(builder.concrete(subject))}{cast}>::{self.function.name.rpartition('::')[2]}"
        return f"{path}::<{given}>" if own else path


def _with_bodies(declarations: str, builder: Builder) -> str:
    """Each `todo!()` of the declarations, which end the program, as a value of its method's result."""
    program, pieces = builder.env.program, declarations.split(_UNWRITTEN)
    text = program.source.text
    methods = [each for each in program.functions if each.syntax and text.endswith(_UNWRITTEN, *each.syntax.span)]
    methods = sorted(methods, key=lambda each: each.span)[len(methods) + 1 - len(pieces) :]
    bodies = [_UNWRITTEN] * len(methods)
    for at, method in enumerate(methods):
        with suppress(CannotBuild):
            bodies[at] = f"{{ {builder.build(method.result, (-1 - at,))} }}"
    return "".join(piece + body for piece, body in zip(pieces, [*bodies, ""], strict=True))


def _header(owner: TraitDef | ImplDef) -> tuple[Type, Type | None]:
    if isinstance(owner, ImplDef):
        return owner.subject, owner.trait
    return ty.SELF, ty.Bound(owner.name, owner.generics.params[1:])


def _literal(text: str, hole: str) -> str:
    """A format string that prints `text` as it is, and then fills `hole`."""
    return quote(text.replace("{", "{{").replace("}", "}}") + hole, '"')


def item_name(function: FunctionDef) -> str:
    if not isinstance(function.owner, ImplDef):
        return show_name(function.name)
    return f"{show_operand(function.owner.subject)}::{function.name.rpartition('::')[2]}"
