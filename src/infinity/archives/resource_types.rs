//! The numbers by which KEY and BIF files know each extension.

use crate::archive::ResourceTypes;

pub(super) const TILESET: u16 = 0x3eb;

#[rustfmt::skip]
pub(super) const TYPES: ResourceTypes = ResourceTypes(&[
    (0x1, "BMP"), (0x2, "MVE"), (0x4, "WAV"), (0x5, "WFX"), (0x6, "PLT"), (0x3e8, "BAM"), (0x3e9, "WED"),
    (0x3ea, "CHU"), (0x3eb, "TIS"), (0x3ec, "MOS"), (0x3ed, "ITM"), (0x3ee, "SPL"), (0x3ef, "BCS"), (0x3f0, "IDS"),
    (0x3f1, "CRE"), (0x3f2, "ARE"), (0x3f3, "DLG"), (0x3f4, "2DA"), (0x3f5, "GAM"), (0x3f6, "STO"), (0x3f7, "WMP"),
    (0x3f8, "EFF"), (0x3f9, "BS"), (0x3fa, "CHR"), (0x3fb, "VVC"), (0x3fc, "VEF"), (0x3fd, "PRO"), (0x3fe, "BIO"),
    (0x3ff, "WBM"), (0x400, "FNT"), (0x402, "GUI"), (0x403, "SQL"), (0x404, "PVRZ"), (0x405, "GLSL"),
    (0x406, "TOT"), (0x407, "TOH"), (0x408, "MENU"), (0x409, "LUA"), (0x40a, "TTF"), (0x40b, "PNG"), (0x44c, "BAH"),
    (0x802, "INI"), (0x803, "SRC"), (0x804, "MAZE"),
]);
