"""The items of the prelude that the language itself refers to."""

from semantics.model.types import ERASED, STR, Adt, Bound, Ref
from semantics.rules import names

BOX, VEC, STRING = names.BOX, "std::vec::Vec", "std::string::String"
OPTION, RESULT, CONTROL_FLOW = "std::option::Option", "std::result::Result", "std::ops::ControlFlow"

SIZED, COPY = Bound(names.SIZED), Bound(names.COPY)
DEREF, DEREF_MUT = Bound("std::ops::Deref"), Bound("std::ops::DerefMut")
ITERATOR, INTO_ITERATOR = Bound("std::iter::Iterator"), Bound("std::iter::IntoIterator")
INDEX, INDEX_MUT, FROM = "std::ops::Index", "std::ops::IndexMut", "std::convert::From"
FROM_ITERATOR = "std::iter::FromIterator"
PARTIAL_EQ, PARTIAL_ORD = "std::cmp::PartialEq", "std::cmp::PartialOrd"
TRANSMUTE, PHANTOM_DATA = "std::mem::transmute", "std::marker::PhantomData"

STR_REF = Ref(ERASED, STR)
ARGUMENTS = Adt("std::fmt::Arguments", (ERASED,))

OPERATOR_PHRASES = {
    "std::ops::Add": "cannot add `{argument}` to `{subject}`",
    "std::ops::Sub": "cannot subtract `{argument}` from `{subject}`",
    "std::ops::Mul": "cannot multiply `{subject}` by `{argument}`",
    "std::ops::Div": "cannot divide `{subject}` by `{argument}`",
    "std::ops::Rem": "cannot calculate the remainder of `{subject}` divided by `{argument}`",
    "std::ops::AddAssign": "cannot add-assign `{argument}` to `{subject}`",
}


def short_name(path: str) -> str:
    return path.rpartition("::")[2].partition("#")[0]
