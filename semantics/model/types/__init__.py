"""Types, lifetimes and const arguments, as interned terms.

Two terms are the same object just when they are written alike, so `is` and `==` are syntactic equality and cost
nothing. `A | B` and `B | A` are different terms: whether they are one type is for the rules to say.

Definitions are referred to by their unique path, such as `std::option::Option`, `store::Full` or `Shape`. A suffix
`#2` tells apart two items that would share a path.
"""

# ruff: noqa: F403
from semantics.model.types.bounds import *
from semantics.model.types.proposed import *
from semantics.model.types.rewriting import *
from semantics.model.types.rust import *
from semantics.model.types.terms import *
