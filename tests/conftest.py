import gc
import os
import subprocess
import sys

import pytest
from hypothesis import HealthCheck, settings

from sumlab.__main__ import COLLECTION_THRESHOLDS
from tests.cases import ROOT

gc.set_threshold(*COLLECTION_THRESHOLDS)
settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def environment():
    """The variables under which a shell finds this interpreter's `sumlab`."""
    return {
        **os.environ,
        "PATH": f"{os.path.dirname(sys.executable)}{os.pathsep}{os.environ['PATH']}",
        "COLUMNS": "100",
    }


@pytest.fixture(scope="session")
def command(environment):
    """Run `sumlab` as a user does. No run may end in a traceback."""

    def run(*arguments, stdin="", cwd=ROOT, **variables):
        done = subprocess.run(
            ["sumlab", *map(str, arguments)],
            input=stdin,
            capture_output=True,
            encoding="utf-8",
            cwd=cwd,
            env=environment | variables,
        )
        assert "Traceback" not in done.stderr
        return done

    return run
