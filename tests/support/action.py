import os
import re
import subprocess
import sys

import yaml

from tests.support.paths import ROOT

ACTION = yaml.safe_load((ROOT / ".github/actions/check/action.yml").read_text(encoding="utf-8"))


class Runner:
    """Runs the action's `run` steps as GitHub would."""

    def __init__(self, folder, project=ROOT):
        self.project = project
        self.python = sys.executable
        self.temp = folder / "temp"
        self.workspace = folder / "workspace"
        self.workspace.mkdir()
        self.summary = folder / "summary.md"

    def step(self, name, **inputs):
        (step,) = (step for step in ACTION["runs"]["steps"] if step.get("name") == name)
        values = {
            f"inputs.{key}": inputs.get(key.replace("-", "_"), each.get("default", ""))
            for key, each in ACTION["inputs"].items()
        }
        values["steps.python.outputs.python-path"] = str(self.python)
        environment = {
            key: re.sub(r"\${{ (.+?) }}", lambda match: values[match[1]], text) for key, text in step["env"].items()
        }
        environment |= {
            "GITHUB_ACTION_PATH": str(self.project / ".github/actions/check"),
            "RUNNER_TEMP": str(self.temp),
            "GITHUB_STEP_SUMMARY": str(self.summary),
        }
        command = ["bash", "--noprofile", "--norc", "-eo", "pipefail", "-c", step["run"]]
        return subprocess.run(
            command, cwd=self.workspace, env=os.environ | environment, capture_output=True, text=True, check=False
        )

    def check(self, **inputs):
        return self.step("Check the price lists", **inputs)
