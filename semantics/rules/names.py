"""The paths of the library items that the rules know."""

from semantics.model.types import Bound

SIZED = "std::marker::Sized"
COPY = "std::marker::Copy"
CLONE = "std::clone::Clone"
DROP = "std::ops::Drop"
INTO = "std::convert::Into"
FN, FN_MUT, FN_ONCE = "std::ops::Fn", "std::ops::FnMut", "std::ops::FnOnce"
FN_TRAITS = (FN, FN_MUT, FN_ONCE)
"""Each implies those after it."""
AUTO_TRAITS = ("std::marker::Send", "std::marker::Sync", "std::marker::Unpin")
UNMET = "std::marker::Unmet"
"""No type has this trait. The prelude requires it to say that an impl never applies."""
BOX = "std::boxed::Box"
RC = "std::rc::Rc"

IS_SIZED = Bound(SIZED)
