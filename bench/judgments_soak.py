"""Hold Z3 to the reference rules on many generated quantified judgments.

    python -m bench.judgments_soak [--count 5000] [--seed 0] [--dialect NAME] [--set READING=VALUE]

Every witness must replay, no proof may fall to small substitutions, and no verdict may be `unknown`.
Half the judgments are put under the default readings, and half under readings drawn at random.
"""

import argparse
import re
import sys
from collections import Counter

from properties.campaign.sampling import fault_from
from properties.choices import SeededChoices
from properties.claims.agreement import compare_with_rules
from properties.judgments.formulas import draw_judgment
from properties.stating import Fails
from semantics.dialects import PROPOSALS, READINGS, Dialect, find_dialect
from semantics.limits import deep_stack

VERDICTS = ("proved", "refuted", "bounded", "unknown", "wrong")


def judge(seed: str, dialect: Dialect, options: argparse.Namespace) -> tuple[str, str]:
    """The verdict, or `wrong`, and what there is to show of it."""
    choices = SeededChoices(seed)
    if not options.set and choices.chance(0.5):
        dialect = dialect.with_readings({name: choices.pick(list(READINGS[name].values)) for name in dialect.readings})
    case = draw_judgment(choices, dialect, options.quantifier or ("for", "for", "exists"))
    try:
        decision, outcome = compare_with_rules(case, dialect, options.substitutions)
    except Exception as error:
        return "wrong", fault_from(error, dialect.header + case.text).text
    if isinstance(outcome, Fails):
        found = outcome.explain()
        return "wrong", f"{outcome.cause}\nexpected {found.expected}; observed {found.observed}\n{found.source}"
    assert decision is not None
    return decision.verdict, f"{decision.reason or decision.bound}\n{dialect.header}{case.text}"


@deep_stack
def soak(dialect: Dialect, options: argparse.Namespace) -> bool:
    counts: Counter[str] = Counter()
    shown: dict[tuple[str, str], list[str]] = {}
    for number in range(options.count):
        verdict, text = judge(f"{options.seed}/{number}", dialect, options)
        counts[verdict] += 1
        if verdict in ("unknown", "wrong") or (verdict == "bounded" and dialect.sums != "indexed"):
            shown.setdefault((verdict, re.sub("`.*`", "", text.partition("\n")[0])), []).append(text)
    figures = "".join(f"{counts[verdict]:>9}" for verdict in VERDICTS)
    print(f"{dialect.name:<14}{figures}{counts['bounded'] / options.count:>15.2%}", flush=True)
    for (verdict, _), texts in shown.items():
        for text in sorted(texts, key=len)[: options.show]:
            print(f"\n{verdict}, one of {len(texts)}: {text}", file=sys.stderr)
    return not counts["unknown"] and not counts["wrong"]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--count", type=int, default=5_000, help="judgments for each dialect")
    parser.add_argument("--substitutions", type=int, default=200, help="small substitutions drawn for each proof")
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--dialect", action="append", default=[])
    parser.add_argument("--set", action="append", default=[], metavar="READING=VALUE")
    parser.add_argument("--quantifier", action="append", choices=("for", "exists", "generic", "ground"))
    parser.add_argument("--show", type=int, default=3, help="cases to print of each kind of trouble")
    options = parser.parse_args()
    readings = dict(setting.split("=") for setting in options.set)
    dialects = [find_dialect(name).with_readings(readings) for name in options.dialect or PROPOSALS]
    print(f"{'':<14}{''.join(f'{verdict:>9}' for verdict in VERDICTS)}{'share bounded':>15}")
    failed = [dialect for dialect in dialects if not soak(dialect, options)]
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
