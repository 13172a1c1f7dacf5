"""Programs generated, checked and run in a second of one core, beside a model in PLT Redex.

    python -m bench.generation [--redex FILE] [--seconds 3] [--rounds 3] [--dialect NAME]

FILE is a Racket program that, given `typed 4 SECONDS 1`, generates, types and reduces terms for that long, and prints
`/cpu-s=RATE` and `size=MEAN`. It and sumlab take turns, and each rate is the median over the rounds, by CPU time.
"""

import argparse
import gc
import re
import shutil
import subprocess
import sys
import time
from pathlib import Path
from statistics import mean, median
from typing import NamedTuple

from properties.choices import SeededChoices
from properties.programs.claims.behaviour import run
from properties.programs.generator.features import Profile
from properties.programs.generator.programs import EVERYTHING, draw_program
from semantics.dialects import DIALECTS, Dialect, find_dialect
from semantics.limits import deep_stack
from sumlab.__main__ import COLLECTION_THRESHOLDS

PROFILES = {"plain": Profile(rarity=0, size=7, functions=1), "default": EVERYTHING}
"""Like the peer's terms, plain programs have just functions, data, sums and matches."""
_WARM_UP = 30


class Rate(NamedTuple):
    """Only the programs that were accepted and ran count, though all take time."""

    per_second: float
    nodes: float


@deep_stack
def sumlab_rate(dialect: Dialect, profile: Profile, seconds: float, round: int) -> Rate:
    for number in range(_WARM_UP):
        run(draw_program(SeededChoices(f"warm {number}"), dialect, profile).text, dialect)
    sizes, drawn, spent = [], 0, 0.0
    while spent < seconds:
        started = time.process_time()
        program = draw_program(SeededChoices(f"{round}/{drawn}"), dialect, profile)
        ran = run(program.text, dialect)
        spent += time.process_time() - started
        drawn += 1
        if ran.execution:
            sizes.append(program.size)
    return Rate(len(sizes) / spent, mean(sizes))


def redex_rate(model: Path, seconds: float) -> Rate:
    answer = subprocess.run(
        ["racket", model, "typed", "4", str(seconds), "1"], capture_output=True, encoding="utf-8", check=False
    )
    found = re.search(r"/cpu-s=([\d.]+) size=([\d.]+)", answer.stdout)
    if found is None:
        raise SystemExit(f"{model} gave no rate: {(answer.stderr or answer.stdout).strip()}")
    return Rate(*map(float, found.groups()))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--redex", type=Path, metavar="FILE", help="the peer; without it, sumlab is measured alone")
    parser.add_argument("--seconds", type=float, default=3, help="for each row in each round")
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--dialect", action="append", default=[])
    parser.add_argument("--profile", action="append", choices=PROFILES)
    options = parser.parse_args()
    if options.redex and not shutil.which("racket"):
        parser.error("the peer needs `racket` on the path")
    gc.set_threshold(*COLLECTION_THRESHOLDS)

    rows: dict[str, list[Rate]] = {}
    for round in range(options.rounds):
        if options.redex:
            rows.setdefault("Redex", []).append(redex_rate(options.redex, options.seconds))
        for name in options.profile or PROFILES:
            for dialect in map(find_dialect, options.dialect or DIALECTS):
                rate = sumlab_rate(dialect, PROFILES[name], options.seconds, round)
                rows.setdefault(f"{dialect.name}, {name}", []).append(rate)

    medians = {title: Rate(*map(median, zip(*rates, strict=True))) for title, rates in rows.items()}
    peer = medians.get("Redex")
    print(f"{'':<24}{'a second':>10}{'mean nodes':>12}" + (f"{'times Redex':>13}{'in nodes':>10}" if peer else ""))
    for title, (speed, nodes) in medians.items():
        row = f"{title:<24}{speed:>10.0f}{nodes:>12.1f}"
        if peer:
            row += f"{speed / peer.per_second:>13.1f}{speed * nodes / (peer.per_second * peer.nodes):>10.1f}"
        print(row)
    return 0


if __name__ == "__main__":
    sys.exit(main())
