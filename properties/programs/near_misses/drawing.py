"""A near miss is a good program with one slip in it, or one that was written for another reading."""

from properties.choices import Choices
from properties.programs.generator.features import Profile
from properties.programs.generator.programs import draw_program
from properties.programs.model.program import Program
from properties.programs.model.trees import put, sites
from properties.programs.near_misses.slips import SLIPS, Editor
from semantics.dialects import Dialect

SMALL_AND_VARIED = Profile(rarity=1.3, size=3, functions=1)


def draw_near_miss(choices: Choices, dialect: Dialect, profile: Profile = SMALL_AND_VARIED) -> Program:
    """Most of these are wrong, but nothing says which: a slip may leave the program right."""
    if dialect.reading_names and choices.chance(0.12):
        return _marked(draw_program(choices, choices.pick(dialect.other_readings()), profile), "another reading")
    program = draw_program(choices, dialect, profile)
    editor, places = Editor(choices, dialect, program), list(sites(program))
    for slip in choices.shuffled(SLIPS):
        first = choices.below(len(places))
        for path, node in places[first:] + places[:first]:
            changed = slip(editor, node)
            if changed is not None and (missed := put(program, path, changed)).text != program.text:
                return _marked(missed, slip.__name__.strip("_").replace("_", " "))
    return program


def _marked(program: Program, slip: str) -> Program:
    return program._replace(features=program.features | {"near misses", f"slip: {slip}"})
