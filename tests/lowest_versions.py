"""Prints pip constraints that hold each dependency to its lower bound, for `make lowest`."""

import re
import tomllib

from tests.support.paths import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))


def lower_bounds():
    """By each package's name; None where it has none."""
    requirements = [*PROJECT["build-system"]["requires"], *PROJECT["project"]["dependencies"]]
    return {
        re.match(r"[\w.-]+", each)[0]: bound[1] if (bound := re.search(r">=\s*([\w.]+)", each)) else None
        for each in requirements
    }


if __name__ == "__main__":
    for name, version in lower_bounds().items():
        print(f"{name}=={version}")
