"""The speed table: `python -m bench.speed` measures each row beside its peer, and prints Markdown."""

import argparse
import gc
import os
import shutil
import sys
import tempfile
from collections.abc import Iterator
from functools import partial
from itertools import product
from pathlib import Path
from statistics import median
from typing import NamedTuple

import sumlab as api
from bench import workloads
from bench.generation import take_turns
from bench.timing import Command, costs, processor_seconds, seconds_of, sumlab
from semantics.dialects import DIALECTS
from sumlab.__main__ import COLLECTION_THRESHOLDS

ROOT = Path(__file__).parent.parent
LAW = "for<T, U> T | A == U | A => T == U"


class Row(NamedTuple):
    work: str
    measured: str
    peer: str
    goal: str
    met: bool


def _saved(text: str, name: str) -> Path:
    Path(name).write_text(text)
    return Path(name)


def _ms(seconds: float) -> str:
    return f"{seconds * 1000:,.{1 if seconds < 0.01 else 0}f} ms"


def _beside(work: str, own: float, peer_name: str, peer: float, most: float) -> Row:
    return Row(
        work, f"{_ms(own)}, {own / peer:.1f} times", f"{peer_name}: {_ms(peer)}", f"{most:g} times", own <= most * peer
    )


def _within(work: str, own: float, most: float) -> Row:
    return Row(work, _ms(own), "", _ms(most), own <= most)


def proving() -> Iterator[Row]:
    own, peer = costs(
        [sumlab("prove", "-d", "type-set", LAW, status=1), Command([sys.executable, "-c", "import z3"])], 21
    )
    yield _beside("A whole `sumlab prove`", own.seconds, "`import z3`", peer.seconds, 2.5)
    times = [seconds_of(partial(api.prove, text), 3) for text in _sample_judgments()]
    yield _within(f"The median of {len(times)} judgments, once started", median(times), 0.003)
    yield _within(
        "`for<T>` over 1,000 members, once started", seconds_of(partial(api.prove, workloads.wide_law(1000)), 5), 0.1
    )


def _sample_judgments() -> Iterator[str]:
    """Each judgment of the examples, as a file of its own with the declarations."""
    for file in sorted(ROOT.glob("examples/judgments/*.rs")):
        lines = file.read_text().splitlines(keepends=True)
        claims = [line for line in lines if line.startswith(("prove ", "refute "))]
        yield from ("".join(line for line in lines if line not in claims) + claim for claim in claims)


def wide_unions() -> Iterator[Row]:
    commands = {
        f"`{verb}` on a union of 10,000 structs against {other}": sumlab(
            verb, _saved(make(10_000, lacking), f"{verb}-{lacking}.rs"), status=int(lacking)
        )
        for verb, make in (("check", workloads.union_program), ("prove", workloads.union_judgment))
        for lacking, other in ((False, "its reverse"), (True, "one that lacks a member"))
    }
    # mypy keeps its cache of the standard library, and must check a file that it is given as text.
    text = _saved(workloads.union_in_python(10_000), "wide.py")
    mypy = Command(["sh", "-c", f'echo "# $$" >> {text}; exec "$0" -m mypy {text}', sys.executable])
    *own, peer = costs([*commands.values(), mypy], 5)
    for work, cost in zip(commands, own, strict=True):
        yield _beside(work, cost.seconds, "mypy on the reverse", peer.seconds, 1)
    (cost,) = costs([sumlab("check", _saved(workloads.open_arms(30), "open.rs"))], 5)
    yield _within("`check` on a match over 30 traits with `+ ?` arms", cost.seconds, 1)


def checking() -> Iterator[Row]:
    rustc = shutil.which("rustc") or sys.exit("this row needs rustc on the path: see https://rustup.rs")
    kinds = {"plain lines": workloads.plain_lines, "lines": workloads.lines}
    for (count, most, rounds), (what, make) in product(((30, 4, 21), (10_000, 5, 5)), kinds.items()):
        file = _saved(make(count), "lines.rs")
        own, peer = costs([sumlab("check", file), Command([rustc, "--edition=2021", "--emit=metadata", file])], rounds)
        yield _beside(f"`check` on {count:,} {what}", own.seconds, "rustc", peer.seconds, most)
    yield Row("Its memory", f"{own.megabytes:.0f} MB", f"rustc: {peer.megabytes:.0f} MB", "500 MB", own.megabytes < 500)


def growth() -> Iterator[Row]:
    """Time is taken once started, since start-up would hide how the rest grows."""
    for what, make in workloads.GROWING.items():
        small, large = make(1_000), make(10_000)
        assert api.check(small).verdict == "accepted"
        # Ten small inputs take turns with one large, so that both are exposed to a busy machine for as long.
        calls = [partial(_check_each, [small] * 10), partial(_check_each, [large])]
        ten_small, one_large = processor_seconds(calls, 3)
        few, many = costs([sumlab("check", _saved(text, f"grown-{len(text)}.rs")) for text in (small, large)], 1)
        times, memory = 10 * one_large / ten_small, many.megabytes / few.megabytes
        measured = f"{times:.1f} times the time, {memory:.1f} times the memory"
        peer = f"1,000: {_ms(ten_small / 10)}"
        yield Row(f"`check` on 10,000 {what}", measured, peer, "12 times", max(times, memory) <= 12)


def _check_each(texts: list[str]) -> None:
    for text in texts:
        api.check(text)
    gc.collect()


def campaign_memory() -> Iterator[Row]:
    campaign = partial(
        sumlab, "verify", "-d", "anon-enum", "-p", "soundness", "--jobs", "1", "--seed", "1", "--examples"
    )
    short, long = costs([campaign("1000"), campaign("10000")], 1)
    flat = long.megabytes <= 1.1 * short.megabytes
    yield Row(
        "Memory of a campaign of 10,000 programs",
        f"{long.megabytes:.0f} MB",
        f"1,000: {short.megabytes:.0f} MB",
        "flat",
        flat,
    )


def generating(redex: Path | None) -> Iterator[Row]:
    rates = take_turns(redex, ["plain"], list(DIALECTS.values()), 3, 5)
    work, own, peer = "Programs generated, checked and run, one core", rates["all, plain"], rates.get("Redex")
    measured = f"{own.per_second:.0f} a second at {own.mean_size:.0f} nodes"
    if peer is None:
        yield Row(work, measured, "not given", "7 times", False)
        return
    ratio, beside = own.per_second / peer.per_second, f"Redex: {peer.per_second:.0f} at {peer.mean_size:.0f} nodes"
    yield Row(work, f"{measured}, {ratio:.1f} times", beside, "7 times", ratio >= 7 and own.mean_size >= peer.mean_size)


GROUPS = ("prove", "unions", "check", "generation", "growth", "memory")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=GROUPS, action="append", help="measure just this group of rows")
    parser.add_argument("--redex", type=os.path.abspath, metavar="FILE", help="the peer: see bench/generation.py")
    options = parser.parse_args()
    groups = (proving(), wide_unions(), checking(), generating(options.redex), growth(), campaign_memory())
    rows = dict(zip(GROUPS, groups, strict=True))
    gc.set_threshold(*COLLECTION_THRESHOLDS)
    print("| Work | sumlab | Peer | Goal | Met |\n|---|---|---|---|---|")
    all_met = True
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        for row in (row for group in options.only or GROUPS for row in rows[group]):
            print(
                f"| {row.work} | {row.measured} | {row.peer} | {row.goal} | {'yes' if row.met else 'no'} |", flush=True
            )
            all_met &= row.met
    return 0 if all_met else 1


if __name__ == "__main__":
    sys.exit(main())
