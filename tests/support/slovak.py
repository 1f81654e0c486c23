"""The messages in the source and their Slovak. `python -m tests.support.slovak` brings sk.po up to date."""

import io
from contextlib import redirect_stderr
from functools import cache

from babel.messages.catalog import Catalog
from babel.messages.extract import extract_from_dir
from babel.messages.pofile import read_po, write_po

from site_builder._internal.base.messages import SLOVAK_FILE

PACKAGE = SLOVAK_FILE.parents[2]
_KEYWORDS = {"say": None, "later": None, "say_count": (1, 2)}
_HEADER = r"""# Sorted by msgid. `python -m tests.support.slovak` adds the source's new messages and drops the unused.
msgid ""
msgstr ""
"Language: sk\n"
"Content-Type: text/plain; charset=utf-8\n"
"Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n>=2 && n<=4 ? 1 : 2);\n"

"""


@cache
def in_source():
    """Each message's English: a sentence, or a singular and a plural."""
    # Left to itself, Babel skips a folder whose name starts with an underscore.
    found = extract_from_dir(PACKAGE, keywords=_KEYWORDS, directory_filter=lambda _: True)
    # Babel warns of every f-string among a call's arguments, blanks included.
    with redirect_stderr(io.StringIO()):
        return {message for _, _, message, _, _ in found}


def translations():
    with SLOVAK_FILE.open("rb") as file:
        return [(message.id, message.context, message.string) for message in read_po(file) if message.id]


def untranslated():
    done = {english for english, context, slovak in translations() if not context and all(forms(slovak))}
    return [(english, None, "" if isinstance(english, str) else ("", "", "")) for english in in_source() - done]


def forms(text):
    return (text,) if isinstance(text, str) else text


def as_po(entries):
    """One line to a message and no references to the source, so that changes merge."""
    catalog, out = Catalog(locale="sk"), io.BytesIO()
    for english, context, slovak in sorted(entries, key=lambda entry: (forms(entry[0])[0].lower(), repr(entry[:2]))):
        catalog.add(english, slovak, context=context).flags.clear()
    write_po(out, catalog, width=0, omit_header=True)
    return out.getvalue().decode().strip() + "\n"


def whole_file(entries):
    return _HEADER + as_po(entries)


if __name__ == "__main__":
    kept = [entry for entry in translations() if entry[0] in in_source() and all(forms(entry[2]))]
    SLOVAK_FILE.write_text(whole_file(kept + untranslated()), encoding="utf-8")
    print(f"{len(untranslated())} to translate in {SLOVAK_FILE}")
