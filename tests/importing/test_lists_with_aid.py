"""`import` drafts the list that `check` reads."""

import pytest

from tests.imitations.office import Look, by_writer
from tests.imitations.papers import FIRM, table
from tests.imitations.printing import as_text

PRICES = table("Sadzba | Mesačná platba (€/mesiac) | Cena za elektrinu (€/MWh)\nDD1 | 1,50 | 72,70", (1, 2, 2))
NAMES = ["list.md", "list.txt", "list.pdf"]


def written(name, title, *more):
    blocks = [f"Cenník elektriny pre domácnosti {title}", FIRM, "Platný od 1. 1. 2026 do 31. 12. 2026", PRICES, *more]
    if name.endswith("pdf"):
        return by_writer([(blocks, Look())])[0]
    return as_text(blocks, markdown=name.endswith("md"))


@pytest.mark.parametrize("name", NAMES)
def test_aid_is_kept(draft, name):
    drafted = draft(written(name, "s energopomocou"), name=name)
    assert (drafted.data["aid"], drafted.marked("aid")) == ("true", "")
    assert drafted.data["tariffs"] == {"DD1": {"monthly_fee": "1.50", "energy": "72.70"}}


@pytest.mark.parametrize("title", ["", "bez energopomoci"])
def test_a_note_on_aid_makes_no_aided_list(draft, title):
    text = written("list.md", title, "O nároku na energopomoc rozhoduje ministerstvo.")
    assert "aid" not in draft(text, name="list.md").data
