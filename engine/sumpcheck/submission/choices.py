"""The longer lists of choices: each stored spelling with its words for a letter."""

from sumpcheck.files.entries import Choice

SEWAGE = ("sewage",)
RAINWATER = ("rainwater",)
CLEAR_WATER = ("rainwater", "subsoil")
WASTEWATER = ("sewage", "effluent")

SERVICE = Choice(
    choices={
        "sewage": "sewage",
        "rainwater": "rainwater",
        "subsoil": "subsoil water",
        "effluent": "effluent",
        "elevator-pit": "elevator pit drainage",
    },
    topic="services",
)

FIXTURE = Choice(
    choices={
        "water_closet": "water closet",
        "water_closet_over_1_6_gpf": "water closet over 1.6 gpf",
        "urinal": "urinal",
        "lavatory": "lavatory",
        "bathtub": "bathtub",
        "shower": "shower",
        "floor_drain": "floor drain",
        "emergency_floor_drain": "emergency floor drain",
        "kitchen_sink": "kitchen sink",
        "dishwasher": "dishwasher",
        "bar_sink": "bar sink",
        "laundry_sink": "laundry sink",
        "clothes_washer": "clothes washer",
        "mop_sink": "mop sink",
        "clinical_sink": "clinical sink",
        "drinking_fountain": "drinking fountain",
        "bidet": "bidet",
        "floor_sink": "floor sink",
        "bathroom_group": "bathroom group",
        "urinal_over_1_gpf": "urinal over 1 gpf",
        "nonwater_urinal": "nonwater urinal",
        "commercial_sink": "commercial sink with food waste",
        "further_shower_head": "further head in a shower",
    },
    topic="fixtures",
)

FITTING = Choice(
    choices={
        "bend_45": "45° bend",
        "bend_90": "90° bend",
        "tee_run": "tee, through the run",
        "tee_branch": "tee, through the branch",
        "bend_22": "22-1/2° bend",
        "bend_90_long": "long-radius 90° bend",
        "wye": "wye, through the branch",
        "coupling": "coupling or union",
        "reducer": "reducer",
        "increaser": "increaser",
        "entrance": "entrance",
        "exit": "exit",
    },
    topic="fittings",
)

VALVE = Choice(
    "valve type",
    choices={
        "check": "check valve",
        "gate": "gate valve",
        "ball": "ball valve",
        "plug": "plug valve",
        "butterfly": "butterfly valve",
        "globe": "globe valve",
        "air-release": "air release valve",
    },
    topic="valves",
)

CONNECTION = Choice(
    "kind of connection to the gravity line",
    choices={
        "top-wye": "a wye from above",
        "side-wye": "a wye from the side",
        "tee": "a tee",
        "none": "no connection",
        "manhole": "a manhole",
        "air-gap": "an air gap",
        "air-break": "an air break",
    },
    topic="connections",
)

DESTINATION = Choice(
    "destination of the gravity drain",
    choices={
        "sewer": "the sewer",
        "storm-drain": "the storm drain",
        "street": "the street",
        "pressure-sewer": "a pressure sewer",
        "combined-sewer": "a combined sewer",
        "septic-tank": "a septic tank",
        "drain-field": "a drain field",
        "dry-well": "a dry well",
        "daylight": "the ground surface",
        "watercourse": "a watercourse",
    },
    topic="destinations",
)

OCCUPANCY = Choice(
    "occupancy",
    choices={
        "single-dwelling": "single dwelling",
        "multi-dwelling": "multiple dwellings",
        "commercial": "commercial",
        "public": "public",
        "assembly": "assembly",
    },
    topic="occupancies",
)

SUMP_MATERIALS = {
    "concrete": "concrete",
    "metal": "metal",
    "steel": "steel",
    "stainless-steel": "stainless steel",
    "cast-iron": "cast iron",
    "aluminum": "aluminum",
    "fiberglass": "fiberglass",
    "polyethylene": "polyethylene",
    "polypropylene": "polypropylene",
    "pvc": "PVC",
    "plastic": "plastic",
    "masonry": "masonry",
    "clay": "vitrified clay",
    "wood": "wood",
    "other": "another material",
}

SUMP_MATERIAL = Choice("sump material", choices=SUMP_MATERIALS, topic="sump materials")

# Each stored spelling of HDPE whose wall is known, with its ratio of outside diameter to wall.
HDPE_RATIOS = {f"hdpe-dr{ratio:g}": ratio for ratio in (7, 9, 11, 13.5, 17, 21, 26)}
_PIPE_MATERIALS = {
    "cast-iron": "cast iron",
    "ductile-iron": "ductile iron",
    "cement-lined": "cement-lined iron",
    "black-iron": "black iron",
    "steel": "steel",
    "galvanized-steel": "galvanized steel",
    "stainless-steel": "stainless steel",
    "brass": "brass",
    "copper": "copper",
    "copper-type-k": "Type K copper",
    "copper-type-l": "Type L copper",
    "copper-type-m": "Type M copper",
    "copper-dwv": "DWV copper",
    "pvc": "PVC",
    "pvc-schedule-80": "Schedule 80 PVC",
    **{f"pvc-sdr{ratio}": f"SDR {ratio} PVC" for ratio in (21, 26, 35)},
    "pvc-c900": "C900 PVC",
    "cpvc": "CPVC",
    "abs": "ABS",
    "hdpe": "HDPE",
    **{name: f"DR {ratio:g} HDPE" for name, ratio in HDPE_RATIOS.items()},
    "pex": "PEX",
    "plastic": "plastic",
    "concrete": "concrete",
    "clay": "vitrified clay",
    "other": "another material",
}


def pipe_material(label: str) -> Choice:
    return Choice(label, choices=_PIPE_MATERIALS, topic="pipe materials")
