"""Campaigns: deciding many properties under many dialects, in shards."""

from properties.campaign.running import run_campaign
from properties.campaign.settings import Progress, Settings

__all__ = ["Progress", "Settings", "run_campaign"]
