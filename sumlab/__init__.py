"""An executable, solver-backed model of five proposals for anonymous sum types and variant types in Rust.

Each name is imported when it is first used, so that a command loads only the libraries that it needs.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from semantics.version import VERSION as __version__

if TYPE_CHECKING:
    from properties.results.model import CampaignResult, Counterexample, PropertyResult
    from reports.results import (
        CheckResult,
        Comparand,
        Condition,
        DesugarResult,
        Hazard,
        HazardsResult,
        Message,
        ProveResult,
        RunResult,
    )
    from semantics.diagnostics import InputError, InternalFault, LimitError, SumlabError
    from sumlab.api.campaigns import verify
    from sumlab.api.comparisons import compare
    from sumlab.api.judgments import prove, prove_all
    from sumlab.api.programs import check, desugar, hazards, run

__all__ = [
    "CampaignResult",
    "CheckResult",
    "Comparand",
    "Condition",
    "Counterexample",
    "DesugarResult",
    "Hazard",
    "HazardsResult",
    "InputError",
    "InternalFault",
    "LimitError",
    "Message",
    "PropertyResult",
    "ProveResult",
    "RunResult",
    "SumlabError",
    "__version__",
    "check",
    "compare",
    "desugar",
    "hazards",
    "prove",
    "prove_all",
    "run",
    "verify",
]

_HOMES = {
    "properties.results.model": ("CampaignResult", "Counterexample", "PropertyResult"),
    "semantics.diagnostics": ("InputError", "InternalFault", "LimitError", "SumlabError"),
    "sumlab.api.campaigns": ("verify",),
    "sumlab.api.comparisons": ("compare",),
    "sumlab.api.judgments": ("prove", "prove_all"),
    "sumlab.api.programs": ("check", "desugar", "hazards", "run"),
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name == "strategies":
            return import_module("sumlab.strategies")
        if name not in __all__:
            raise AttributeError(f"module 'sumlab' has no attribute {name!r}")
        home = next((module for module, names in _HOMES.items() if name in names), "reports.results")
        return getattr(import_module(home), name)

    def __dir__() -> list[str]:
        return [*__all__, "strategies"]
