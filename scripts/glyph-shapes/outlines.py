"""Prints the outlines of some fonts as JSON, a font a line. Needs fontTools.

Usage: outlines.py FOLDER... < names of font files
"""
import json
import re
import sys
from pathlib import Path

from fontTools import agl, t1Lib
from fontTools.pens.basePen import BasePen
from fontTools.ttLib import TTFont

WANTED = re.compile("[!-\u017f\u02c6-\u030c\u0391-\u03f5\ufb00-\ufb04\u2010-\u27ff\u2a7d\u2a7e\U0001d400-\U0001d755]")


class PathPen(BasePen):
    """Writes a path as pdf.js does: a command's number, then its points."""

    def __init__(self, glyphs):
        super().__init__(glyphs)
        self.path = []

    def add(self, command, *points):
        self.path += [command] + [round(value) for point in points for value in point]

    def _moveTo(self, point):
        self.add(0, point)

    def _lineTo(self, point):
        self.add(1, point)

    def _curveToOne(self, *points):
        self.add(2, *points)


def open_type(path):
    font = TTFont(path)
    texts = {}
    for point, name in sorted(font.getBestCmap().items()):
        if WANTED.match(chr(point)):
            texts.setdefault(name, chr(point))
    forms = {name: (text, "plain") for name, text in texts.items()}
    for name in font.getGlyphOrder():
        base, _, ending = name.partition(".")
        if base in texts and ending in ("st", "ssty", "ssty1", "sts", "oldstyle", "taboldstyle", "sc"):
            forms.setdefault(name, (texts[base], "small-capital" if ending == "sc" else "plain"))
    if "MATH" in font:
        sizes = font["MATH"].table.MathVariants
        for coverage, ways in (
            (sizes.VertGlyphCoverage, sizes.VertGlyphConstruction),
            (sizes.HorizGlyphCoverage, sizes.HorizGlyphConstruction),
        ):
            for base, way in zip(coverage.glyphs if coverage else [], ways):
                for record in way.MathGlyphVariantRecord if base in texts else []:
                    forms.setdefault(record.VariantGlyph, (texts[base], "larger"))
    return font.getGlyphSet(), font["head"].unitsPerEm, forms


def type_1(path):
    font = t1Lib.T1Font(str(path))
    glyphs = font.getGlyphSet()
    return glyphs, 1 / font["FontMatrix"][0], {name: (agl.toUnicode(name), "named") for name in glyphs.keys()}


files = {path.name: path for folder in sys.argv[1:] for path in Path(folder).rglob("*.[otp][tf][fb]")}
for file in sys.stdin.read().split():
    glyphs, em, forms = (type_1 if file.endswith(".pfb") else open_type)(files[file])
    drawn = []
    for name, (text, form) in forms.items():
        pen = PathPen(glyphs)
        glyphs[name].draw(pen)
        if pen.path:
            drawn.append({"name": name, "text": text, "form": form, "advance": glyphs[name].width, "path": pen.path})
    print(json.dumps({"file": file, "em": em, "glyphs": drawn}))
