"""Programs generated, checked and run in a second of one core, beside a model in PLT Redex.

    python -m bench.generation [--redex FILE] [--seconds 3] [--rounds 5] [--dialect NAME]

FILE is a Racket program that, given `typed 4 SECONDS SEEDS`, generates, types and reduces terms for that long with each
seed, and prints a line with `typed=COUNT`, `/cpu-s=RATE` and `size=MEAN` for each. It and sumlab take turns, and each
rate is over all rounds, by CPU time.
"""

import argparse
import gc
import re
import shutil
import subprocess
import sys
import time
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import cache, partial
from itertools import count
from pathlib import Path
from statistics import mean
from typing import NamedTuple

from properties.campaign.sampling import Sample
from properties.choices import SeededChoices
from properties.programs.claims.behaviour import run
from properties.programs.generator.features import Profile
from properties.programs.generator.programs import EVERYTHING, draw_program
from properties.programs.model.program import Program
from properties.stating import HOLDS, Cases, Missed, Outcome, Property
from semantics.dialects import DIALECTS, Dialect, find_dialect
from semantics.limits import deep_stack
from sumlab.__main__ import COLLECTION_THRESHOLDS

PLAIN = Profile(rarity=0, functions=1)
"""Like the peer's terms, plain programs have just functions, data, sums and matches."""
_LEAST_NODES = 27
_PEER_SEEDS = 5
_WARM_UP = 100
_SIZING_DRAWS = 1000


class Rate(NamedTuple):
    """Only the programs that were accepted and ran count, though all take time."""

    programs: float
    nodes: float
    seconds: float

    @property
    def per_second(self) -> float:
        return self.programs / self.seconds

    @property
    def mean_size(self) -> float:
        return self.nodes / self.programs


def total(rates: Iterable[Rate]) -> Rate:
    return Rate(*map(sum, zip(*rates, strict=True)))


@cache
def plain_profile(dialect: Dialect) -> Profile:
    """The smallest plain programs that are a little larger than the peer's terms."""
    for size in count(1):
        profile = PLAIN._replace(size=size)
        drawn = (draw_program(SeededChoices(f"size {number}"), dialect, profile) for number in range(_SIZING_DRAWS))
        if mean(program.size for program in drawn) >= _LEAST_NODES:
            break
    return profile


PROFILES: dict[str, Callable[[Dialect], Profile]] = {"plain": plain_profile, "default": lambda _: EVERYTHING}


@deep_stack
def sumlab_rate(dialect: Dialect, profile: Profile, seconds: float, round: int) -> Rate:
    """The cases go through the same loop as those of a campaign."""
    ran: list[Program] = []
    stated = Property("runs", "a generated program is accepted, and runs")

    @stated.test(Cases(partial(draw_program, profile=profile)))
    def runs(program: Program, dialect: Dialect) -> Outcome:
        if run(program.text, dialect).execution is None:
            return Missed("rejected")
        ran.append(program)
        return HOLDS

    sample = Sample(stated.searches[0], dialect, f"round {round}").fill(_WARM_UP)
    ran.clear()
    started = time.process_time()
    sample.fill(sys.maxsize, seconds)
    spent = time.process_time() - started
    return Rate(len(ran), sum(program.size for program in ran), spent)


def redex_rate(model: Path, seconds: float) -> Rate:
    answer = subprocess.run(
        ["racket", model, "typed", "4", str(seconds), str(_PEER_SEEDS)],
        capture_output=True,
        encoding="utf-8",
        check=False,
    )
    found = re.findall(r"typed=(\d+) .*/cpu-s=([\d.]+) size=([\d.]+)", answer.stdout)
    if not found:
        raise SystemExit(f"{model} gave no rate: {(answer.stderr or answer.stdout).strip()}")
    rows = (map(float, row) for row in found)
    return total(Rate(terms, terms * size, terms / per_second) for terms, per_second, size in rows)


def take_turns(
    redex: Path | None, profiles: Iterable[str], dialects: Sequence[Dialect], seconds: float, rounds: int
) -> dict[str, Rate]:
    """The peer, each profile in each dialect, and each profile in all the dialects together."""
    rows: defaultdict[str, list[Rate]] = defaultdict(list)
    for round in range(rounds):
        if redex:
            rows["Redex"].append(redex_rate(redex, seconds))
        for name in profiles:
            rates = {each.name: sumlab_rate(each, PROFILES[name](each), seconds, round) for each in dialects}
            for title, rate in {**rates, "all": total(rates.values())}.items():
                rows[f"{title}, {name}"].append(rate)
    return {title: total(rates) for title, rates in rows.items()}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--redex", type=Path, metavar="FILE", help="the peer; without it, sumlab is measured alone")
    parser.add_argument("--seconds", type=float, default=3, help="for each row in each round")
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--dialect", action="append", default=[])
    parser.add_argument("--profile", action="append", choices=PROFILES)
    options = parser.parse_args()
    if options.redex and not shutil.which("racket"):
        parser.error("the peer needs `racket` on the path")
    gc.set_threshold(*COLLECTION_THRESHOLDS)

    dialects = [find_dialect(name) for name in options.dialect or DIALECTS]
    rows = take_turns(options.redex, options.profile or PROFILES, dialects, options.seconds, options.rounds)
    peer = rows.get("Redex")
    print(f"{'':<24}{'a second':>10}{'mean nodes':>12}" + (f"{'times Redex':>13}" if peer else ""))
    for title, rate in rows.items():
        times = f"{rate.per_second / peer.per_second:>13.1f}" if peer else ""
        print(f"{title:<24}{rate.per_second:>10.0f}{rate.mean_size:>12.1f}{times}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
