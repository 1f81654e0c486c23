"""Keeps a person's answer in a guide's file."""

import os
import shutil
from pathlib import Path

from site_builder._internal.base.findings import Finding
from site_builder._internal.base.messages import say
from site_builder._internal.reading.files import read_text, real_path
from site_builder._internal.reading.guides.answers import Fragment
from site_builder._internal.reading.guides.guide_file import guide_from_text, load_guide
from site_builder._internal.writing.guide_text import with_answer


def begin_guide(path: Path) -> None:
    """Creates an empty guide, unless something is there."""
    if not os.path.lexists(path):
        opening = say("A guide for Cenostrop: what the words of our price lists mean. Keep it with the lists.")
        path.write_text(f"# {opening}\n", encoding="utf-8")


def keep_answer(path: Path, fragment: Fragment) -> tuple[Finding, ...]:
    """Gives the faults that the guide has, or would have with this answer. With any, nothing is written."""
    begin_guide(path)
    if faults := load_guide(path).faults:
        return faults
    text = with_answer(read_text(path), fragment)
    if faults := guide_from_text(text, path.as_posix()).faults:
        return faults
    _replace(real_path(path), text)
    return ()


def _replace(path: Path, text: str) -> None:
    """In one step, so that an interruption cannot cost the earlier answers."""
    # Opened for writing, so that a guide that was made read-only is refused.
    with path.open("r+b") as file:
        newline = "\r\n" if b"\r" in file.read() else "\n"
    draft = path.with_name(f".guide.{os.getpid()}")
    try:
        draft.write_text(text, encoding="utf-8", newline=newline)
        shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
