"""Seed each fault in turn, and time how long the properties take to catch it.

    python -m bench.seeded_bugs [NAME or PART ...] [--seed 0] [--limit 60]

Times are processor seconds on one core, with rustc's included if it is on the path.
"""

import argparse
import math
import sys
from statistics import median

from bench.seeded_bugs.faults import PARTS, all_faults
from bench.seeded_bugs.hunting import hunt


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("names", nargs="*", help=f"faults, or parts: {', '.join(PARTS)}")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--limit", type=float, default=60, help="seconds after which a fault counts as missed")
    options = parser.parse_args()
    faults = all_faults()
    if unknown := set(options.names) - {*PARTS, *(fault.name for fault in faults)}:
        parser.error(f"no fault or part is named {', '.join(sorted(unknown))}")

    times: dict[str, list[float]] = {}
    for fault in faults:
        if not options.names or {fault.name, fault.part} & set(options.names):
            alarm = hunt(fault, options.seed, options.limit)
            times.setdefault(fault.part, []).append(alarm.seconds if alarm else math.inf)
            found = alarm and f"{alarm.seconds:6.2f} s {alarm.cases:>6} cases  {alarm.property}: {alarm.seen}"
            print(f"{fault.part:<12}{fault.name:<36}{found or 'MISSED'}", flush=True)

    times["all"] = [each for part in times.values() for each in part]
    print(f"\n{'':<12}{'faults':>8}{'missed':>8}{'median':>9}{'slowest':>9}")
    for part, seconds in times.items():
        slowest = max(filter(math.isfinite, seconds), default=math.nan)
        print(f"{part:<12}{len(seconds):>8}{seconds.count(math.inf):>8}{median(seconds):>9.2f}{slowest:>9.2f}")
    return 1 if math.inf in times["all"] else 0


if __name__ == "__main__":
    sys.exit(main())
