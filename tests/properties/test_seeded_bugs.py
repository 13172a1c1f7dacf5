import pytest

from bench.seeded_bugs.faults import PARTS, all_faults
from bench.seeded_bugs.hunting import hunt
from semantics.dialects import find_dialect

FAULTS = {fault.name: fault for fault in all_faults()}


def test_the_faults_are_spread_over_every_part():
    assert len(FAULTS) == len(all_faults()) >= 40
    assert {fault.part for fault in FAULTS.values()} == set(PARTS)


@pytest.mark.parametrize("fault", FAULTS.values(), ids=FAULTS)
def test_the_rewrite_still_fits(fault):
    assert fault.compiled().co_filename.endswith(fault.file)
    assert fault.readings.items() <= find_dialect(fault.dialect).with_readings(fault.readings).readings.items()


def test_a_fault_is_caught():
    assert hunt(FAULTS["members-keep-their-order"], seed=0, limit=60) is not None


def test_a_proposals_own_failures_catch_nothing():
    harmless = FAULTS["members-keep-their-order"]._replace(new="sorted(list(found), key=_in_order)")
    assert hunt(harmless, seed=0, limit=0.5) is None
