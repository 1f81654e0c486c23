"""An answer is a fragment of a guide. These make the fragments that need typing, and put fragments together."""

from collections.abc import Mapping
from typing import Any

from site_builder._internal.reading.options import read_fact
from site_builder._internal.reading.scalars import read_line

Fragment = Mapping[str, Any]


def merged(guide: Fragment, fragment: Fragment) -> dict[str, Any]:
    """Mappings are updated and lists extended. An entry that is already there is not repeated."""
    whole = dict(guide)
    for section, more in fragment.items():
        if isinstance(more, Mapping):
            whole[section] = {**whole.get(section, {}), **more}
        else:
            entries = whole.get(section, [])
            whole[section] = [*entries, *(entry for entry in more if entry not in entries)]
    return whole


def typed_fact(key: str, typed: str) -> Fragment:
    """Raises BadValueError, with a message for whoever typed it."""
    return {"facts": {key: read_fact(key, typed)}}


def with_reason(fragment: Fragment, why: str) -> Fragment:
    """The same answer, with the user's own reason for what it sets aside. Raises BadValueError."""
    return {**fragment, "set_aside": [{**entry, "why": read_line(why)} for entry in fragment["set_aside"]]}
