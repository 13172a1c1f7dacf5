"""However a program is damaged, checking it ends in a verdict or a clear error. bench/fuzz.py goes on from here."""

from collections import Counter
from random import Random

from bench.mutations import mutated, outcome, seed_programs

MUTANTS = 300


def test_damaged_programs_never_crash_the_checker():
    random, seeds = Random(0), seed_programs("tests/conformance")
    outcomes = Counter()
    for number in range(MUTANTS):
        text = mutated(random.choice(seeds), random)
        try:
            outcomes[outcome(text, number)] += 1
        except Exception as error:
            error.add_note(f"with dialect number {number}, on:\n{text}")
            raise
    assert outcomes["accepted"] > MUTANTS // 100
    assert outcomes["rejected"] > MUTANTS // 2
