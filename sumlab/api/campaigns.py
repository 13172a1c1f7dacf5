"""Deciding the properties of the proposals."""

from collections.abc import Callable, Iterable
from os import PathLike
from pathlib import Path

from properties.campaign import Progress, Settings, run_campaign
from properties.results.model import CampaignResult
from properties.results.store import load_results
from semantics.diagnostics import InputError
from semantics.dialects import find_dialect
from sumlab.api.inputs import Readings, dialects_with


def verify(
    dialect: str | Iterable[str] | None = None,
    *,
    properties: str | Iterable[str] = (),
    readings: Readings | None = None,
    examples: int | None = None,
    seconds: float | None = None,
    seed: int | None = None,
    jobs: int = 1,
    scheduler: str | None = None,
    save: str | PathLike[str] | None = None,
    resume: bool = False,
    rustc: bool = False,
    on_progress: Callable[[Progress], None] | None = None,
) -> CampaignResult:
    """Decide the named properties, or all, under the named dialects, or all. A reading is set wherever it applies."""
    settings = Settings(
        dialects=dialects_with(_names(dialect or ()), readings or {}),
        properties=_names(properties),
        examples=examples,
        seconds=seconds,
        seed=seed,
        jobs=jobs,
        scheduler=scheduler,
        save=None if save is None else Path(save),
        resume=resume,
        rustc=rustc,
    )
    return run_campaign(settings, on_progress or (lambda _: None))


def _names(given: str | Iterable[str]) -> tuple[str, ...]:
    return (given,) if isinstance(given, str) else tuple(given)


def saved_results(path: Path, dialects: Iterable[str] = (), properties: Iterable[str] = ()) -> CampaignResult:
    """A saved campaign, with just the named dialects and properties if any are named."""
    campaign = load_results(path)
    kept = campaign.results
    for field, names in (("dialect", [find_dialect(name).name for name in dialects]), ("property", list(properties))):
        present = dict.fromkeys(getattr(result, field) for result in kept)
        for name in names:
            if name not in present:
                raise InputError(f"the saved results have no {field} `{name}`", help=f"they have {', '.join(present)}")
        kept = tuple(result for result in kept if not names or getattr(result, field) in names)
    return campaign._replace(results=kept)
