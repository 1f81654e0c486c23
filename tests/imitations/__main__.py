"""Measures `import` on fictional decisions: python -m tests.imitations pdf 1000 1400."""

import argparse
import sys
from pathlib import Path

from tests.imitations import scoring


def main():
    parser = argparse.ArgumentParser(prog="python -m tests.imitations", description=__doc__)
    parser.add_argument("form", choices=scoring.FORMS)
    parser.add_argument("first", type=int, help="the first seed")
    parser.add_argument("end", type=int, help="the seed after the last")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="write the documents here, and measure nothing")
    arguments = parser.parse_args()
    seeds = range(arguments.first, arguments.end)
    if arguments.keep:
        return _keep(seeds, arguments.form, arguments.keep)
    scores = []
    for seed, scored in scoring.scores(seeds, arguments.form):
        scores.append(scored)
        for line in [*(f"UNMARKED {each}" for each in scored.unmarked), *scored.edits][:4]:
            print(f"{seed}: {line}", flush=True)
    prices, right, doubted = (sum(each[field] for each in scores) for field in range(3))
    unedited, unmarked = sum(not each.edits for each in scores), sum(len(each.unmarked) for each in scores)
    print(f"{unedited} of {len(scores)} drafts need no edit; {right} of {prices} prices are right", end="; ")
    print(f"{doubted} right prices are marked; {unmarked} figures are wrong without a mark")
    if arguments.first >= scoring.TRAPPED:
        return 1 if unedited else 0
    is_enough = right >= 0.95 * prices if arguments.form == "scan" else unedited >= 0.95 * len(scores)
    return 0 if is_enough and not unmarked else 1


def _keep(seeds, form, folder):
    folder.mkdir(parents=True, exist_ok=True)
    for seed, (_, content) in zip(seeds, scoring.imitations(seeds, form), strict=True):
        ending = {"text": "txt", "markdown": "md"}.get(form, "pdf")
        (folder / f"{form}-{seed}.{ending}").write_bytes(content)
    return 0


if __name__ == "__main__":
    sys.exit(main())
