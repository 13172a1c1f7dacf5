"""Which readings of the variant dialects keep the meaning of today's Rust."""

import pytest

import sumlab
from tests.cases import cases

KEEPING = [("variant-cast", {}), ("variant-infer", {"variant-inference": "annotated-only"})]
ITEMS = """
#[derive(Debug, Default)] enum Step { #[default] Stay, Go(u8) }
trait Next { fn next(self) -> Self; }
impl Next for Step { fn next(self) -> Step { Step::Go(1) } }
impl std::ops::AddAssign<u8> for Step { fn add_assign(&mut self, n: u8) { *self = Step::Go(n) } }
fn show(step: &Step) { println!("{:?}", step) }
"""
AT_BINDING, IN_PLACE = {"variant-inference": "at-binding"}, {"mut-receiver": "in-place"}


def is_accepted_rust(case):
    return case.name.startswith(("rustc_suite/", "programs/rust/")) and not case.errors


@pytest.mark.parametrize(("dialect", "readings"), KEEPING, ids=["variant-cast", "annotated-only"])
@pytest.mark.parametrize("case", cases(is_accepted_rust))
def test_accepted_rust_is_unchanged(case, dialect, readings):
    result = (sumlab.run if case.has_main else sumlab.check)(case.text, dialect, readings=readings)
    assert result.verdict == "accepted", [error.message for error in result.errors]
    if case.has_main:
        assert (result.outcome, result.stdout) == (case.outcome, case.stdout)


@pytest.mark.parametrize(
    ("body", "readings", "broken"),
    [
        ("let mut step = Step::Go(1); std::mem::take(&mut step);", {}, "stuck"),
        ("let step = Step::Stay.next();", {}, "stuck"),
        ("let mut step = Step::Stay; step += 1;", {}, "stuck"),
        ("let mut some = Some(1); some.take(); some.unwrap_or(0);", IN_PLACE, "stuck"),
        ("let mut step = Step::Stay; step = Step::Go(1);", AT_BINDING, "rejected"),
        ("let mut steps = vec![Step::Stay]; steps.push(Step::Go(1));", AT_BINDING, "rejected"),
        ("let step = Step::Stay; show(&step);", AT_BINDING, "rejected"),
        ("let mut some = Some(1); some.take();", AT_BINDING, "rejected"),
        ("let _: Vec<Step> = (0..2).map(Step::Go).collect();", AT_BINDING, "rejected"),
    ],
)
def test_each_kind_of_program_that_inference_breaks(body, readings, broken):
    text = f"{ITEMS}fn main() {{ {body} }}"
    assert sumlab.run(text, "rust").outcome == "ok"
    result = sumlab.run(text, "variant-infer", readings=readings)
    assert (result.outcome or result.verdict) == broken
