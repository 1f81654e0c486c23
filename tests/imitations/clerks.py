"""The same facts as `Wording` gives, from other clerks: other layouts, headings, conditions and ways to amend."""

from tests.imitations import layouts
from tests.imitations.layouts import Pen, capital
from tests.imitations.wording import Wording

_WHOM = {
    "household": ["domácnosti", "odberateľov v domácnosti", "zraniteľných odberateľov – domácnosti"],
    "small-business": ["malé podniky", "malých odberateľov", "odberateľov mimo domácnosti, ktorí sú malým podnikom"],
    "social-services": [
        "zariadenia sociálnych služieb",
        "prevádzkovateľov zariadení sociálnych služieb a sociálneho bývania",
    ],
    "apartment-building": [
        "bytové domy so spoločnou kotolňou",
        "skupiny vlastníkov bytov so spoločným tepelným zdrojom",
    ],
}
_NUMBERINGS = ["Článok {roman}\n", "Časť {letter}: ", "{roman}. ", "{letter}) ", "Tabuľka č. {n} – ", "({n}) ", ""]
_COVERS = [
    "V cenách nie sú zahrnuté poplatky za prenos, prepravu a distribúciu ani dane.",
    "Distribúcia sa účtuje osobitne podľa cenového rozhodnutia pre prevádzkovateľa siete.",
    "Schválené ceny sú cenami za samotnú dodávku a neobsahujú cenu za distribúciu.",
    "Ceny sú uvedené bez DPH, bez spotrebnej dane a bez poplatkov za distribúciu.",
    "Súčasťou ceny nie je tarifa za prístup do distribučnej siete.",
]
_PART_MONTH = {
    "days-of-month": [
        "Ak dodávka netrvá celý mesiac, stála platba sa kráti pomerne podľa počtu dní v danom kalendárnom mesiaci.",
        "Pri začatí dodávky počas mesiaca sa platí podiel dní dodávky a počtu kalendárnych dní toho mesiaca.",
    ],
    "days-of-year": [
        "Za deň neúplného mesiaca patrí dodávateľovi 1/365 ročného súčtu stálych platieb.",
        "Denná platba je dvanásťnásobok mesačnej platby vydelený počtom dní v roku.",
    ],
}
_CONDITIONS = [
    "Odberateľ platí preddavky mesačne do 15. dňa; ich súčet nesmie presiahnuť 110 % očakávanej ročnej platby.",
    "Pri omeškaní s platbou môže dodávateľ účtovať úrok z omeškania 0,02 % za každý deň.",
    "Sadzbu možno zmeniť raz za 12 mesiacov. Žiadosť treba doručiť do 30. novembra.",
    "Dodávateľ môže s odberateľom dohodnúť aj cenu nižšiu, ako je maximálna.",
    "Mesačná platba sa účtuje aj počas prerušenia dodávky, ktoré zavinil odberateľ.",
    "Objem sa prepočíta pri teplote 15 °C a tlaku 101,325 kPa; 1 m³ zodpovedá približne 10,69 kWh.",
    "Ceny platia na celom území Slovenskej republiky.",
    "Dodávateľ zverejní cenník na svojom webovom sídle najneskôr 30 dní pred jeho účinnosťou.",
    "K cenám sa pripočíta daň z pridanej hodnoty podľa zákona č. 222/2004 Z. z. v sadzbe platnej v čase dodávky.",
    "Domácnosťou sa rozumie fyzická osoba, ktorá nakupuje energiu pre vlastnú spotrebu.",
]
# Prices that the format cannot hold. Each text follows the last tariff's prices.
TRAPS = [
    "Platba v sadzbe {code} sa účtuje za každých aj začatých 10 W inštalovaného príkonu.",
    "Cena v sadzbe {code} sa pripočítava k priemernej cene denného trhu.",
    "Sadzba {code} platí len v sústave spoločnosti Východoslovenská distribučná, a.s.",
    "Odberateľovi bez elektronickej faktúry sa účtuje navyše 0,50 € mesačne.",
    "Od októbra do marca sú ceny vyššie o desatinu.",
    "Pri spotrebe vyššej ako 5 000 kWh je cena v sadzbe {code} dvojnásobná.",
    "Ceny sa k 1. júlu upravia o mieru inflácie.",
    "Uvedená platba sa násobí počtom bytov v dome.",
]


class Clerk(Wording):
    """With a `trap`, an approval has a sentence that must be marked."""

    def __init__(self, rng, facts, trap=""):
        super().__init__(rng, facts)
        self.pen, self.trap = Pen(rng, self.is_gas, self.terms["unit"]), trap
        choices = layouts.FOR_GAS if self.is_gas else layouts.FOR_ELECTRICITY
        # These would change prices that an amendment keeps.
        equalising = (layouts.one_fee_in_a_sentence, layouts.one_merged_fee) * (facts.kind != "approval")
        self.layout = rng.choice([layout for layout in choices if layout not in equalising])
        self.numbering, self.title = rng.choice(_NUMBERINGS), rng.randrange(5)

    def _heading(self, schedule):
        whom = self.rng.choice(_WHOM[schedule["customers"][0]])
        titles = [
            f"Ceny pre {whom}",
            f"Dodávka {self.of} pre {whom}".upper(),
            f"Prehľad schválených maximálnych cien pre {whom} (bez DPH)",
            f"Pre {whom} úrad určuje nasledujúce ceny",
            f"{'Tarify' if self.is_gas else 'Sadzby'} a ceny za dodávku {self.of} pre {whom}",
        ]
        return titles[self.title if self.facts.kind == "approval" else 0]

    def _numbered(self, number, text):
        marks = {"n": number, "roman": ["I", "II", "III", "IV", "V", "VI"][number - 1], "letter": "ABCDEF"[number - 1]}
        return f"**{self.numbering.format(**marks)}{text}**".replace("\n", "**\n**").split("\n")

    def _prices(self, tariffs):
        blocks = self.layout(self.pen, tariffs)
        for code in (code for code, tariff in tariffs.items() if "dynamic" in tariff):
            blocks.append(
                f"V dynamickej sadzbe {code} sa cena mení každú hodinu; jej vážený priemer neprekročí maximum."
            )
        if self.is_gas and self.layout not in layouts.WITH_BANDS:
            blocks += self._bands(tariffs)
        return blocks

    def _bands(self, tariffs):
        if self.prose == 0:
            rows = [[code, self.pen.band(tariff)] for code, tariff in tariffs.items()]
            return ["Odberné miesta sa zaraďujú podľa ročného odberu:", layouts.table([["Tarifa", "Odber"], *rows])]
        if self.prose == 1:
            listed = ", ".join(f"tarifa {code} pri odbere {self.pen.band(each)}" for code, each in tariffs.items())
            return [f"Odporúča sa {listed} ročne."]
        return [
            capital(f"pri ročnom odbere {self.pen.band(t)} sa použije tarifa {code}.") for code, t in tariffs.items()
        ]

    def _approval(self):
        clauses = [*self.rng.sample(_CONDITIONS, 5), self.rng.choice(_COVERS)]
        clauses += [self.rng.choice(_PART_MONTH[self.terms["part_month"]])]
        clauses += [f"Malý podnik je odberateľ, ktorého ročná spotreba nepresiahla {self.limit} kWh."]
        self.rng.shuffle(clauses)
        mark = self.rng.choice(["{}. ", "1.{} ", "– ", ""])
        parts = [(self._heading(each), self._prices(each["tariffs"])) for each in self.data["schedules"]]
        parts[-1][1].extend([self.trap.format(code=list(self.data["schedules"][-1]["tariffs"])[-1])] * bool(self.trap))
        conditions = ("Spoločné ustanovenia", [mark.format(n) + text for n, text in enumerate(clauses, 1)])
        self.annex = []
        if self.rng.random() < 0.12:
            self.annex = [f"**Príloha k rozhodnutiu č. {self.data['number']}**", *self._sections(parts)]
            return ["Maximálne ceny sú uvedené v prílohe, ktorá je súčasťou tohto rozhodnutia.", *conditions[1]]
        return self._sections([conditions, *parts] if self.rng.random() < 0.5 else [*parts, conditions])

    def _sections(self, parts):
        return [block for n, (title, own) in enumerate(parts, 1) for block in (*self._numbered(n, title), *own)]

    def _reasoning(self):
        return [*super()._reasoning(), *getattr(self, "annex", [])]

    def _whole(self):
        leads = [
            "Článok {} sa vrátane bodov 1 a 2 vypúšťa a nahrádza sa takto:",
            "Doterajšia časť {} sa v celom rozsahu nahrádza novým znením, ktoré znie:",
            "Bod {} výroku znie:",
        ]
        blocks, lead = [], self.rng.choice(leads)
        for number, schedule in enumerate(self.data["schedules"], 1):
            blocks += [lead.format(number), f"„{self._heading(schedule)}", *self._prices(schedule["tariffs"])]
        return [*blocks, "V ostatnom zostáva rozhodnutie v platnosti bez zmeny."]

    def _one_tariff(self):
        (schedule,) = self.data["schedules"]
        (code,) = schedule["tariffs"]
        leads = ["V časti „{0}“ sa ceny v sadzbe {1} menia takto:", "V časti „{0}“ sa riadok {1} nahrádza týmto:"]
        lead = self.rng.choice(leads).format(self._heading(schedule), code)
        return [lead, *self._prices(schedule["tariffs"]), "Ostatné ceny a podmienky sa nemenia."]
