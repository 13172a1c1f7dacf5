"""Generators of programs in the form that a property takes."""

from collections.abc import Callable, Iterable

from properties.choices import Choices
from properties.programs.generator.features import Profile
from properties.programs.generator.programs import EVERYTHING, draw_program
from properties.programs.model.program import Program
from properties.programs.near_misses.drawing import draw_near_miss
from properties.programs.shrinking.candidates import smaller
from properties.stating import Cases
from semantics.dialects import Dialect


def measure(program: Program) -> tuple[int, Iterable[str]]:
    return program.size, program.features


def cases_of(draw: Callable[[Choices, Dialect], Program]) -> Cases[Program]:
    """A check of a program costs far more than an edit, so these shrink on the tree and not by their choices."""
    return Cases(draw, measure, smaller, shrink_tries=0)


def programs(profile: Profile) -> Cases[Program]:
    return cases_of(lambda choices, dialect: draw_program(choices, dialect, profile))


PROGRAMS = programs(EVERYTHING)
NEAR_MISSES = cases_of(draw_near_miss)
