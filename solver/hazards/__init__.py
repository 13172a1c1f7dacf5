"""The instantiations under which accepted generic code does something else."""

from solver.hazards.findings import Examined, Findings, Hazard
from solver.hazards.search import find_hazards

__all__ = ["Examined", "Findings", "Hazard", "find_hazards"]
