import pytest
from hypothesis import find, given, settings
from hypothesis import strategies as st

import sumlab
from semantics.dialects import DIALECTS
from sumlab import strategies

FEW = settings(max_examples=10)


@pytest.mark.parametrize("dialect", DIALECTS)
@FEW
@given(data=st.data())
def test_a_type_can_stand_in_a_judgment(dialect, data):
    written = data.draw(strategies.types(dialect, variables=["T"]))
    judgment = f"for<T> Vec<{written}> == Vec<{written}>"
    assert sumlab.prove(judgment, dialect, declarations=strategies.DECLARATIONS).verdict == "proved"


@FEW
@given(strategies.judgments("union", readings={"overlap": "closed"}, quantifier="exists"))
def test_a_judgment_carries_its_dialect_and_readings(text):
    result = sumlab.prove(text)
    assert (result.dialect, result.readings["overlap"], result.quantifier) == ("union", "closed", "exists")


@FEW
@given(strategies.programs("type-set"))
def test_a_program_is_in_its_dialect(text):
    result = sumlab.check(text)
    assert result.dialect == "type-set"
    assert result.verdict != "unsupported"


def test_hypothesis_shrinks_a_type():
    assert find(strategies.types("anon-enum"), lambda text: "enum(" in text) in ("enum(A)", "enum(A, A)")


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: strategies.types("onion"), "unknown dialect"),
        (lambda: strategies.types("union", variables=["A"]), "cannot be a variable"),
        (lambda: strategies.types("union", variables=["T, U"]), "cannot be a variable"),
        (lambda: strategies.judgments("union", quantifier="all"), "unknown quantifier"),
        (lambda: strategies.programs("rust", readings={"overlap": "open"}), "no reading"),
    ],
)
def test_wrong_arguments_are_named(make, message):
    with pytest.raises(sumlab.InputError, match=message):
        make()
