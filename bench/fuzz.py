"""Fuzz the parser and the checker in every dialect, guided by coverage: python -m bench.fuzz DIR [--seconds N].

DIR keeps the corpus between runs. Each distinct crash leaves its shortest input and its traceback in DIR/crashes, and
libFuzzer saves there any input that is too slow or too large. The exit status is 1 if there is anything there.
"""

import argparse
import json
import subprocess
import sys
import time
import traceback
import zlib
from collections import Counter
from importlib import import_module
from pathlib import Path
from pkgutil import walk_packages
from random import Random

LONGEST_INPUT = 4096
SECONDS_PER_INPUT = 60
BYTE_MUTATIONS = 0.15


def record_crash(folder: Path, text: str, dialect_number: int, error: Exception) -> None:
    frame = traceback.extract_tb(error.__traceback__)[-1]
    path = folder / "crashes" / f"{type(error).__name__}-{Path(frame.filename).stem}-{frame.name.strip('<>')}.rs"
    if not path.exists() or len(text) < path.stat().st_size:
        path.write_text(text, encoding="utf-8")
        report = "".join(traceback.format_exception(error))
        path.with_suffix(".txt").write_text(f"dialect number {dialect_number}\n{report}", encoding="utf-8")


def fuzz_one_round(folder: Path, seconds: int) -> None:
    """Run libFuzzer in this process, which it ends. The tally goes to a file as it grows."""
    import atheris

    with atheris.instrument_imports(include=["semantics"]):
        from bench.mutations import mutated, outcome, seed_programs

        for stage in map(import_module, ("semantics.resolve", "semantics.rules", "semantics.checker")):
            for module in walk_packages(stage.__path__, f"{stage.__name__}."):  # Else they load too late to be watched.
                import_module(module.name)
    seeds = [text for text in seed_programs("tests", "examples") if len(text) < LONGEST_INPUT]
    tally: Counter[str] = Counter()
    tally_path = folder / "tallies" / f"{time.time_ns()}.json"

    def try_input(data: bytes) -> None:
        text, dialect_number = data.decode(errors="replace"), zlib.crc32(data)
        try:
            tally[outcome(text, dialect_number)] += 1
        except Exception as error:
            tally["crashed"] += 1
            record_crash(folder, text, dialect_number, error)
        if tally.total() % 50 == 0:
            tally_path.write_text(json.dumps(tally))

    def mutate(data: bytes, longest: int, seed: int) -> bytes:
        random = Random(seed)
        if random.random() < BYTE_MUTATIONS:
            return bytes(atheris.Mutate(data, longest))
        text = random.choice(seeds) if random.random() < 0.5 else data.decode(errors="replace")
        return mutated(text, random).encode()[:longest]

    options = {
        "max_total_time": seconds,
        "max_len": LONGEST_INPUT,
        "len_control": 0,
        "timeout": SECONDS_PER_INPUT,
        "report_slow_units": SECONDS_PER_INPUT,
        "rss_limit_mb": 2048,
        "artifact_prefix": f"{folder / 'crashes'}/",
    }
    arguments = [sys.argv[0], str(folder / "corpus"), *(f"-{name}={value}" for name, value in options.items())]
    atheris.Setup(arguments, try_input, custom_mutator=mutate)
    atheris.Fuzz()


def main() -> int:
    parser = argparse.ArgumentParser(prog="python -m bench.fuzz", description=__doc__)
    parser.add_argument("folder", type=Path, metavar="DIR")
    parser.add_argument("--seconds", type=int, default=1200, help="how long to fuzz (default: %(default)s)")
    parser.add_argument("--one-round", action="store_true", help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    folder: Path = arguments.folder
    if arguments.one_round:
        fuzz_one_round(folder, arguments.seconds)
    for name in ("corpus", "crashes", "tallies"):
        (folder / name).mkdir(parents=True, exist_ok=True)
    deadline = time.monotonic() + arguments.seconds
    with (folder / "libfuzzer.log").open("a") as log:
        while (left := int(deadline - time.monotonic())) > 0:  # A slow input ends a round, and the next goes on.
            command = [sys.executable, "-m", "bench.fuzz", str(folder), "--one-round", "--seconds", str(left)]
            if subprocess.run(command, stdout=log, stderr=log, check=False).returncode == 1:
                parser.error(f"the fuzzer could not start; see {log.name}")
    tally = sum((Counter(json.loads(path.read_text())) for path in (folder / "tallies").iterdir()), Counter[str]())
    findings = sorted(path for path in (folder / "crashes").iterdir() if path.suffix != ".txt")
    print(f"{tally.total():,} executions in {folder}:", ", ".join(f"{n:,} {how}" for how, n in tally.most_common()))
    print(*findings, f"{len(findings)} distinct findings", sep="\n")
    return int(bool(findings))


if __name__ == "__main__":
    sys.exit(main())
