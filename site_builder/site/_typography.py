"""Where a line must not break."""

_CITATIONS = ("§ ", " č. ", " Z. z.")


def unbroken(text: str) -> str:
    """With no-break spaces inside legal citations: "č. 19/2023 Z. z., § 5"."""
    for citation in _CITATIONS:
        text = text.replace(citation, citation.replace(" ", "\u00a0"))
    return text
