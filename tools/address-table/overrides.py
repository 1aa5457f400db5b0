"""Where Shopify's rules (worldwide 1.26.2) or everyday usage differ from the packages."""


def codes(text: str) -> frozenset[str]:
    return frozenset(text.split())


def pairs(text: str) -> dict[str, str]:
    return dict(pair.split("=") for pair in text.split())


# Countries that the mocks lack or have under an old name.
COUNTRY_NAMES = {"CU": "Cuba", "IR": "Iran", "KP": "North Korea", "SY": "Syria", "TR": "Türkiye"}

# City states and places with one town, where an address need not name its city.
ONLY_CITIES = {
    **pairs("GI=Gibraltar MC=Monaco MO=Macao PN=Adamstown SG=Singapore"),
    "HK": "Hong Kong",
    "SM": "San Marino",
    "TA": "Edinburgh of the Seven Seas",
    "VA": "Vatican City",
}

# A part of the mocks' address layout, and what takes its place.
LAYOUT_EDITS = {
    "CA": ("{city} ", "{city}, "),
    "IR": ("{address1}_{address2}_{zip} {city}", "{city}_{address1}_{address2}_{zip}"),
    # The honorific belongs on an envelope, not in a record.
    "JP": ("様", ""),
    "TM": ("{zip}{city}_{country}_{firstName}", "{zip} {city}_{country}_{firstName} "),
    "US": ("{city} ", "{city}, "),
}

# --- Postal codes

POSTAL_NONE = codes("""
    AE AG AO AW BI BJ BO BQ BS BW BZ CD CF CG CI CK CM CW DJ DM ER FJ GA GD GM GQ
    GY HK JM KM ML MO MR QA RW SB SC SL SR SS ST SX TD TG TK TL TO TV UG VU YE ZW
""")
# One code, the example, serves the whole territory.
POSTAL_FIXED = codes("AC AI CC CX FK GI GS NF NR NU PN SH TA TC VA")
# Against Google's required fields.
POSTAL_REQUIRED = codes(
    "AD AR BA BG BM BN CY FO GE HR ID IE IS MC ME MG MK MS MT PH RS SI TH UM VG"
)
POSTAL_OPTIONAL = codes("IO RO TR TW")

POSTAL_LABELS = {"IE": "eircode"}

# Replacements for Google's patterns. A space or dash stands where the normal form has one.
POSTAL_PATTERNS = {
    # Google has none.
    "BF": r"[1-9]\d{4}",
    "GH": r"[A-Z][A-Z\d](-\d{3,5}-\d{4}|-\d{3,5})?",
    "KN": r"KN[01]\d{3}",
    "LC": r"LC\d{2} \d{3}",
    "MS": r"MSR 1[1-3]\d0",
    "MW": r"[1-3]\d{5}",
    "PA": r"\d{4}",
    "TF": r"984\d{2}",
    "TT": r"\d{6}",
    "WS": r"WS[12]\d{3}",
    # Google lacks a form that is in use.
    "AD": r"AD[1-7]\d{2}",
    "EG": r"\d{5}|\d{7}",
    "GE": r"\d{4}|\d{6}",
    "KZ": r"\d{6}|[A-Z]\d{2}([A-Z]\d){2}",
    "LI": r"94[89]\d",
    "MM": r"\d{5}|\d{7}",
    "MU": r"[1-9AR]\d{4}",
    "PY": r"\d{4}|\d{6}",
    "RE": r"97[478]\d{2}",
    "SA": r"\d{5}(-\d{4})?",
    "TH": r"[1-9]\d{4}(-\d{4})?",
    "UM": r"96898(-\d{4})?",
    "YT": r"(976|985)\d{2}",
    # Google allows several ways to write one code, or a space that is not customary.
    "BH": r"(1[0-2]|[1-9])\d{2}",
    "BN": r"[BKPT][A-Z]\d{4}",
    "FR": r"\d{5}",
    "OM": r"\d{3}",
    "US": r"\d{5}(-\d{4})?",
    # Google admits retired forms or whole ranges that Shopify refuses.
    "AM": r"[0-4]\d{3}",
    "BA": r"(7\d|8[089])\d{3}",
    "BL": r"97(133|09\d)",
    "BY": r"2[0-4]\d{4}",
    "CZ": r"[1-7]\d{2} \d{2}",
    "ES": r"[0-5]\d{4}",
    "GF": r"973\d{2}",
    "GP": r"971\d{2}",
    "GR": r"[1-8]\d{2} \d{2}",
    "HR": r"[1-5]\d{4}",
    "IE": r"([AC-FHKNPRT-Z]\d{2}|D6W) [\dAC-FHKNPRT-Z]{4}",
    "IL": r"\d{7}",
    "ME": r"8[145]\d{3}",
    "MF": r"97150",
    "MK": r"[1267]\d{3}",
    "MQ": r"972\d{2}",
    "MT": r"([A-Z]{3}|TP) \d{4}",
    "PM": r"975\d{2}",
    "RS": r"[1-3]\d{4}|\d{6}",
    "RU": r"[1-46]\d{5}",
    "SJ": r"8099|917\d",
    "SK": r"[089]\d{2} \d{2}",
    "TM": r"7\d{5}",
    "UZ": r"[12]\d{5}",
    "VG": r"VG11[1-6]0",
}

# Beginnings that fit the pattern but are unused or belong to a separately listed territory.
POSTAL_EXCEPT = dict.fromkeys(codes("AT BE BG CY EE FO HU ID IS MA NG"), "0") | {
    "AU": "2899|679[89]",
    "CH": "0|94[89]",
    "DK": "0[0-7]|3[89]",
    "FI": "22",
    "FR": "9[78]",
    "GP": "971(?:33|50)",
    "NO": "8099|917",
    "SI": "[07]",
    "ZA": "9[0-2]",
}

# Where Google has no example, or one that is retired or not in the normal form.
POSTAL_EXAMPLES = pairs("""
    AI=AI-2640 AM=0010 BF=10010 BL=97133 CR=10108 GH=GA-120-9182 KN=KN0101 MF=97150 MW=207201
    NR=NRU68 NU=9974 PA=0801 TT=120110 UZ=140100 WS=WS1434
""") | {"GB": "SW1A 1AA", "LC": "LC05 201", "MS": "MSR 1210", "MT": "VLT 1117", "SE": "114 55"}

# Letters that begin every code of the country, supplied when they are left out.
POSTAL_LEADS = pairs("AD=AD BB=BB KN=KN KY=KY LC=LC LV=LV MS=MSR SV=CP VC=VC VG=VG WS=WS")

# What people write before a code, besides the country's ISO code; mostly vehicle codes.
POSTAL_MARKS = {
    **pairs("AT=A BA=BIH BE=B BR=CEP DE=D EE=EST ES=E FI=FIN FR=F HU=H IN=PIN IT=I LI=FL"),
    **pairs("LU=L ME=MNE MK=NMK MX=CP NO=N OM=PC PT=P RS=SRB SE=S SG=S SI=SLO SM=RSM XK=RKS"),
    "AX": "FI FIN",
}

# --- Provinces

PROVINCE_OPTIONAL = codes("NZ")
# Shopify infers the zone from the postcode and never asks for it.
PROVINCE_HIDDEN = codes("GB")
# The mocks have no zones for these, and Shopify uses the full ISO codes.
PROVINCES_FROM_ISO = codes("CR KW SV UY VE")
# ISO's scholarly transliteration is not how the names are written in English.
PROVINCES_UNACCENTED = codes("KW")
PROVINCE_LABELS = pairs("CR=Province KW=Governorate SV=Department UY=Department")
PROVINCE_RECODED = {"ZA": {"GT": "GP"}}

# Provinces added or renamed since the mocks.
PROVINCE_NAMES = {
    "IT": {"AO": "Aosta Valley", "CI": "Sulcis Iglesiente", "OT": "Gallura Nord-Est Sardegna"},
    "KW": {"KW-MU": "Mubarak Al-Kabeer"},
    "NZ": {"MWT": "Manawatū-Whanganui"},
    "PE": {"PE-LIM": "Lima (Department)", "PE-LMA": "Lima (Metropolitan)"},
    "RU": {"NEN": "Nenets"},
    "US": {"FM": "Federated States of Micronesia"},
    "VE": {"VE-A": "Capital", "VE-W": "Federal Dependencies", "VE-X": "Vargas"},
}

# Spellings, split at "|", that no package has or that the packages give to two provinces.
PROVINCE_ALIASES = {
    "AR": {"B": "Buenos Aires", "C": "CABA|Capital Federal"},
    "CA": {"NL": "NF|Newfoundland", "PE": "PEI", "QC": "PQ"},
    "CL": {
        "AP": "Arica and Parinacota",
        "MA": "Magallanes and Chilean Antarctica",
        "RM": "Santiago",
    },
    "CN": {"NM": "内蒙古|Nei Mongol", "XJ": "新疆", "YZ": "CN-XZ|Xizang"},
    "CO": {"DC": "Bogotá, D.C."},
    "EG": {"HU": "Ḩulwān|حلوان", "SU": "As Sādis min Uktūbar|السادس من أكتوبر"},
    "ES": {
        "CR": "Cdad. Real",
        "HU": "Uesca|Osca",
        "NA": "Navarre",
        "PM": "Baleares",
        "TF": "Tenerife|Santa Cruz",
        "Z": "Saragossa",
    },
    "HK": {"HK": "Hong Kong|香港"},
    "ID": {
        "BB": "Bangka Belitung",
        "SB": "Sumatra Barat",
        "SS": "Sumatra Selatan",
        "SU": "Sumatra Utara",
    },
    "IE": {
        "KK": "Cill Chainnigh",
        "MN": "Muineachán",
        "TA": "Tiobraid Árann",
        "WW": "Cill Mhantáin",
    },
    "IN": {
        "AN": "Andaman and Nicobar",
        "CG": "Chattisgarh",
        "DD": "IN-DH",
        "DL": "New Delhi",
        "OR": "Orissa",
        "PY": "Pondicherry",
        "UK": "Uttaranchal",
    },
    "IT": {
        "AO": "IT-23",
        "MB": "Monza e della Brianza",
        "RE": "Reggion nell'Emilia",
    },
    "KR": pairs("""
        KR-43=Chungbuk|충북 KR-44=Chungnam|충남 KR-45=Jeonbuk|전북 KR-46=Jeonnam|전남
        KR-47=Gyeongbuk|경북 KR-48=Gyeongnam|경남
    """),
    "KW": {
        "KW-AH": "الأحمدي|Ahmadi",
        "KW-FA": "الفروانية|Farwaniya",
        "KW-HA": "حولي",
        "KW-JA": "الجهراء|Jahra",
        "KW-KU": "العاصمة|Capital",
        "KW-MU": "مبارك الكبير",
    },
    "MX": {"DF": "CDMX|Distrito Federal", "MEX": "Edomex"},
    "MY": {"MLK": "Melaka", "PNG": "Pulau Pinang"},
    "NG": {"FC": "Abuja|FCT"},
    "PA": {"PA-KY": "Kuna Yala"},
    "PE": {
        "PE-LIM": "Departamento de Lima|Lima (departamento)",
        "PE-LMA": "Lima|Provincia de Lima|Lima (provincia)",
    },
    "PH": {"PH-00": "NCR"},
    "PT": {"PT-20": "Açores"},
    "RU": {
        "AL": "Altai Republic",
        "BU": "Buryatia",
        "KB": "Kabardino-Balkaria|Kabardino-Balkarian Republic",
        "MOS": "Moscow Oblast|Moscow Region",
        "MOW": "Moscou",
        "SA": "Yakutia|Sakha (Yakutia)",
        "UD": "Udmurtia",
    },
    # With the abbreviations that were usual before the two-letter codes.
    "US": {"DC": "District of Columbia"}
    | pairs("""
        AL=Ala AR=Ark AZ=Ariz CA=Calif|Cal CO=Colo CT=Conn DE=Del FL=Fla IL=Ill IN=Ind KS=Kan|Kans
        MA=Mass MI=Mich MN=Minn MS=Miss MT=Mont ND=N.Dak NE=Neb|Nebr NM=N.Mex NV=Nev OK=Okla
        OR=Ore|Oreg PA=Penn|Penna SD=S.Dak TN=Tenn TX=Tex WA=Wash WI=Wis|Wisc WV=W.Va WY=Wyo
    """),
}

# Names that CLDR lacks, or that read badly in a list. Hong Kong's regions are Shopify's own.
PROVINCE_TRANSLATIONS = {
    "AR": {"C": {"fr": "Buenos Aires (ville autonome)"}},
    "CL": {"AI": {"fr": "Aysén"}, "LL": {"fr": "Los Lagos"}, "LR": {"fr": "Los Ríos"}},
    "CN": {"NM": {"fr": "Mongolie-Intérieure"}},
    "EG": {"C": {"fr": "Le Caire"}},
    "ES": {"NA": {"fr": "Navarre"}},
    "HK": {
        "HK": {
            "de": "Hongkong-Insel",
            "ja": "香港島",
            "fa": "جزیره هنگ کنگ",
            "fr": "Île de Hong Kong",
        },
        "KL": {"ja": "九龍", "fa": "کولون"},
        "NT": {"ja": "新界", "fa": "سرزمین‌های نو", "fr": "Nouveaux Territoires"},
    },
    "IT": {"MB": {"fr": "Monza et Brianza"}, "PU": {"fr": "Pesaro et Urbino"}},
    "MX": {"MEX": {"fr": "État de Mexico"}},
    "NZ": {"BOP": {"fr": "Bay of Plenty"}},
    "PE": {"PE-LIM": {"fr": "Lima (département)"}},
    "RU": {
        "AL": {"fr": "Altaï (république)"},
        "ALT": {"fr": "Altaï (kraï)"},
        "MOS": {"fr": "Moscou (oblast)"},
    },
}

# Shopify takes these, though they name a wider region, whose other names must not follow them.
LOOSE_PROVINCE_ALIASES = {"IT": {"RC": "Calabria"}}

# Shopify ties codes to provinces in these, and also in GB, IE, NZ and PT, for which no
# package has the data. Google has prefixes for more, but Shopify accepts any code there.
PREFIX_CHECKED = codes("AU CA ES IN IT KR RO TH US")

# Beginnings of postal codes, in addition to Google's.
PROVINCE_PREFIXES = {
    # Postcodes that cross a border.
    "AU": {"NSW": "3691|4377|438[035]", "NT": "4825", "QLD": "2406"},
    "IN": {"DN": "396|362", "JH": "813208", "PY": "533464|67331"},
    # Google has Sardinia's provinces of 2016; Shopify has the ones before and since.
    "IT": pairs("CA=090|091 CI=090 OG=080|09064 OT=070|08020 UD=3306 VS=090|08030"),
    "RO": pairs("""
        AB=51 AG=11 AR=31 B=0[1-6] BC=60 BH=41 BN=42 BR=81 BT=71 BV=50 BZ=12 CJ=40 CL=91 CS=32
        CT=90 CV=52 DB=13 DJ=20 GJ=21 GL=80 GR=08 HD=33 HR=53 IF=07 IL=92 IS=70 MH=22 MM=43
        MS=54 NT=61 OT=23 PH=10 SB=55 SJ=45 SM=44 SV=72 TL=82 TM=30 TR=14 VL=24 VN=62 VS=73
    """),
    "TH": {"TH-38": "38", "TH-S": "20150"},
    "US": {"GA": "399", "TX": "73960"},
}
