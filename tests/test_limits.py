"""Input past a limit gets a message that names it, and input below the limits works, in 2 GB and 10 s of processor."""

import resource
import subprocess

import pytest

from semantics import limits

MEMORY_BYTES = 2 << 30
PROCESSOR_SECONDS = 10
LONGEST_MESSAGE = 5000
LINKS = 5000


def main(body):
    return f"fn main() {{ {body} }}\n"


def doubled(step):
    return "type T0 = u8;\n" + "".join(f"type T{n + 1} = {step.replace('T', f'T{n}')};\n" for n in range(60))


def in_parentheses(text, depth):
    return "(" * depth + text + ")" * depth


SUM = "one" + " + one" * (LINKS - 1)
LADDER = "".join(f"if n == {n} {{ {n} }} else " for n in range(1, LINKS + 1)) + "{ 0 }"
CHAINS = main(f'let one = 1u32; let n = {SUM}; let rung = {LADDER}; println!("{{rung}}");')
DEEP = main(f'println!("{{}}", {in_parentheses("7", limits.NESTING - 6)});')
GROWING = "fn grow<T>(x: T) { grow(Some(x)) }\n" + main("grow(1);")
LATTICE = "trait K0 {}" + "".join(
    f"trait L{n}: K{n} {{}} trait R{n}: K{n} {{}} trait K{n + 1}: L{n} + R{n} {{}}" for n in range(40)
)

PAST = {
    "size": ("check", "/" * (limits.SOURCE_BYTES + 1), 2, "size limit of 10 MB"),
    "binary data": ("run", bytes(range(256)) * 64, 2, "binary data"),
    "parentheses": ("desugar", main(in_parentheses("1", 50_000)), 2, "nesting limit of 256"),
    "parentheses in a judgment": ("prove", f"prove {in_parentheses('A', 50_000)} == A;", 2, "nesting limit of 256"),
    "nesting through aliases": ("check", doubled("[[[[[T; 1]; 1]; 1]; 1]; 1]"), 2, "nesting limit of 256"),
    "an error about a doubled alias": ("check", doubled("(T, T)") + "fn f(x: T60) -> u8 { x }", 1, "mismatched types"),
    "instantiation": ("run", GROWING, 2, "monomorphization depth limit of 128"),
    "variants without end": (
        "check",
        "fn g<T: Clone>(x: T) -> enum impl Clone { if true { x as enum } else { g((x.clone(), x)) as enum } }",
        2,
        "keep growing",
    ),
    "bounds without end": (
        "check",
        "trait K {} impl<T> K for T where Vec<T>: K {} fn f<T: K>() { f::<u8>() }",
        1,
        "overflow",
    ),
    "recursion": ("run", main("main();"), 3, "10,000 nested calls"),
    "a loop": ("run", main("loop {}"), 3, "2,000,000 steps"),
    "a string that doubles": ("run", main('let mut s = String::from("a"); loop { s = s.clone() + &s; }'), 3, "steps"),
    "cyclic aliases": ("check", "type A = Vec<B>; type B = A;", 1, "cycle detected"),
    "cyclic aliases in a judgment": ("prove", "type A = Vec<B>; type B = A; prove A == B;", 2, "cycle detected"),
    "cyclic supertraits": ("check", "trait A: B {} trait B: A {} fn f<T: A>(x: &T) -> &T { x }", 1, "cycle detected"),
    "supertraits that double": (
        "check",
        "trait K0<X> {}"
        + "".join(f"trait K{n + 1}<X>: K{n}<(X,)> + K{n}<[X; 1]> {{}}" for n in range(60))
        + "fn f<T: K60<u8>>() {}",
        2,
        "limit of 20,000 supertraits",
    ),
    "a name of a megabyte": ("check", main("a" * 1_000_000), 1, "cannot find value"),
    "the name of a doubled alias": ("run", doubled("(T, T)") + main("std::any::type_name::<T60>();"), 3, "20,000"),
    "cyclic supertraits in a judgment": ("prove", "trait A: A {} prove for<T: A> T: A;", 2, "cycle detected"),
}
BELOW = {
    "chains, run": ("run", CHAINS, f"{LINKS}\n"),
    "chains, translated": ("desugar", CHAINS, f"n == {LINKS}"),
    "chains, proved": ("prove", f"prove one: u32, n: u32 |- ({SUM}, {LADDER}) : (u32, u32);", "proved"),
    "deep nesting": ("run", DEEP, "7\n"),
    "doubled aliases": ("run", doubled("(T, T)") + "fn f(x: &T60) -> &T59 { &x.0 }" + main('println!("1");'), "1\n"),
    "doubled aliases, proved": ("prove", doubled("T | Vec<T>") + "prove T59 ~> T60;\n//@ dialect: union", "proved"),
    "a lattice of supertraits": ("check", LATTICE + "fn f(x: &dyn K40) -> &dyn K0 { x }", "accepted"),
    "a type with too many lifetimes": ("check", f"fn f(x: ({'&u8,' * 501})) {{ let _y = &x; }}", "not checked"),
    "closures in closures": ("check", main(f"let a = 1; let _f = {'|| ' * 120} a;"), "accepted"),
    "many alternatives": ("check", main(f"let ({'true | false,' * 30}) = ({'true,' * 30});"), "accepted"),
    "many variables set late": ("check", main("let x; if true { x = &1; } else { x = &2; }" * 1000), "accepted"),
}


def _set_caps():
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
    resource.setrlimit(resource.RLIMIT_CPU, (PROCESSOR_SECONDS, PROCESSOR_SECONDS))


def capped(environment, name, source):
    data = source if isinstance(source, bytes) else source.encode()
    done = subprocess.run(["sumlab", name, "-"], input=data, capture_output=True, env=environment, preexec_fn=_set_caps)
    return done.returncode, (done.stdout + done.stderr).decode()


@pytest.mark.parametrize("name", PAST)
def test_a_limit_is_named(name, environment):
    command, source, status, cause = PAST[name]
    ended, said = capped(environment, command, source)
    assert (ended, cause in said) == (status, True), said[:LONGEST_MESSAGE]
    assert len(said) < LONGEST_MESSAGE


@pytest.mark.parametrize("name", BELOW)
def test_large_input_below_the_limits_works(name, environment):
    command, source, shown = BELOW[name]
    ended, said = capped(environment, command, source)
    assert (ended, shown in said) == (0, True), said[:LONGEST_MESSAGE]
