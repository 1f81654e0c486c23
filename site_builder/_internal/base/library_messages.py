"""What libraries and the system say, which they say in English only."""

import argparse
from collections.abc import Iterator
from contextlib import contextmanager

from site_builder._internal.base.messages import later, spoken_language, translated

# The telling words of each message. The first that is found stands for all of it.
_KNOWN = (
    # PyYAML, with and without libyaml
    later("mapping values are not allowed"),
    later("mapping keys are not allowed"),
    later("sequence entries are not allowed"),
    later("found a tab character"),
    later("simple key"),
    later("escape"),
    later("quoted scalar"),
    later("block scalar"),
    later("plain scalar"),
    later("block mapping"),
    later("block collection"),
    later("flow mapping"),
    later("flow sequence"),
    later("flow node"),
    later("block node"),
    later("<document start>"),
    later("an alias"),
    later("an anchor"),
    later("directive"),
    later("YAML document"),
    later(" tag"),
    # csv
    later("field larger than field limit"),
    later("new-line character seen"),
    later("delimiter"),
    # The system
    later("Permission denied"),
    later("No such file or directory"),
    later("Is a directory"),
    later("Not a directory"),
    later("File name too long"),
    later("Too many levels of symbolic links"),
    later("No space left on device"),
    later("Input/output error"),
    later("timed out"),
    later("returned non-zero exit status"),
)

# These are argparse's own identifiers for gettext.
_ARGPARSE = (
    later("usage: "),
    later("positional arguments"),
    later("options"),
    later("show this help message and exit"),
    later("%(prog)s: error: %(message)s\n"),
    later("argument %(argument_name)s: %(message)s"),
    later("the following arguments are required: %s"),
    later("unrecognized arguments: %s"),
    later("ambiguous option: %(option)s could match %(matches)s"),
    later("invalid choice: %(value)r (choose from %(choices)s)"),
    later("ignored explicit argument %r"),
    later("expected one argument"),
)


def relayed(problem: object) -> str:
    """A message that is not known stays in English, which tells more than no message."""
    text = str(problem)
    if spoken_language() == "en":
        return text
    return next((translated(words) for words in _KNOWN if words in text), text)


@contextmanager
def argparse_translated() -> Iterator[None]:
    """gettext would take its language from the environment, and needs a compiled file."""
    names = vars(argparse)
    gettext = names["_"]
    names["_"] = lambda message: translated(message) if message in _ARGPARSE else gettext(message)
    try:
        yield
    finally:
        names["_"] = gettext
