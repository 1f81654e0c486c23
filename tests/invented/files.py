"""Writes invented data as YAML. PyYAML's writer would take minutes over the largest catalogue."""

import shutil

from site_builder._internal.writing.yaml_text import scalar
from tests.support.paths import REAL_CATALOGUE

INVENTED = {"title": {"sk": "Vymyslený údaj", "en": "An invented figure"}}


def start_catalogue(root):
    """The quoted taxes, caps and reference facts, with no company. The invented gross prices rest on that VAT."""
    shutil.copytree(REAL_CATALOGUE, root, ignore=shutil.ignore_patterns("suppliers", "networks"))


def years(first, last=None):
    return {"valid_from": f"{first}-01-01", "valid_through": f"{last or first}-12-31"}


def write(path, data):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(yaml_of(data), encoding="utf-8")


def yaml_of(data, indent=""):
    """Keys whose value is None are left out."""
    return "".join(f"{indent}{key}:{_value(value, indent + '  ')}" for key, value in data.items() if value is not None)


def _value(value, indent):
    if isinstance(value, dict):
        return "\n" + yaml_of(value, indent)
    if isinstance(value, list) and isinstance(value[0], dict):
        return "\n" + "".join(f"{indent}- {yaml_of(item, indent + '  ').lstrip()}" for item in value)
    if isinstance(value, list):
        return f" [{', '.join(value)}]\n"
    if isinstance(value, str) and "\n" in value:
        return " |\n" + "".join(f"{indent}{line}\n" for line in value.split("\n"))
    return f" {scalar(value) if isinstance(value, str) else str(value).lower()}\n"
