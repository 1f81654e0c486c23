import shutil
import subprocess

from tests.support.paths import REAL_CATALOGUE, ROOT

_IDENTITY = ["-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false"]


def commit_all(folder):
    start = ["init", "--quiet"] if (folder / ".git").exists() else ["init", "--quiet", "--initial-branch=main"]
    for arguments in (start, ["add", "--all"], [*_IDENTITY, "commit", "--quiet", "--message", "State"]):
        subprocess.run(["git", *arguments], cwd=folder, check=True)


def copy_of_project(folder):
    """The work tree as a repository of its own, uncommitted changes included, with the catalogue that tests quote."""
    shutil.copytree(
        ROOT,
        folder,
        ignore=shutil.ignore_patterns(
            ".git", ".venv", "node_modules", "_runtime", "_site", "._site.*", "__pycache__", ".*_cache", ".hypothesis"
        ),
    )
    shutil.rmtree(folder / "catalogue")
    shutil.copytree(REAL_CATALOGUE, folder / "catalogue")
    commit_all(folder)
    return folder
