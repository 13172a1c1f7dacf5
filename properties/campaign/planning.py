"""Which cells a campaign has, and what a resumed one takes from the saved run."""

import platform
import secrets
from importlib import metadata

from properties.campaign.settings import EVERY_DIALECT, Settings
from properties.catalogue import catalogue, find_property
from properties.results.model import CampaignResult
from properties.stating import Property
from semantics.diagnostics import InputError
from semantics.dialects import DIALECTS, Dialect, find_dialect
from semantics.version import VERSION

_SEEDS = 1_000_000


def with_seed(settings: Settings) -> Settings:
    return settings if settings.seed is not None else settings._replace(seed=secrets.randbelow(_SEEDS))


def chosen_cells(settings: Settings) -> list[tuple[Property, Dialect]]:
    """Each chosen property with each chosen dialect that it applies to. One that is named must apply to some."""
    named = [find_property(name) for name in settings.properties]
    for stated in named:
        if not any(map(stated.applies, settings.dialects)):
            asked = ", ".join(dialect.name for dialect in settings.dialects)
            fitting = ", ".join(name for name, dialect in DIALECTS.items() if stated.applies(dialect))
            raise InputError(f"`{stated.name}` does not apply to {asked}", help=f"it applies to {fitting}")
    chosen = [stated for stated in catalogue().values() if stated in named or not named]
    return [(stated, each) for stated in chosen for each in dict.fromkeys(settings.dialects) if stated.applies(each)]


def resumed(settings: Settings, saved: CampaignResult) -> tuple[Settings, list[tuple[Property, Dialect]]]:
    """The saved run's settings and cells. Whatever is given again must agree, but for the time limit."""
    cells = [
        (find_property(result.property), find_dialect(result.dialect).with_readings(result.readings))
        for result in saved.results
    ]
    differences = {
        "seed": settings.seed not in (None, saved.seed),
        "number of examples": settings.examples not in (None, saved.examples),
        "use of rustc": settings.rustc and not saved.rustc,
        "use of a time limit": settings.seconds is not None and saved.time_limit is None and saved.examples is None,
        "choice of properties": bool(settings.properties)
        and {find_property(name) for name in settings.properties} != {stated for stated, _ in cells},
        "choice of dialects and readings": settings.dialects != EVERY_DIALECT
        and not {dialect for _, dialect in cells} <= set(settings.dialects),
        "version of sumlab": saved.versions.get("sumlab") != VERSION,
    }
    for what, differs in differences.items():
        if differs:
            advice = "leave the option out to go on as before, or start afresh without `--resume`"
            raise InputError(f"the run saved in {settings.save} differs in its {what}", help=advice)
    seconds = settings.seconds or saved.time_limit
    return settings._replace(seed=saved.seed, examples=saved.examples, seconds=seconds, rustc=saved.rustc), cells


def versions(rustc: bool) -> dict[str, str]:
    """Whatever a result could depend on."""
    found = {"sumlab": VERSION, "python": platform.python_version()}
    found |= {"z3": _version("z3-solver"), "hypothesis": _version("hypothesis")}
    if rustc:
        from properties.rustc.compiler import rustc_version

        found["rustc"] = rustc_version()
    return found


def _version(package: str) -> str:
    try:
        return metadata.version(package)
    except metadata.PackageNotFoundError:
        return "not installed"
