"""The names that a catalogue's files and folders may have, so that every system can check it out."""

import re

from site_builder._internal.base import limits
from site_builder._internal.base.findings import quoted
from site_builder._internal.base.messages import say

_SLUG = re.compile(r"[a-z0-9]+(-[a-z0-9]+)*")
# Windows takes these for devices whatever ending follows, so git there checks out no repository that holds one.
_DEVICE = re.compile(r"(con|conin\$|conout\$|prn|aux|nul|(com|lpt)[0-9¹²³]) *(\..*)?", re.IGNORECASE)
_FORBIDDEN_ON_WINDOWS = re.compile(r'[<>:"?*|\\\x00-\x1f]')


def is_device_name(name: str) -> bool:
    return bool(_DEVICE.fullmatch(name))


def slug_problem(name: str) -> str | None:
    """Why the name cannot be that of a company's folder, and so a part of its address."""
    if not _SLUG.fullmatch(name):
        return say("name a company's folder with small letters, digits and hyphens")
    if len(name) > limits.FOLDER_NAME_CHARACTERS:
        return say("name a company's folder with at most {limit} characters", limit=limits.FOLDER_NAME_CHARACTERS)
    return None


def device_problem(name: str) -> str | None:
    if is_device_name(name):
        return say("Windows keeps this name for a device and cannot check it out; rename it")
    return None


def character_problem(name: str) -> str | None:
    if forbidden := _FORBIDDEN_ON_WINDOWS.search(name):
        return say(
            "Windows allows no {character} in a name and cannot check this out; rename it",
            character=quoted(forbidden[0]),
        )
    return None
