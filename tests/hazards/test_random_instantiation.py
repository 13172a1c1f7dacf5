"""Running generated generic functions at many types shows no hazard that the search missed."""

from itertools import product
from typing import NamedTuple

from hypothesis import given, settings
from hypothesis import strategies as st

import sumlab
from tests.hazards.replay import assert_shown

MEMBERS = {
    "T": "t",
    "U": "u",
    "u8": "1u8",
    "bool": "true",
    "Vec<T>": "vec![t]",
    "Vec<u8>": "vec![1u8]",
    "(T, bool)": "(t, true)",
    "(u8, U)": "(1u8, u)",
    "&'static u8": "&1u8",
}
ARGUMENTS = {
    "u8": "1u8",
    "bool": "true",
    "Vec<u8>": "vec![1u8]",
    "&'static u8": "&1u8",
    "P": "P",
    "(u8, bool)": "(1, true)",
}


class Function(NamedTuple):
    """`probe` puts a value into a set as the member numbered `entry`, and gives the number of the arm that takes it."""

    dialect: str
    members: list[str]
    arms: list[tuple[str, bool]]
    marked: set[str]
    bounded: set[str]

    def converted(self, value):
        return {"union": value, "type-set": f"become {value}", "anon-enum": f"({value}) as enum"}[self.dialect]

    def pattern(self, member, is_open):
        name = "found" if member == "&'static u8" else "_"
        return f"{name} as {member}{' + ?' * is_open}" if self.dialect == "union" else f"{name}: {member}"

    @property
    def text(self):
        whole = f"enum({', '.join(self.members)})" if self.dialect == "anon-enum" else " | ".join(self.members)
        entries = [f"{at} => {self.converted(MEMBERS[member])}" for at, member in enumerate(self.members)]
        arms = [
            f"{self.pattern(*arm)} => ({at}, {'found' if arm[0].startswith('&') else '&0'})"
            for at, arm in enumerate(self.arms)
        ]
        params = ", ".join(f"{name}: Mark" if name in self.bounded else name for name in "TU")
        impls = "".join(f"impl Mark for {each} {{}}\n" for each in sorted({"P", "Q", *self.marked}))
        return (
            f"trait Mark {{}} struct P; struct Q;\n{impls}"
            f"fn probe<{params}>(entry: u8, t: T, u: U) -> (u8, &'static u8) {{\n"
            f"let set: {whole} = match entry {{ {', '.join(entries).replace(f'{len(entries) - 1} =>', '_ =>')} }};\n"
            f"match set {{ {', '.join(arms)}, _ => (99, &0) }}\n}}\n"
        )

    def allows(self, name, argument):
        return name not in self.bounded or argument in {"P", *self.marked}

    def run(self, statements):
        ran = sumlab.run(f"{self.text}fn main() {{ {statements} }}", self.dialect)
        assert ran.verdict == "accepted", [error.message for error in ran.errors]
        return ran

    def arms_taken(self, instantiations):
        """For each pair of types, the arm that each entry ends in."""
        values, entries = ARGUMENTS | {"Q": "Q"}, range(len(self.members))
        calls = [
            f'print!("{{}} ", probe::<{t}, {u}>({entry}, {values[t]}, {values[u]}).0);'
            + "println!();" * (entry == entries[-1])
            for t, u in instantiations
            for entry in entries
        ]
        return [line.split() for line in self.run("".join(calls)).stdout.splitlines()]

    def lets_a_borrow_escape(self):
        calls = [
            f"let out = {{ let local = 1u8; probe({self.members.index(name)}, {arguments}) }}; let _read = *out.1;"
            for name, arguments in (("T", "&local, Q"), ("U", "P, &local"))
            if name in self.members and name not in self.bounded
        ]
        return self.run("".join(calls)).outcome == "undefined"


@st.composite
def functions(draw):
    members = draw(st.lists(st.sampled_from(list(MEMBERS)), min_size=2, max_size=4, unique=True))
    named = draw(st.permutations(members))[: draw(st.integers(1, len(members)))]
    return Function(
        draw(st.sampled_from(["type-set", "union", "anon-enum"])),
        members,
        [(member, draw(st.booleans())) for member in named],
        draw(st.sets(st.sampled_from(["u8", "bool", "Vec<u8>"]), max_size=2)),
        draw(st.sets(st.sampled_from("TU"))),
    )


def seen_by_running(function):
    pairs = [(t, u) for t, u in product(ARGUMENTS, repeat=2) if function.allows("T", t) and function.allows("U", u)]
    ordinary, *others = function.arms_taken([("P", "Q"), *pairs])
    seen = set()
    if any(taken != ordinary for taken in others):
        seen |= {"collapse", "captured-values"}
    if any(set(ordinary) - set(taken) for taken in others):
        seen.add("dead-arm")
    return seen | ({"lengthened-lifetime"} if function.lets_a_borrow_escape() else set())


@settings(max_examples=15)
@given(functions())
def test_each_hazard_replays_and_none_is_missed(function):
    result = sumlab.hazards(function.text, function.dialect)
    assert result.verdict == "accepted", [error.message for error in result.errors]
    assert seen_by_running(function) <= {hazard.kind for hazard in result.hazards}
    assert [item.verdict for item in result.examined] == ["refuted" if result.hazards else "proved"]
    for hazard in result.hazards:
        assert_shown(hazard)
