//! The two engines, and the numbers by which their archives know each extension.

use crate::archive::ResourceTypes;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Engine {
    Infinity,
    Aurora,
}

impl Engine {
    pub(crate) const fn types(self) -> &'static ResourceTypes {
        match self {
            Self::Infinity => &INFINITY,
            Self::Aurora => &AURORA,
        }
    }

    /// How many bytes a resref has in a KEY or a TLK.
    pub(crate) fn resref_size(self) -> usize {
        if self == Self::Aurora { 16 } else { 8 }
    }
}

#[rustfmt::skip]
const INFINITY: ResourceTypes = ResourceTypes(&[
    (0x1, "BMP"), (0x2, "MVE"), (0x4, "WAV"), (0x5, "WFX"), (0x6, "PLT"), (0x3e8, "BAM"), (0x3e9, "WED"),
    (0x3ea, "CHU"), (0x3eb, "TIS"), (0x3ec, "MOS"), (0x3ed, "ITM"), (0x3ee, "SPL"), (0x3ef, "BCS"), (0x3f0, "IDS"),
    (0x3f1, "CRE"), (0x3f2, "ARE"), (0x3f3, "DLG"), (0x3f4, "2DA"), (0x3f5, "GAM"), (0x3f6, "STO"), (0x3f7, "WMP"),
    (0x3f8, "EFF"), (0x3f9, "BS"), (0x3fa, "CHR"), (0x3fb, "VVC"), (0x3fc, "VEF"), (0x3fd, "PRO"), (0x3fe, "BIO"),
    (0x3ff, "WBM"), (0x400, "FNT"), (0x402, "GUI"), (0x403, "SQL"), (0x404, "PVRZ"), (0x405, "GLSL"),
    (0x406, "TOT"), (0x407, "TOH"), (0x408, "MENU"), (0x409, "LUA"), (0x40a, "TTF"), (0x40b, "PNG"), (0x44c, "BAH"),
    (0x802, "INI"), (0x803, "SRC"), (0x804, "MAZE"),
]);

#[rustfmt::skip]
const AURORA: ResourceTypes = ResourceTypes(&[
    (0, "res"), (1, "bmp"), (2, "mve"), (3, "tga"), (4, "wav"), (5, "wfx"), (6, "plt"), (7, "ini"), (8, "bmu"),
    (9, "mpg"), (10, "txt"), (2000, "plh"), (2001, "tex"), (2002, "mdl"), (2003, "thg"), (2005, "fnt"),
    (2007, "lua"), (2008, "slt"), (2009, "nss"), (2010, "ncs"), (2011, "mod"), (2012, "are"), (2013, "set"),
    (2014, "ifo"), (2015, "bic"), (2016, "wok"), (2017, "2da"), (2018, "tlk"), (2022, "txi"), (2023, "git"),
    (2024, "bti"), (2025, "uti"), (2026, "btc"), (2027, "utc"), (2029, "dlg"), (2030, "itp"), (2031, "btt"),
    (2032, "utt"), (2033, "dds"), (2034, "bts"), (2035, "uts"), (2036, "ltr"), (2037, "gff"), (2038, "fac"),
    (2039, "bte"), (2040, "ute"), (2041, "btd"), (2042, "utd"), (2043, "btp"), (2044, "utp"), (2045, "dft"),
    (2046, "gic"), (2047, "gui"), (2048, "css"), (2049, "ccs"), (2050, "btm"), (2051, "utm"), (2052, "dwk"),
    (2053, "pwk"), (2054, "btg"), (2055, "utg"), (2056, "jrl"), (2057, "sav"), (2058, "utw"), (2059, "4pc"),
    (2060, "ssf"), (2061, "hak"), (2062, "nwm"), (2063, "bik"), (2064, "ndb"), (2065, "ptm"), (2066, "ptt"),
    (2067, "bak"), (2068, "dat"), (2069, "shd"), (2070, "xbc"), (2071, "wbm"), (2072, "mtr"), (2073, "ktx"),
    (2074, "ttf"), (2075, "sql"), (2076, "tml"), (2077, "sq3"), (2078, "lod"), (2079, "gif"), (2080, "png"),
    (2081, "jpg"), (2082, "caf"), (2083, "jui"), (3000, "lyt"), (3001, "vis"), (3002, "rim"), (3003, "pth"),
    (3004, "lip"), (3007, "tpc"), (3008, "mdx"), (9996, "ids"), (9997, "erf"), (9998, "bif"), (9999, "key"),
]);
