"""The properties of types, judgments and matches. Those of whole programs are in `properties.programs`."""

from properties.claims import agreement, algebra, coherence, equations, forwarding, indexes, layouts, matches, overlaps

PROPERTIES = (
    algebra.COMMUTATIVE,
    algebra.ASSOCIATIVE,
    algebra.IDEMPOTENT,
    algebra.CANCELLATIVE,
    equations.NORMAL_FORM,
    algebra.COERCION_TRANSITIVE,
    agreement.ENCODING_AGREEMENT,
    coherence.COERCION_COHERENCE,
    equations.PRINCIPAL_INFERENCE,
    matches.EXHAUSTIVENESS,
    overlaps.REGIONS_PARTITION,
    overlaps.REGION_COUNT,
    forwarding.AUTO_IMPL_TOTAL,
    indexes.INDEX_UNIQUE,
    indexes.INDEX_STABLE,
    indexes.MERGE_SHORTENS,
    algebra.NEVER_IS_UNIT,
    layouts.TAG_WIDENING,
    layouts.UNTAGGED_SIZE,
    matches.IRREFUTABLE,
    algebra.NO_SUBTYPING,
)
