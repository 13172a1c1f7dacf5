"""The exported queries are standard SMT-LIB: a second solver reads them, and agrees."""

import cvc5
import pytest

import sumlab
from tests.cases import cases


def ask_cvc5(query):
    solver = cvc5.Solver(cvc5.TermManager())
    solver.setOption("rlimit", "2000000")
    solver.setOption("decision", "internal")
    parser = cvc5.InputParser(solver)
    parser.setStringInput(cvc5.InputLanguage.SMT_LIB_2_6, query, "query")
    answers = []
    while not (command := parser.nextCommand()).isNull():
        answers.append(command.invoke(solver, parser.getSymbolManager()))
    return "".join(answers).strip()


@pytest.mark.parametrize("case", cases(lambda case: case.name.startswith("judgments/")))
def test_cvc5_confirms_the_proofs(case):
    results = sumlab.prove_all(case.text)
    proofs = [each for each in results if each.verdict == ("refuted" if each.quantifier == "exists" else "proved")]
    assert proofs
    assert [each.judgment for each in proofs if ask_cvc5(each.query) != "unsat"] == []


@pytest.mark.parametrize("judgment", ["for<T, U> T | A == U | A => T == U", "exhaustive(u8 | A; 0, A)", "A == B"])
def test_the_query_of_a_false_judgment_has_a_model(judgment):
    assert ask_cvc5(sumlab.prove(judgment, "type-set").query) == "sat"


def test_what_a_user_wrote_stays_in_comments():
    judgment = 'struct Été; exhaustive((Été, &\'static str); (_, "\\n(assert false)\\r|"))'
    query = sumlab.prove(judgment, "rust").query
    assert query.isascii()
    assert ask_cvc5(query) == "sat"
