"""Further ways to set out one schedule's prices. Each takes a `Pen` and the tariffs, and gives blocks."""

from tests.imitations.tables import Table, comma, spaced

_POWER_USES = [
    "jednopásmová sadzba pre odberné miesta s nižšou spotrebou, napríklad byty, chaty a garáže",
    "jednopásmová sadzba pre bežné domácnosti so spotrebou od 1 400 kWh ročne",
    "dvojpásmová sadzba, nízke pásmo 8 hodín denne, z toho 3 hodiny nepretržite",
    "dvojpásmová sadzba pre akumulačné spotrebiče s príkonom od 6 kW",
    "priamovýhrevné vykurovanie, nízke pásmo 20 hodín, najmenej 60 % príkonu",
    "tepelné čerpadlo s výkonom aspoň 2,5 kW, NT 22 hodín",
    "víkendová sadzba, NT od piatka 15.00 h do pondelka 6.00 h",
    "akumulačné vykurovanie, istič do 3 x 25 A",
]
_GAS_USES = ["varenie", "varenie a ohrev vody", "kúrenie v byte", "kúrenie v rodinnom dome", "väčšie objekty"]


class Pen:
    """One clerk's words, the same through a document."""

    def __init__(self, rng, is_gas, unit):
        pick = rng.choice
        self.rng, self.is_gas = rng, is_gas
        euro = pick(["€", "€", "eur", "EUR"])
        self.per_month = pick(["{}/mesiac", "{}/mes.", "{}/OM/mesiac", "{} za mesiac", "{} mesačne"]).format(euro)
        self.per_energy = pick(["{}/{}", "{}/{}", "{} za {}", "{} za 1 {}"]).format(euro, unit[4:])
        self.word = "Tarifa" if is_gas else "Sadzba"
        self.tariffs = pick([self.word, f"Kód {self.word.lower()[:-1]}y", f"Typ {self.word.lower()[:-1]}y"])
        self.fee = pick(["stála platba", "fixná zložka", "mesačný poplatok za odberné miesto", "pevná mesačná platba"])
        goods = ["za odobratý plyn", "plynu"] if is_gas else ["za odobratú elektrinu", "silovej elektriny"]
        self.energy = pick([f"cena {pick(goods)}", "variabilná zložka", "jednotková cena", "maximálna cena energie"])
        bands = [("vo VT", "v NT"), ("vo vysokom pásme", "v nízkom pásme"), ("vo vysokej tarife", "v nízkej tarife")]
        self.bands = dict(zip(("VT", "NT"), pick(bands), strict=True)) | {"": ""}
        self.frame = pick(["{} ({})", "{} [{}]", "{} v {}", "{}\n{}", "{}, {} bez DPH"])
        self.dash = pick(["–", "-", "", "—", "×"])
        self.range = pick(["nad {0} do {1}", "{2} – {1}", "od {2} do {1}", "viac ako {0} až {1}"])
        self.vat = 123 if is_gas else 119

    def heading(self, name, unit):
        return self.frame.format(capital(name.strip()), unit)

    def use(self, code, tariff):
        if "dynamic" in tariff:
            return "dynamická sadzba pre odberné miesta s inteligentným meraním"
        uses = _GAS_USES if self.is_gas else _POWER_USES
        return uses[min(int(code[-1]), len(uses)) - 1]

    def band(self, tariff, unit=" kWh"):
        above, through = tariff["annual_kwh"].get("above"), spaced(tariff["annual_kwh"]["through"])
        words = self.range.format(spaced(above), through, spaced(int(above) + 1)) if above else f"do {through}"
        return words + unit

    def items(self, tariff):
        """Each price's name, digits and unit."""
        energy = [
            (f"{self.energy} {self.bands[band]}".strip(), price, self.per_energy) for band, price in rates(tariff)
        ]
        return [(self.fee, comma(tariff["monthly_fee"]), self.per_month), *energy]

    def gross(self, price):
        places = len(price) - price.index(",") - 1
        units = (int(price.replace(",", "")) * self.vat + 50) // 100
        return f"{units // 10**places},{units % 10**places:0{places}}"

    def columns(self, tariffs):
        """The headings of the prices, and each tariff's cells."""
        bands = ["VT", "NT"] if any("VT" in tariff["energy"] for tariff in tariffs.values()) else [""]
        headings = [self.heading(self.fee, self.per_month)]
        headings += [self.heading(f"{self.energy} {self.bands[band]}", self.per_energy) for band in bands]
        cells = [
            [*(price for _, price, _ in self.items(each)), self.dash][: len(headings)] for each in tariffs.values()
        ]
        return headings, cells


def capital(text):
    return text[0].upper() + text[1:]


def rates(tariff):
    energy = tariff["energy"]
    return [(band, comma(price)) for band, price in (energy if isinstance(energy, dict) else {"": energy}).items()]


def table(rows, headings=1, merges=(), wide=None):
    widths = [2.5 if column == wide else 1 for column in range(len(rows[0]))]
    return Table(rows, headings, list(merges), [width / sum(widths) for width in widths])


def described(pen, tariffs):
    headings, cells = pen.columns(tariffs)
    name = pen.rng.choice(["Charakteristika", "Popis sadzby", "Určenie", "Typ odberu"])
    rows = [[code, pen.use(code, tariffs[code]), *own] for code, own in zip(tariffs, cells, strict=True)]
    return [table([[pen.tariffs, name, *headings], *rows], wide=1)]


def numbered_with_remarks(pen, tariffs):
    headings, cells = pen.columns(tariffs)
    rows = [[f"{n}.", code, *cells[n - 1], pen.use(code, tariffs[code])] for n, code in enumerate(tariffs, 1)]
    return [table([["P. č.", pen.tariffs, *headings, "Poznámka"], *rows], wide=len(headings) + 2)]


def code_with_description(pen, tariffs):
    headings, cells = pen.columns(tariffs)
    rows = [[f"{code} – {pen.use(code, tariffs[code])}", *own] for code, own in zip(tariffs, cells, strict=True)]
    return [table([[pen.tariffs, *headings], *rows], wide=0)]


def little_tables(pen, tariffs):
    blocks = []
    for code, tariff in tariffs.items():
        headings, cells = pen.columns({code: tariff})
        blocks += [f"**{pen.word} {code}**", f"Je určená na takýto odber: {pen.use(code, tariff)}."]
        blocks.append(table([headings, *cells]))
    return blocks


def cards(pen, tariffs):
    """A table of items for each tariff, under a merged title."""
    blocks = []
    for code, tariff in tariffs.items():
        rows = [[capital(name), f"{price} {unit}"] for name, price, unit in pen.items(tariff)]
        title = [f"**{pen.word} {code}** ({pen.use(code, tariff)})", ""]
        blocks.append(table([title, *rows], 0, [((0, 0), (1, 0))], wide=0))
    return blocks


def long_table(pen, tariffs):
    rows, merges = [[pen.tariffs, "Zložka ceny", "Merná jednotka", "Maximálna výška"]], []
    for code, tariff in tariffs.items():
        items = pen.items(tariff)
        merges.append(((0, len(rows)), (0, len(rows) + len(items) - 1)))
        rows += [[code * (not n), name, unit, price] for n, (name, price, unit) in enumerate(items)]
    return [table(rows, 1, merges, wide=1)]


def net_and_gross(pen, tariffs):
    headings, cells = pen.columns(tariffs)
    top = ["", *(each for heading in headings for each in (heading.replace(" bez DPH", ""), ""))]
    rows = [[pen.tariffs, *top[1:]], ["", *["bez DPH", "s DPH"] * len(headings)]]
    for code, own in zip(tariffs, cells, strict=True):
        rows.append([code, *(each for price in own for each in (price, pen.gross(price) if "," in price else price))])
    merges = [((0, 0), (0, 1)), *(((column, 0), (column + 1, 0)) for column in range(1, len(top), 2))]
    return [table(rows, 2, merges)]


def units_in_cells(pen, tariffs):
    rows = [[pen.tariffs, capital(pen.fee), capital(pen.energy)]]
    for code, tariff in tariffs.items():
        energy = "\n".join(f"{band}{': ' * bool(band)}{price} {pen.per_energy}" for band, price in rates(tariff))
        rows.append([code, f"{comma(tariff['monthly_fee'])} {pen.per_month}", energy])
    return [table(rows)]


def single_band_apart(pen, tariffs):
    rows = [[pen.tariffs, pen.heading(pen.fee, pen.per_month), pen.heading(pen.energy, pen.per_energy), "", ""]]
    rows.append(["", "", pen.rng.choice(["JT", "jedno pásmo", "1T"]), "VT", "NT"])
    for code, tariff in tariffs.items():
        own = dict(rates(tariff))
        rows.append([code, comma(tariff["monthly_fee"]), *(own.get(band, pen.dash) for band in ("", "VT", "NT"))])
    return [table(rows, 2, [((0, 0), (0, 1)), ((1, 0), (1, 1)), ((2, 0), (4, 0))])]


def two_tables(pen, tariffs):
    blocks = []
    for title, is_banded in (("Jednopásmové sadzby", False), ("Dvojpásmové sadzby", True)):
        if own := {code: each for code, each in tariffs.items() if ("VT" in each["energy"]) == is_banded}:
            headings, cells = pen.columns(own)
            rows = [[code, *prices] for code, prices in zip(own, cells, strict=True)]
            blocks += [f"__{title}__", table([[pen.tariffs, *headings], *rows])]
    return blocks


def energy_first(pen, tariffs):
    headings, cells = pen.columns(tariffs)
    rows = [[f"{pen.word} {code}", *own[::-1]] for code, own in zip(tariffs, cells, strict=True)]
    return [table([["", *headings[::-1]], *rows])]


def across(pen, tariffs):
    headings, cells = pen.columns(tariffs)
    rows = [[heading, *own] for heading, *own in zip(headings, *cells, strict=True)]
    return [table([[pen.rng.choice([pen.tariffs, "Zložka ceny", ""]), *tariffs], *rows], wide=0)]


def bands_in_two_columns(pen, tariffs):
    headings, cells = pen.columns(tariffs)
    rows = [[pen.tariffs, "Ročná spotreba v kWh", "", *headings], ["", "od", "do", "", ""]]
    for (code, tariff), own in zip(tariffs.items(), cells, strict=True):
        band = tariff["annual_kwh"]
        rows.append([code, spaced(int(band.get("above", -1)) + 1), spaced(band["through"]), *own])
    return [table(rows, 2, [((1, 0), (2, 0)), *(((column, 0), (column, 1)) for column in (0, 3, 4))])]


def band_column(pen, tariffs):
    headings, cells = pen.columns(tariffs)
    name = pen.rng.choice(["Odberné pásmo (kWh/rok)", "Ročný odber v kWh", "Rozsah odberu za 12 mesiacov [kWh]"])
    rows = [[code, pen.band(tariffs[code], ""), *own] for code, own in zip(tariffs, cells, strict=True)]
    return [table([[pen.tariffs, name, *headings], *rows], wide=1)]


def one_sentence(pen, tariffs):
    blocks = []
    for code, tariff in tariffs.items():
        *first, last = (f"{name} {price} {unit}" for name, price, unit in pen.items(tariff))
        lead = pen.rng.choice(["V {0}e {1} je", "Pre {0}u {1} platí", "Pre {0}u {1} sa určuje"])
        blocks.append(f"1> {lead.format(pen.word.lower()[:-1], code)} {', '.join(first)} a {last}.")
    return blocks


def prices_first(pen, tariffs):
    blocks = []
    for code, tariff in tariffs.items():
        energy = " a ".join(f"{price} {pen.per_energy} {pen.bands[band]}".strip() for band, price in rates(tariff))
        fee = f"{comma(tariff['monthly_fee'])} {pen.per_month} za každé odberné miesto"
        blocks.append(f"Odberateľ so sadzbou {code} zaplatí najviac {fee} a {energy}.")
    return blocks


def dotted_items(pen, tariffs):
    blocks = []
    for number, (code, tariff) in enumerate(tariffs.items(), 1):
        blocks += [
            f"**2.{number} {pen.word} {code}**",
            f"{capital(pen.use(code, tariff))}.",
            "Cenu tvoria tieto zložky:",
        ]
        blocks += [f"– {name}\t{price} {unit}" for name, price, unit in pen.items(tariff)]
    return blocks


def nested_items(pen, tariffs):
    blocks = []
    for code, tariff in tariffs.items():
        blocks += [f"{pen.word} {code} – {pen.use(code, tariff)}:"]
        blocks += [f"a) {pen.fee}: {comma(tariff['monthly_fee'])} {pen.per_month};"]
        if "VT" in tariff["energy"]:
            blocks += [
                f"b) {pen.energy}:",
                *(f"• {pen.bands[b]} {price} {pen.per_energy};" for b, price in rates(tariff)),
            ]
        else:
            blocks += [f"b) {pen.energy}: {comma(tariff['energy'])} {pen.per_energy}."]
    return blocks


def unit_before(pen, tariffs):
    blocks = []
    for code, tariff in tariffs.items():
        blocks.append(f"**{pen.word} {code}**")
        blocks += [f"{capital(name)} ({unit}):\t{price}" for name, price, unit in pen.items(tariff)]
    return blocks


def one_fee_in_a_sentence(pen, tariffs):
    """Makes the fees equal."""
    fee = next(iter(tariffs.values()))["monthly_fee"]
    for tariff in tariffs.values():
        tariff["monthly_fee"] = fee
    headings, cells = pen.columns(tariffs)
    rows = [[code, *own[1:]] for code, own in zip(tariffs, cells, strict=True)]
    sentence = (
        f"{capital(pen.fee)} je vo všetkých {'tarifách' if pen.is_gas else 'sadzbách'} {comma(fee)} {pen.per_month}."
    )
    return [sentence, table([[pen.tariffs, *headings[1:]], *rows])][:: pen.rng.choice([1, -1])]


def one_merged_fee(pen, tariffs):
    """Makes the fees equal."""
    one_fee_in_a_sentence(pen, tariffs)
    headings, cells = pen.columns(tariffs)
    rows = [[code, own[0] * (not n), *own[1:]] for n, (code, own) in enumerate(zip(tariffs, cells, strict=True))]
    return [table([[pen.tariffs, *headings], *rows], 1, [((1, 1), (1, len(rows)))])]


FOR_BOTH = [described, numbered_with_remarks, code_with_description, little_tables, cards, long_table, net_and_gross]
FOR_BOTH += [units_in_cells, energy_first, across, one_sentence, prices_first, dotted_items, nested_items, unit_before]
FOR_BOTH += [one_fee_in_a_sentence, one_merged_fee]
FOR_ELECTRICITY = [*FOR_BOTH, single_band_apart, two_tables]
WITH_BANDS = [bands_in_two_columns, band_column]
FOR_GAS = [*FOR_BOTH, *WITH_BANDS, *WITH_BANDS]
