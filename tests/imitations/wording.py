"""A decision's facts in words: a list of paragraphs and tables. "**" around a text makes it bold."""

from tests.imitations.tables import band_words, comma, spaced, table_of, table_style

_MONTHS = "januára februára marca apríla mája júna júla augusta septembra októbra novembra decembra".split()  # noqa: SIM905
_CUSTOMERS = {
    "household": [
        "pre odberateľov {of} v domácnosti",
        "pre odberné miesta zraniteľných odberateľov {of} v domácnosti",
        "zraniteľným odberateľom, ktorými sú domácnosti",
    ],
    "small-business": [
        "pre malé podniky",
        "zraniteľným odberateľom, ktorí sú malými podnikmi",
        "pre odberateľov {of} mimo domácnosti s celkovým ročným odberom za predchádzajúci rok najviac {limit} kWh",
    ],
    "social-services": [
        "pre zariadenia sociálnych služieb",
        "pre odberateľov {of} mimo domácnosti na prevádzku zariadenia sociálnych služieb, zariadenia sociálnoprávnej "
        "ochrany detí alebo bytového domu s nájomnými bytmi určenými na sociálne bývanie",
        "pre zraniteľných odberateľov podľa § 2 písm. k) piateho a šiesteho bodu zákona o regulácii",
    ],
    "apartment-building": [
        "pre bytové domy s vlastným zdrojom tepla",
        "pre skupinu koncových odberateľov, ktorými sú vlastníci bytov a nebytových priestorov v bytovom dome, "
        "odoberajúcu energiu na výrobu tepla a ohrev teplej vody pre domácnosti",
    ],
}
_PART_MONTH = {
    "days-of-month": "Za neúplný mesiac sa mesačná platba vydelí počtom dní daného mesiaca a vynásobí dňami dodávky.",
    "days-of-year": "Každý začatý deň dodávky stojí 1/365 (v prestupnom roku 1/366) z dvanástich mesačných platieb.",
}
_ASIDES = [
    "Odberateľ môže o zmenu sadzby požiadať najskôr po 12 mesiacoch od predchádzajúcej zmeny, ak sa medzitým "
    "nezmenili jeho odberové pomery. Dodávateľ žiadosť vybaví do 30 dní.",
    "Na dodávku v režime poslednej inštancie sa toto rozhodnutie nevzťahuje.",
    "Vyúčtovanie sa vyhotovuje najmenej raz za rok podľa odpočtu, ktorý vykoná prevádzkovateľ v súlade so svojím "
    "prevádzkovým poriadkom. Preplatok sa vracia do 14 dní.",
    "Odberným miestom sa rozumie miesto vybavené určeným meradlom podľa § 2 písm. b) zákona č. 251/2012 Z. z.",
]


class Wording:
    def __init__(self, rng, facts):
        self.rng, self.facts, self.data = rng, facts, facts.data
        self.is_gas = self.data["commodity"] == "gas"
        self.of = "plynu" if self.is_gas else "elektriny"
        self.limit = spaced(100_000 if self.is_gas else 30_000)
        self.terms = (facts.base or self.data)["schedules"][0]
        is_prose = rng.random() < (0.15 if self.is_gas else 0.4)
        self.style = None if is_prose else table_style(rng, self.data["commodity"], self.terms["unit"])
        self.prose = rng.randrange(3)

    def blocks(self):
        body = getattr(self, "_" + self.facts.kind.replace("-", "_"))()
        return [*self._opening(), *body, *self._reasoning()]

    def _day(self, iso, *, in_figures=False):
        year, month, day = map(int, iso.split("-"))
        form = self.rng.randrange(1 if in_figures else 0, 3)
        return [f"{day}. {_MONTHS[month - 1]} {year}", f"{day:02}. {month:02}. {year}", f"{day}.{month}.{year}"][form]

    def _verb(self, word):
        return f"**{' '.join(word) if self.rng.random() < 0.5 else word}**"

    def _period(self):
        last = self.data["valid_through"]
        is_named = last == "2027-12-31" and self.rng.random() < 0.4
        end = "konca 6. regulačného obdobia" if is_named else self._day(last)
        return f"od {self._day(self.data['valid_from'])} do {end}"

    def _opening(self):
        base, ico = self.facts.base, self.data["supplier"]
        matter = {"approval": "návrhu ceny", "repeal": "zrušenia rozhodnutia o cene"}.get(self.facts.kind, "zmeny ceny")
        if base:
            cited = f"rozhodnutie č. {base['number']} zo dňa {self._day(base['issued'], in_figures=True)}"
        if self.facts.kind == "approval":
            ruling = (
                f"{self._verb('schvaľuje')} na obdobie {self._period()} tieto maximálne ceny za dodávku {self.of} "
                "zraniteľným odberateľom a podmienky ich uplatnenia:"
            )
        elif self.facts.kind == "repeal":
            ruling = f"{self._verb('zrušuje')} {cited} s účinnosťou od {self._day(self.data['valid_from'])}."
        else:
            is_open = self.facts.kind == "extension" or self.rng.random() < 0.25
            days = f"od {self._day(self.data['valid_from'])}" if is_open else self._period()
            ruling = f"{self._verb('mení')} {cited} s účinnosťou {days} takto:"
        written_ico = self.rng.choice([f"IČO {ico[:2]} {ico[2:5]} {ico[5:]}", f"IČO: {ico}"])
        return [
            "**ÚRAD PRE REGULÁCIU SIEŤOVÝCH ODVETVÍ**",
            "**ROZHODNUTIE**",
            f"Číslo: {self.data['number']}\tBratislava {self._day(self.data['issued'], in_figures=True)}",
            f"Číslo spisu: {self.rng.randint(1000, 9999)}-{self.data['issued'][:4]}-BA",
            f"Úrad pre reguláciu sieťových odvetví podľa § 9 ods. 1 zákona č. 250/2012 Z. z. vo veci {matter} "
            f"za dodávku {self.of} zraniteľným odberateľom",
            self._verb("rozhodol"),
            f"podľa § 14 ods. 11 zákona o regulácii tak, že pre regulovaný subjekt **{self.facts.name}**, "
            f"Vymyslená {self.rng.randint(1, 99)}, 010 01 Žilina, {written_ico} {ruling}",
        ]

    def _heading(self, schedule):
        whom = self.rng.choice(_CUSTOMERS[schedule["customers"][0]]).format(of=self.of, limit=self.limit)
        return f"Maximálne ceny za dodávku {self.of} {whom}"

    def _conditions(self, numbering):
        network = "siete" if self.is_gas else "sústavy"
        clauses = [
            *self.rng.sample(_ASIDES, self.rng.randint(0, len(_ASIDES))),
            f"Ceny nezahŕňajú tarifu za prístup do distribučnej {network} a distribúciu {self.of}.",
            _PART_MONTH[self.terms["part_month"]],
            f"Malým podnikom je odberateľ, ktorý za predchádzajúci rok odobral najviac {self.limit} kWh.",
            "Ceny uvedené v tomto rozhodnutí sú bez dane z pridanej hodnoty a bez spotrebnej dane.",
        ]
        return [f"**{numbering} Podmienky uplatnenia cien**", *(f"{n}. {text}" for n, text in enumerate(clauses, 1))]

    def _prices(self, tariffs):
        if self.style:
            blocks = [table_of(self.rng, tariffs, self.style)]
            blocks += ["^1) Cena platí pre každé odberné miesto osobitne."] * self.style.has_footnotes
            blocks += [f"Sadzba {code} je dynamická." for code, tariff in tariffs.items() if "dynamic" in tariff]
        else:
            blocks = [line for n, each in enumerate(tariffs.items(), 1) for line in self._in_prose(n, *each)]
        if self.is_gas and not (self.style and self.style.extra == "band"):
            blocks += [f"Tarifa {c} je určená pre odber {band_words(t['annual_kwh'])}." for c, t in tariffs.items()]
        return blocks

    def _in_prose(self, number, code, tariff):
        unit, energy, fee = self.terms["unit"][4:], tariff["energy"], comma(tariff["monthly_fee"])
        if self.is_gas:
            return [
                f"**Tarifa {code}:** fixná mesačná sadzba {fee} €/mesiac, "
                f"sadzba za odobratý plyn {comma(energy)} €/{unit}."
            ]
        is_banded = "VT" in energy
        kind = "dynamická" if "dynamic" in tariff else "dvojpásmová" if is_banded else "jednopásmová"
        places = [(" vo VT", " v NT"), (" vo vysokom pásme", " v nízkom pásme"), (" v pásme VT", " v pásme NT")]
        prices = list(zip(places[self.prose], energy.values(), strict=True)) if is_banded else [("", energy)]
        if self.prose == 2:
            listed = " a ".join(f"z ceny za elektrinu{where} {comma(price)} eur/{unit}" for where, price in prices)
            return [f"**Sadzba {code} – {kind}**", f"Skladá sa z mesačnej platby {fee} eura za mesiac a {listed}."]
        gap = "\t" if self.prose else " "
        return [
            f"**{number}. SADZBA {code} – {kind} sadzba**",
            "Sadzba sa skladá:",
            f"a) z mesačnej platby za jedno odberné miesto{gap}**{fee} €/mesiac,**",
            *(
                f"{letter}) z ceny za elektrinu{where}{gap}**{comma(price)} €/{unit}.**"
                for letter, (where, price) in zip("bc", prices, strict=False)
            ),
        ]

    def _approval(self):
        labels = iter(self.rng.choice(["I. II. III. IV. V.", "a) b) c) d) e)", "A. B. C. D. E."]).split())
        are_first = self.rng.random() < 0.5
        blocks = self._conditions(next(labels)) if are_first else []
        for schedule in self.data["schedules"]:
            blocks.append(f"**{next(labels)} {self._heading(schedule)}{self.rng.choice([':', ':', ''])}**")
            blocks += self._prices(schedule["tariffs"])
        return blocks if are_first else blocks + self._conditions(next(labels))

    def _whole(self):
        blocks = []
        for number, schedule in enumerate(self.data["schedules"], 1):
            lead = self.rng.choice(["časť {} znie:", "sa doterajšia tabuľka v časti {} nahrádza týmto znením:"])
            blocks.append(f"{number}. Vo výroku rozhodnutia {lead.format('I' * number + '.')}")
            blocks += [f"„{self._heading(schedule)}:", *self._prices(schedule["tariffs"])]
        return [*blocks, "Ostatné časti výroku zostávajú nezmenené."]

    def _one_tariff(self):
        (schedule,) = self.data["schedules"]
        (code,) = schedule["tariffs"]
        part = f"riadok pre tarifu {code}" if self.style else self.rng.choice(["bod 2", f"sadzba {code}"])
        lead = f"V časti „{self._heading(schedule)}“ {part} znie:"
        return [lead, *self._prices(schedule["tariffs"]), "Ostatné časti výroku zostávajú nezmenené."]

    def _replaced_price(self):
        (schedule,) = self.data["schedules"]
        ((code, tariff),) = schedule["tariffs"].items()
        former = next(each for each in self.facts.base["schedules"] if each["customers"] == schedule["customers"])
        old, new, where = former["tariffs"][code]["energy"], tariff["energy"], ""
        if "VT" in old:
            band = "VT" if old["VT"] != new["VT"] else "NT"
            old, new, where = old[band], new[band], f" v pásme {band}"
        change = self.rng.choice(
            [
                "sa cena{where} „{old} €/{unit}“ nahrádza cenou „{new} €/{unit}“",
                "sa{where} číslo „{old}“ nahrádza číslom „{new}“",
                "sa cena{where} mení z {old} €/{unit} na {new} €/{unit}",
            ]
        ).format(where=where, old=comma(old), new=comma(new), unit=self.terms["unit"][4:])
        named = f"v {'tarife' if self.is_gas else 'sadzbe'} {code}"
        return [f"V časti „{self._heading(schedule)}“ {named} {change}.", "Ostatné časti výroku zostávajú nezmenené."]

    def _extension(self):
        old, new = (self._day(data["valid_through"]) for data in (self.facts.base, self.data))
        return [f"Vo výroku sa slová „do {old}“ nahrádzajú slovami „do {new}“.", "Ostatné časti sa nemenia."]

    def _repeal(self):
        return []

    def _reasoning(self):
        """Its prices are for comparison, and must not be drafted."""
        last_year = {"D1": {"monthly_fee": "9.99", "energy": "0.9999"}}
        return [
            self.rng.choice(["**Odôvodnenie:**", "**Odôvodnenie**", "**O d ô v o d n e n i e :**"]),
            "Úrad návrh preskúmal a porovnal ho s cenami, ktoré platili v predchádzajúcom roku:",
            table_of(self.rng, last_year, table_style(self.rng, "gas", "EUR/kWh")._replace(extra="")),
            "**Poučenie:**",
            "Proti tomuto rozhodnutiu možno podať odvolanie do 40 dní od jeho oznámenia.",
        ]
