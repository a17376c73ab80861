"""Makes static/fonts and their style sheet: four faces, with every character that the page itself writes.

apt-get install fonts-inter fonts-jetbrains-mono fonts-dejavu-core
pip install fonttools brotli
python3 scripts/fonts.py [FOLDER_OF_SOURCE_FONTS]
"""

import sys
from dataclasses import dataclass
from pathlib import Path

from fontTools.fontBuilder import FontBuilder
from fontTools.pens.cu2quPen import Cu2QuPen
from fontTools.pens.recordingPen import DecomposingRecordingPen
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont
from fontTools.ttLib.tables._g_l_y_f import Glyph

EM = 1000
MONO_ADVANCE = 600
# A fixed date, in seconds since 1904, so that the same sources give the same bytes.
MADE_ON = 3_850_070_400
ASCII = "".join(map(chr, range(0x20, 0x7F)))
LATIN_1 = "".join(map(chr, [*range(0xA0, 0xAD), *range(0xAE, 0x100)]))
SIGNS = "‘’“”–—‹›⁄€…•′⟨⟩ℓ⌈⌉⌊⌋←→↑↓↔≤≥≠≈−∎∑Σσεη∅∞✓✗▾▸␣⇥↵⏎␍◌⍽\ufffd\u202f⁰⁴⁵⁶⁷⁸⁹⁻₀₁₂₃₄₅₆₇₈₉"
# Each face comes in two files, and a browser fetches one only when it must draw a character from it.
# The first has what the opening lesson needs in either language.
CORE = set(ASCII + "áàâãçéêíóôõúÉº≠\u00a0·×…−ℓ←→⌈⌉⟨⟩▸▾₂")
PARTS = {"core": CORE, "more": set(LATIN_1 + SIGNS) - CORE}
STATIC = Path(__file__).parent.parent / "static"


@dataclass(frozen=True)
class Face:
    family: str
    weight: int
    # Each character comes from the first of these fonts that has it.
    sources: list[str]
    advance: int | None = None


SANS = ["Inter-Regular.otf", "DejaVuSans.ttf"]
SANS_BOLD = ["Inter-Bold.otf", "DejaVuSans-Bold.ttf"]
MONO = ["JetBrainsMono-Regular.ttf", "DejaVuSansMono.ttf"]
MONO_BOLD = ["JetBrainsMono-Bold.ttf", "DejaVuSansMono-Bold.ttf"]
FACES = {
    "sans-400": Face("Bitlens Sans", 400, SANS + MONO),
    "sans-700": Face("Bitlens Sans", 700, SANS_BOLD + MONO_BOLD),
    "mono-400": Face("Bitlens Mono", 400, MONO + SANS, MONO_ADVANCE),
    "mono-700": Face("Bitlens Mono", 700, MONO_BOLD + SANS_BOLD, MONO_ADVANCE),
}


def copy_glyph(source: TTFont, character: str, advance: int | None) -> tuple[Glyph, int]:
    """The character's outline and advance on our em; a fixed advance centres it, or shrinks it to fit."""
    glyphs = source.getGlyphSet()
    original = glyphs[source.getBestCmap()[ord(character)]]
    scale = EM / source["head"].unitsPerEm
    if advance is None:
        advance = round(original.width * scale)
    elif original.width * scale > advance:
        scale = advance / original.width
    outline = DecomposingRecordingPen(glyphs)
    original.draw(outline)
    pen = TTGlyphPen(None)
    quadratic = Cu2QuPen(pen, max_err=1, reverse_direction="CFF " in source)
    outline.replay(TransformPen(quadratic, (scale, 0, 0, scale, (advance - original.width * scale) / 2, 0)))
    return pen.glyph(dropImpliedOnCurves=True), advance


def make_font(face: Face, sources: list[TTFont], characters: set[str], output: Path) -> None:
    """Only outlines and advances are copied, so no ligature or kerning can move a character."""
    names = {ord(character): f"u{ord(character):04X}" for character in sorted(characters)}
    copies = {".notdef": (TTGlyphPen(None).glyph(), MONO_ADVANCE)}
    for code, name in names.items():
        source = next((font for font in sources if code in font.getBestCmap()), None)
        if source is None:
            sys.exit(f"U+{code:04X} is in none of {face.sources}")
        copies[name] = copy_glyph(source, chr(code), face.advance)

    font = FontBuilder(EM, isTTF=True)
    font.updateHead(created=MADE_ON, modified=MADE_ON)
    font.setupGlyphOrder(list(copies))
    font.setupCharacterMap(names)
    font.setupGlyf({name: glyph for name, (glyph, _) in copies.items()})
    font.setupHorizontalMetrics({name: (advance, glyph.xMin) for name, (glyph, advance) in copies.items()})
    font.setupHorizontalHeader(ascent=970, descent=-240)
    font.setupNameTable(
        {
            "familyName": face.family,
            "styleName": "Bold" if face.weight == 700 else "Regular",
            "copyright": "The Inter Project Authors; The JetBrains Mono Project Authors; Bitstream, Inc.",
            "licenseDescription": "SIL Open Font License 1.1; Bitstream Vera licence",
        },
        mac=False,
    )
    font.setupOS2(
        usWeightClass=face.weight,
        fsType=0,
        sTypoAscender=970,
        sTypoDescender=-240,
        usWinAscent=970,
        usWinDescent=240,
    )
    font.setupPost(keepGlyphNames=False)
    font.font.flavor = "woff2"
    font.save(output)


def font_rule(face: Face, characters: set[str], file: str) -> str:
    codes = set(map(ord, characters))
    starts = sorted(code for code in codes if code - 1 not in codes)
    ends = sorted(code for code in codes if code + 1 not in codes)
    ranges = [f"U+{start:X}" + (f"-{end:X}" if end > start else "") for start, end in zip(starts, ends)]
    if characters == CORE:
        # A letter and a combining accent are then drawn as the accented letter.
        ranges.append("U+300-327")
    return f"""
@font-face {{
  font-family: "{face.family}";
  font-weight: {face.weight};
  font-display: swap;
  src: url("../fonts/{file}") format("woff2");
  unicode-range: {", ".join(ranges)};
}}
"""


def main() -> None:
    folder = Path(sys.argv[1] if len(sys.argv) > 1 else "/usr/share/fonts")
    found = {path.name: path for path in folder.rglob("*.?tf")}
    sheet = "/* Made by scripts/fonts.py. */\n"
    for name, face in FACES.items():
        if missing := [source for source in face.sources if source not in found]:
            sys.exit(f"not found under {folder}: {', '.join(missing)}")
        sources = [TTFont(found[source]) for source in face.sources]
        for part, characters in PARTS.items():
            file = f"{name}-{part}.woff2"
            make_font(face, sources, characters, STATIC / "fonts" / file)
            sheet += font_rule(face, characters, file)
    (STATIC / "styles" / "fonts.css").write_text(sheet)


if __name__ == "__main__":
    main()
