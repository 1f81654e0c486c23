"""Signs that a sentence with no amount bears on the prices, and signs that it does not."""

PRICES = r"\b(?:cen[ayue]|cien|cenami|cenach|sadz[bi]\w*|tarif\w*|platb\w+|platieb|poplat\w+)\b"
CHARGING = r"\b(?:ocen(?:uj|i)\w*|stoji|zaplat(?:i|ia)|uhradz\w+|uhradi|(?:vy|do)?uctuj\w+|fakturuj\w+)\b"
# The prices as they are printed, which a sentence would not point at if it left them as they are.
AS_PRINTED = r"""(?x)
      \b (?: sadzba | cena | platba | suma | hodnot[ay] | cisl[ao] | udaj ) \s (?:\w+\s)? (?: z | v | podla ) \s tabul
    | \b tabulkov | \b v \s (?: uvedenej | tejto | schvalenej ) \s vyske \s (?: je | sa | plati | patri )
"""
# A sum of money in words, whatever the sentence is about.
IN_WORDS = r"""(?x)
    \b (?: pol | jed(?:en|n\w+) | dv[aeo]\w* | tri | styri | pat | sest | sedem | osem | devat
         | \w*desi?at\w* | \w+(?:nast|dsat)\w* | sto ) \s (?: eur | cent )
"""
ONE_PRICE = r"\b(?:cena|cene|platba|platbe|platbu|suma|sume|poplatok)\b"
POINTS_BACK = r"\b(?:tato|tejto|tento|uveden[aey]j?) (?:\w+ )?(?:cen|plat|sum|popl|sadzb)|\bpodla pism"
# A figure that is no amount of money as the ledger knows it: a share, a multiple, or a sum in words.
FIGURE = r"""(?x)
      [0-9] \s? % | \b percent | nasob(?:ok|k) | \b dvojmo
    | \b (?: polovic(?!\w+\srok) | (?: tret | stvrt | pat | desat | stot ) in (?: [uay] | ou | ami )? \b )
    | krat \b (?! \s (?: rocne | mesacne | denne | za\s | v\s ) ) | \b v \s centoch
"""
# "Platba sa účtuje za každý byt"
COUNTED_BY = r"""(?x)
    \b platb\w \s (?:\w+\s){0,6} za \s kazd\w+ \s
    (?! (?:\w+\s){0,2} (?: odbern | om\b | mesiac | den | takyto | [km]wh | \w+watthod | obdobi ) ) \w+
"""
ONLY = r"\b(?:cen[ay]|platba)\b[^,;]{0,80}? (?:platia?|uplatn\w+|vztahuj\w+|uctuj\w+) (?:sa )?(?:len|iba|vylucne)\b"
A_QUANTITY = r"[0-9]{2} ?[km]wh"
A_STEP = r"\b(?:prv\w+|nad|do) [0-9][0-9 ]* ?[km]wh"
SHARE_OF_SOMETHING_ELSE = r"\b(?:dph|dan[ei]?|urok\w*|vlhkost\w*|preddav\w+|vykon\w?|prikon\w?|spotreby)\b"
ALTERS_ALL = r"""(?x)
      \b (?: zlav | priplat | prirazk | valoriz | inflac | indexuj )
    | \b (?: ceny | cena | sadzby | platba ) \s (?:\w+\s){0,6} sa \s (?: (?!ne) [\w.]+ \s ){0,6}
      (?: zvys | zniz | navys | uprav | prepocit | aktualiz | nasob )
"""
LEAVES_THE_MAXIMUM = r"\bmoze (?:\w+ ){0,4}zlav|\bnemozno\b|\bnesmie\b|\bs danou\b|\bpreddav"
# Over prices or in a tariff's description, these keep the prices to some of the customers or of the year.
FOR_SOME = (
    r"\b(?:zim[ae]|zimn|lete\b|letn|sezon(?!ne )|januar\b|jul\b|oktober|(?:energo)?pomoc|dotovan|minimaln\w+ cen)"
)
NOT_WHOLE_PRICES = r"\b(?:marz|zvysenie|znizenie|navysenie|rozdiel)"
PLACE = r"\b(?:okres|kraj[ia]?\b|meste\b|lokalit|areal|uzemi[ae]?\b(?! slovensk| sr\b))"
# A tariff with no meter may be charged by the load.
POWER = r"\bwatt|[0-9] ?k?w\b|\bprikon"
A_LIMIT_OF_POWER = r"\b(?:do|najviac|max\w*\.?|nepresah\w+|nesmie \w+) (?:[0-9] ?)+k?w\b"
MARKET_PRICE = r"""(?x)
    \b (?: spot(?!reb) | burz | denn\w+ \s trh | trhov\w+ \s cen | obchodn\w+ \s (?:uzl|bod) | kotac
         | zaverecn\w+ \s (?:kurz|cen) | okte | cegh | ttf\b | pxe\b | eex\b )
"""
ADDED_TO_THE_MARKET = r"\b(?:marz|prirazk|priplat|pripocit|prirat|navys|zvysen\w+ o|plus|sucet|suctom|nad \w* ?cenu)|\+"
OF_THE_AMOUNTS = r"\b(?:ceny|sumy|hodnoty|sadzby|udaje|platby)\b(?:(?!\bnie\b|fakt|vyuct|zverejn|cennik)[^.])*\Z"
INCLUDES_VAT = r"(?:\bs|\bvratane|\bzahrnaju|\bobsahuju) (?:aj )?(?:[0-9]+ ?% )?(?:dph|dan\w* z prid|vsetk\w+ dan)"
APPLIES = r"\b(?:plat(?:i|ia)|pouzij\w+|uplatn\w+|vztahuj\w+|uctuj\w+)\b"
# What may be said of prices and yet change none.
CHANGES_NOTHING = r"""(?x)
      nezmenen | \b nemen(?:i|ia) \b | neoddelitel | \b bez \s (?:dane|dph|zmeny) | miesto \s osobitne | \b nedotknut
    | \b (?: sklada | pozostava | je\szlozena | je\s(?:urcena|vhodna)\spre | pojem | presiahne | prekroci ) \b
    | \b (?: ostava | zostava )\w* \s v \s platnosti | \b nezahrna\w* \s (?:dph|dan)
"""
