"""The tags of a type-level set, which come from its members' types and not from their positions."""

from hashlib import blake2b

from semantics.model.types import Type, subterms
from semantics.registry import rule
from semantics.rules.environment import instantiate
from semantics.rules.sets import members

HASHED_TAG = rule(
    "hashed-tag",
    "A member's tag is a hash of its type, cut to the narrowest width at which no two members of the set collide.",
    premises=("w is the least of 1, 2, 4, 8 and 16 bytes that tells the members of S apart",),
    conclusion="tag(A in S) = hash(A) mod 256^w",
    sections={"type-set": "Explanation"},
    can_refuse=False,
)


def type_hash(term: Type) -> int:
    """128 bits that identify a type, lifetimes aside, on every machine."""
    term = instantiate(term, {})
    digests: dict[Type, bytes] = {}
    for part in sorted(subterms(term), key=lambda each: each.depth):
        own = f"{type(part).__name__} {part.label} ".encode()
        digests[part] = blake2b(own + b"".join([digests[arg] for arg in part.args]), digest_size=16).digest()
    return int.from_bytes(digests[term], "little")


def set_tags(term: Type) -> tuple[int, dict[Type, int]]:
    """The width in bytes of a normal set's tag, and the tag of each member."""
    HASHED_TAG.fire()
    hashes = {member: type_hash(member) for member in members(term)}
    distinct = set(hashes.values())
    width = next(w for w in (1, 2, 4, 8, 16) if len({each % 256**w for each in distinct}) == len(distinct))
    return width, {member: each % 256**width for member, each in hashes.items()}
