"""A record behaves as the dataclass that it stands for."""

from dataclasses import field, replace

import pytest

from semantics.records import record


@record
class Base:
    name: str
    count: int = 1


@record
class Derived(Base):
    tags: list[str] = field(default_factory=list)
    note: str = field(default="none")


def test_fields_are_inherited_and_have_their_defaults():
    first, second = Derived("a"), Derived(count=2, name="b")
    assert vars(first) == {"name": "a", "count": 1, "tags": [], "note": "none"}
    assert first.tags is not second.tags
    assert repr(second) == "Derived('b', 2, [], 'none')"
    assert first != Derived("a")


def test_a_missing_field_is_named():
    with pytest.raises(TypeError, match="'name'"):
        Derived()


def test_replace_copies_the_other_fields():
    assert vars(replace(Derived("a", tags=["x"]), count=5)) == {"name": "a", "count": 5, "tags": ["x"], "note": "none"}
    assert vars(replace(Base("a"), name="b")) == {"name": "b", "count": 1}
