"""`cenostrop check --ask`: puts each question on the terminal, keeps the answer, and checks again."""

import io
import sys
from pathlib import Path

from site_builder._internal.base.findings import Question, printable, quoted
from site_builder._internal.base.messages import say
from site_builder._internal.checking.reports.guidance import guide_path
from site_builder._internal.checking.reports.report import Asked, Report, questions_in
from site_builder._internal.checking.reports.text import finding_line
from site_builder._internal.cli.common import tell
from site_builder._internal.commands.answering import begin_guide, keep_answer
from site_builder._internal.commands.check import CheckRun
from site_builder._internal.reading.guides.answers import Fragment, typed_fact, with_reason
from site_builder._internal.reading.scalars import BadValueError


def ask_and_check(run: CheckRun, named_guide: Path | None) -> Report:
    """The report under the guides as the answers leave them."""
    if sys.stdin is None or not sys.stdin.isatty():
        tell(say("--ask needs a terminal, so nothing was asked. The report has each question and its answers."))
        return run.report()
    if isinstance(sys.stdin, io.TextIOWrapper):
        sys.stdin.reconfigure(errors="replace")
    if named_guide:
        begin_guide(named_guide)
    interview = _Interview(run, is_guide_shared=bool(named_guide) and len(run.lists) > 1)
    try:
        return interview.until_nothing_is_new()
    except EOFError:
        return run.report()
    finally:
        interview.close()


class _Interview:
    def __init__(self, run: CheckRun, *, is_guide_shared: bool) -> None:
        self._run = run
        self._is_guide_shared = is_guide_shared
        # Each question that was put, by the guide that would answer it.
        self._put: dict[Path, list[Question]] = {}
        self._written: dict[Path, None] = {}

    def until_nothing_is_new(self) -> Report:
        """An answer about one file may raise a question about an earlier one, so the whole run is checked again."""
        while True:
            report = self._run.report()
            guides = {asked.path: Path(guide_path(report, asked.path)) for asked in report.questions}
            files = dict.fromkeys(asked.path for asked in report.questions if self._is_new(asked, guides[asked.path]))
            if not files:
                return report
            for path in files:
                self._go_through(Path(path), guides[path])

    def close(self) -> None:
        for guide in self._written:
            _show("", say("Your answers are in {path}. You can change them there.", path=guide.as_posix()))
        if self._put:
            _show("")

    def _is_new(self, asked: Asked, guide: Path) -> bool:
        return asked.question not in self._put.get(guide, ())

    def _go_through(self, path: Path, guide: Path) -> None:
        """One answer may settle several questions, so the file is read again after each."""
        questions = questions_in(self._run.outcomes_of(path))
        while asked := next((each for each in questions if self._is_new(each, guide)), None):
            self._put.setdefault(guide, []).append(asked.question)
            where = asked.path if _is_about_a_fact(asked.question) else f"{asked.path}, {asked.place}"
            _show("", where, *self._lines_of(asked.question))
            if self._settle(asked.question, guide):
                questions = questions_in(self._run.outcomes_of(path))
                if any(each.question == asked.question for each in questions):
                    _show(say("The answer is kept, but it did not settle this question."))

    def _lines_of(self, question: Question) -> list[str]:
        lines = [question.text, *(say('In full: "{text}"', text=text) for text in _cut_short(question))]
        lines += [f"  {n}. {answer.label}" for n, answer in enumerate(question.answers, start=1)]
        if self._is_guide_shared and _is_about_a_fact(question):
            lines.append(say("The answer will hold for every file that is checked with this guide."))
        numbers = [n for n, answer in enumerate(question.answers, start=1) if answer.guide.get("set_aside")]
        if numbers:
            lines.append(
                say('To give a reason of your own, add it to the number: "{count} because…"', count=numbers[0])
            )
        return lines

    def _settle(self, question: Question, guide: Path) -> bool:
        """Whether an answer was kept. Raises EOFError if the user wants no more questions."""
        while typed := _typed(_prompt(question)):
            try:
                faults = keep_answer(guide, _fragment(question, typed))
            except BadValueError as error:
                _show(str(error))
                continue
            if not faults:
                self._written[guide] = None
                return True
            _show(say("This answer cannot be kept until the guide is corrected:"), *map(finding_line, faults))
        return False


def _is_about_a_fact(question: Question) -> bool:
    return bool(question.fact) or any("facts" in answer.guide for answer in question.answers)


def _cut_short(question: Question) -> list[str]:
    """Nobody should vouch for a sentence whose end they were not shown."""
    shown = " ".join([question.text, *(answer.label for answer in question.answers)])
    sections = (answer.guide.get(section, ()) for answer in question.answers for section in ("read_as", "set_aside"))
    texts = dict.fromkeys(entry.get("text", "") for entries in sections for entry in entries)
    return [text for text in texts if text not in shown and quoted(text) in shown]


def _prompt(question: Question) -> str:
    if not question.fact:
        return say("Type the answer's number (Enter skips, q ends):")
    if question.answers:
        return say("Type the answer's number, or another value (Enter skips, q ends):")
    return say("Type the value (Enter skips, q ends):")


def _fragment(question: Question, typed: str) -> Fragment:
    number, _, reason = typed.partition(" ")
    answers = {str(n): answer.guide for n, answer in enumerate(question.answers, start=1)}
    chosen = answers.get(number.rstrip(".):"))
    if chosen is not None and not reason:
        return chosen
    if chosen is not None and chosen.get("set_aside"):
        return with_reason(chosen, reason)
    if question.fact:
        return typed_fact(question.fact, typed)
    raise BadValueError(say("{text} is not the number of an answer", text=quoted(typed)))


def _typed(prompt: str) -> str:
    _show(prompt, end=" ")
    line = sys.stdin.readline()
    if not line or line.strip().lower() == "q":
        raise EOFError
    return line.strip()


def _show(*lines: str, end: str = "\n") -> None:
    """Standard output is the report's, unless it is all that the user can see."""
    screen = sys.stdout if sys.stdout.isatty() and not sys.stderr.isatty() else sys.stderr
    print("\n".join(map(printable, lines)), end=end, file=screen, flush=True)
