//! Where an ERF keeps its offsets and counts.

use crate::binary::Number::U32;
use crate::binary::sections;

sections! {
    DESCRIPTIONS = ("descriptions", U32(0x14), U32(0x0c)),
    KEYS = ("keys", U32(0x18), U32(0x10)),
    ENTRIES = ("members", U32(0x1c), U32(0x10)),
    DATA = ("data", U32(0x00), U32(0x04)),
}
