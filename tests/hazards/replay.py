"""What the program that comes with a hazard must do."""

import re

import sumlab


def assert_shown(hazard):
    assert hazard.source, hazard.kind
    ran = sumlab.run(hazard.source, trace=True)
    if hazard.kind == "overlapping-impls":
        assert [error.code for error in ran.errors] == ["E0119"], hazard.source
    elif hazard.kind == "lengthened-lifetime":
        assert ran.outcome == "undefined", hazard.source
    elif hazard.kind == "collapse":
        assert (ran.outcome, ran.stdout.endswith("true\n")) == ("ok", True), hazard.source
    else:
        # Two calls with like arguments take different arms, or give different results.
        seen = re.findall(r"arm \d+", "\n".join(ran.trace)) or re.findall(r"((?:.*\n)*?).* gives(.*)\n", ran.stdout)
        assert ran.outcome == "ok", hazard.source
        assert seen[: len(seen) // 2] != seen[len(seen) // 2 :], hazard.source
