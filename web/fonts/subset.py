"""Cuts Latin Modern Math down to what the reading needs. Usage: python subset.py latinmodern-math.otf"""

import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont

HERE = Path(__file__).parent
NAME = "Fewer Bits Math"

font = TTFont(sys.argv[1], recalcTimestamp=False)
# A prime is always a superscript, and not every browser picks the form that is drawn for that.
for table in font["cmap"].tables:
    if ord("′") in table.cmap:
        table.cmap[ord("′")] = "minute.st"
cutter = subset.Subsetter(subset.Options(layout_features=[], hinting=False, desubroutinize=True))
cutter.populate(text=(HERE / "characters.txt").read_text(encoding="utf-8"))
cutter.subset(font)

# The licence asks that a changed font has a new name.
for record in font["name"].names:
    if record.nameID in (1, 3, 4, 6):
        record.string = NAME.replace(" ", "") if record.nameID == 6 else NAME
outlines = font["CFF "].cff
outlines.fontNames = [NAME.replace(" ", "")]
outlines[0].FamilyName = outlines[0].FullName = NAME
font.flavor = "woff2"
font.save(HERE / "fewer-bits-math.woff2")
