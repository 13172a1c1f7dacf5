"""A near miss is a good program with one slip in it, or one that was written for another reading."""

from properties.choices import Choices
from properties.programs.generator.features import Profile
from properties.programs.generator.programs import draw_program
from properties.programs.model.program import Program
from properties.programs.model.trees import put, sites
from properties.programs.near_misses import in_bodies, in_items, in_patterns  # noqa: F401 (they register the slips)
from properties.programs.near_misses.slips import SLIPS, Editor, Slip
from properties.stating import always
from semantics.dialects import Dialect

SMALL_AND_VARIED = Profile(size=3, functions=1)
_TRIES_FOR_A_PLACE = 8


def slips_of(dialect: Dialect) -> list[Slip]:
    return [slip for _, slip in sorted(SLIPS.items()) if slip.where(dialect)]


def draw_near_miss(choices: Choices, dialect: Dialect, profile: Profile = SMALL_AND_VARIED) -> Program:
    """Most of these are wrong, but nothing says which: a slip may leave the program right."""
    if dialect.reading_names and choices.chance(0.12):
        return _marked(draw_program(choices, choices.pick(dialect.other_readings()), profile), "another reading")
    return _draw_with_slip(choices, dialect, profile, slips_of(dialect))


def draw_near_miss_about(feature: str, choices: Choices, dialect: Dialect, profile: Profile) -> Program:
    """One whose slip is among those that work on this feature."""
    return _draw_with_slip(choices, dialect, profile, [slip for slip in slips_of(dialect) if feature in slip.features])


def _draw_with_slip(choices: Choices, dialect: Dialect, profile: Profile, slips: list[Slip]) -> Program:
    slip = choices.weighted([(1 if slip.where is always else 2, slip) for slip in slips])
    for _ in range(_TRIES_FOR_A_PLACE):
        program = draw_program(choices, dialect, profile._replace(always=profile.always + slip.features))
        if missed := with_slip(choices, dialect, program, slip):
            return missed
    return program


def with_slip(choices: Choices, dialect: Dialect, program: Program, slip: Slip) -> Program | None:
    """The program with the slip made at some place where it shows, if there is one."""
    editor, text = Editor(choices, dialect, program), program.text
    for path, node in choices.shuffled(list(sites(program))):
        changed = slip.edit(editor, node)
        if changed is not None and (missed := put(program, path, changed)).text != text:
            return _marked(missed, slip.name)
    return None


def _marked(program: Program, slip: str) -> Program:
    return program._replace(features=program.features | {"near misses", f"slip: {slip}"})
