"""Results as JSON: one object a line."""

import json
from collections.abc import Mapping
from typing import TYPE_CHECKING, TextIO

from reports.results import HazardsResult, Result

if TYPE_CHECKING:
    from properties.results.model import PropertyResult

FORMAT = 1
_ONLY_FOR_DISPLAY = ("source_line", "length")


def write_line(stream: TextIO, dialect: str | None, fields: Mapping[str, object]) -> None:
    stream.write(json.dumps({"format": FORMAT, "dialect": dialect, **fields}, default=_public_fields) + "\n")
    stream.flush()


def write_result(stream: TextIO, result: Result) -> None:
    if isinstance(result, HazardsResult) and result.verdict == "accepted":
        _write_hazards(stream, result)
    else:
        write_line(stream, result.dialect, _public_fields(result))


def _write_hazards(stream: TextIO, result: HazardsResult) -> None:
    for hazard in result.hazards:
        place = {"file": result.file, "line": hazard.place.line, "message": hazard.place.message}
        fields = {"kind": hazard.kind, "item": hazard.item, "witness": hazard.witness, "source": hazard.source}
        write_line(stream, result.dialect, {"readings": result.readings, **place, **fields})


def write_property(stream: TextIO, result: "PropertyResult", seed: int) -> None:
    from properties.results.codec import to_json

    fields = to_json(result)
    first = next(iter(fields["counterexamples"]), None)
    write_line(stream, result.dialect, {**fields, "counterexample": first, "seed": seed})


def _public_fields(value: object) -> dict[str, object]:
    return {name: item for name, item in vars(value).items() if name[0] != "_" and name not in _ONLY_FOR_DISPLAY}
