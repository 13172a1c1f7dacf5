"""The syntax tree. Use it as `from semantics.syntax import tree`."""

from semantics.syntax.tree.control import *  # noqa: F403
from semantics.syntax.tree.expressions import *  # noqa: F403
from semantics.syntax.tree.items import *  # noqa: F403
from semantics.syntax.tree.judgments import *  # noqa: F403
from semantics.syntax.tree.macros import *  # noqa: F403
from semantics.syntax.tree.patterns import *  # noqa: F403
from semantics.syntax.tree.types import *  # noqa: F403
