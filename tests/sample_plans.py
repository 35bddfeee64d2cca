"""Draws the sample plan set. To make it again: python tests/sample_plans.py submissions/sample-plans.pdf"""

import sys
from pathlib import Path

from drawing import LETTER, Sheet, parabola, pdf

HEADINGS = ["TAG", "SERVICE", "QTY", "FLOW\n(GPM)", "HEAD\n(FT)", "HP", "DISCHARGE", "MANUFACTURER", "MODEL"]
EJECTOR = ["SE-1", "SEWAGE EJECTOR", "2", "60", "18", "1", '3"', "SAMPLE PUMP", "E-100"]
OTHERS = [
    ["BP-1", "DOMESTIC WATER BOOSTER", "2", "90", "120", "5", '2"', "SAMPLE PUMP", "B-500"],
    ["CP-1", "HOT WATER CIRCULATOR", "1", "8", "14", "1/6", '1"', "SAMPLE PUMP", "C-16"],
]
# Shut-off head in ft and run-out flow in gpm.
MODELS = {"E-50": (17, 95), "E-100": (24, 120), "E-200": (36, 150)}


def schedule(ejector=EJECTOR, ruled="grid", **style):
    sheet = Sheet(**style).title_block("P-1")
    sheet.table(90, 120, "PUMP SCHEDULE", [HEADINGS, OTHERS[0], ejector, OTHERS[1]], ruled, 12)
    fixtures = [["FIXTURE", "QUANTITY"], ["WATER CLOSET", "2"], ["LAVATORY", "2"], ["FLOOR DRAIN", "1"]]
    sheet.table(90, 360, "FIXTURES TO SEWAGE EJECTOR SE-1", fixtures, ruled, 12)
    sheet.box(200, 640, 1200, 1120, width=3).box(200, 640, 520, 860).box(940, 640, 1200, 860)
    sheet.text(290, 750, "RESTROOMS", 12).text(1020, 720, "PUMP ROOM", 12).text(640, 1000, "PARKING", 12)
    sheet.line((360, 800), (1050, 800), dashed=True).box(1050, 780, 1090, 820).text(1100, 805, "SE-1", 12)
    return sheet.text(200, 1180, "BASEMENT PLAN", 20, "bold")


def detail(vent='1-1/4"', title="SEWAGE EJECTOR SE-1 DETAIL", pumps="DUPLEX", **style):
    sheet = Sheet(**style).title_block("P-2")
    sheet.line((220, 600), (860, 600), width=3).box(440, 600, 680, 1000, width=2)
    sheet.box(570, 920, 640, 990).box(470, 920, 540, 990).line((260, 720), (440, 720), width=5)
    sheet.line((605, 920), (605, 380), (800, 380), width=5).line((480, 600), (480, 360), width=3)
    sheet.line((505, 920), (505, 570), (605, 570), width=5).box(593, 510, 617, 535).box(593, 440, 617, 465)
    left = {400: f"{vent} VENT THROUGH ROOF", 570: "GAS TIGHT COVER", 700: '4" PVC INLET'}
    left |= {850: '36" DIA X 60" DEEP\nFIBERGLASS BASIN', 960: f"{pumps} PUMPS"}
    right = {360: '3" PVC DISCHARGE', 455: '3" GATE VALVE', 525: '3" CHECK VALVE', 590: "RIM EL. 100.00"}
    right |= {720: "INLET INVERT EL. 98.50", 770: "HIGH WATER ALARM EL. 98.25", 820: "PUMP ON EL. 97.75"}
    right |= {910: "PUMP OFF EL. 96.00", 1000: "BOTTOM OF BASIN EL. 95.00"}
    for x, notes in ((230, left), (720, right)):
        for y, words in notes.items():
            sheet.text(x, y, words, 12)
    for y in (455, 525, 720, 770, 820, 910, 1000):
        sheet.line((620, y - 4), (712, y - 4), width=0.4)
    sheet.text(260, 1080, title, 20, "bold").text(260, 1100, "NOT TO SCALE", 9)
    notes = "1. DISCHARGE PIPE LENGTH = 40 FT\n2. DISCHARGE INVERT EL. 108.00\n3. PUMPS SHALL ALTERNATE."
    return sheet.text(1000, 120, "SEWAGE EJECTOR SE-1 NOTES", 16, "bold").text(1000, 145, notes, 12)


def cut_sheet(**style):
    sheet = Sheet(LETTER, **style).text(60, 70, "Sample Pump E series", 20, "bold")
    sheet.text(60, 92, "SAMPLE. There is no such maker, and the curves are illustrative.")
    place = sheet.chart((100, 160, 540, 480), range(0, 161, 20), range(0, 41, 5))
    for model, (shutoff, runout) in MODELS.items():
        sheet.line(*(place(*it) for it in parabola(shutoff, runout)), width=2, colour=(0.1, 0.2, 0.6))
        sheet.text(*place(8, shutoff + 0.7), model, 9)
    return sheet


def sample_plans(path):
    return pdf(path, schedule(), detail(rotate=90), cut_sheet())


if __name__ == "__main__":
    sample_plans(Path(sys.argv[1]))
