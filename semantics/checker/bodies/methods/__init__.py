"""Finding what `value.name(..)` and `Type::name` refer to."""
