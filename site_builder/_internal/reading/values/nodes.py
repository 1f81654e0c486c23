"""A file as a tree of text with places. YAML, JSON and tables all become this."""

from dataclasses import dataclass

from site_builder._internal.base.findings import Place


@dataclass(slots=True)
class Scalar:
    text: str
    place: Place


@dataclass(slots=True)
class Broken:
    """A value that could not be read. Without a problem, the fault has been reported elsewhere."""

    place: Place
    problem: str | None = None


@dataclass(slots=True)
class Mapping:
    pairs: "list[tuple[Scalar, Node]]"
    place: Place


@dataclass(slots=True)
class Sequence:
    items: "list[Node]"
    place: Place


Node = Scalar | Broken | Mapping | Sequence
