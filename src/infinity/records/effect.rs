//! Effects, in their short (48-byte) and long (264-byte) form.

use crate::binary::{Derived, Narrow, Packed, Sink, Source, Unknown, coded, flags, record};
use crate::infinity::title::IWD2;
use crate::infinity::{Bool, ResRef, Ticks};
use crate::infinity::{kinds, opcode};
use crate::{Name, Result};

record! {
    /// One effect of an item, a trap or a creature.
    ///
    /// Items store the short form, traps the long one, and a creature the one that its
    /// [`effect_format`](crate::Creature::effect_format) names.
    pub struct Effect(format: EffectFormat)[if format.is_short() { 48 } else { 264 }] {
        #[only(!format.is_short())]
        _0x00: Unknown<8>,
        /// What the effect does. The numbers differ between games: see [`opcode`].
        #[with(Narrow<u32, u16>, format.is_short())]
        #[spelled(opcode::spelled)]
        pub opcode: u32,
        /// Whom it affects.
        #[with(Narrow<u32, u8>, format.is_short())]
        pub target: EffectTarget = EffectTarget::PRESET_TARGET,
        /// The spell level that protections see.
        #[with(Narrow<u32, u8>, format.is_short())]
        pub power: u32,
        /// The opcode's first argument, often an amount.
        #[spelled(opcode::spelled_color)]
        pub parameter_1: i32,
        /// The opcode's second argument, often a mode.
        pub parameter_2: i32,
        /// When it starts and ends.
        #[with(Narrow<u16, u8>, format.is_short())]
        pub timing: Timing => |effect| if effect.duration > 0 { Timing::LIMITED } else { effect.timing },
        /// Whether it can be dispelled or resisted.
        #[with(ResistanceField, format.is_short())]
        pub resistance: Resistance,
        #[only(!format.is_short())]
        _0x1e: Unknown<2>,
        /// The duration or delay in seconds; in ticks for some timings.
        pub duration: u32,
        /// The highest roll, 0 to 99, at which it applies.
        #[with(Narrow<u16, u8>, format.is_short())]
        pub probability_max: u16 = 100,
        /// The lowest roll at which it applies.
        #[with(Narrow<u16, u8>, format.is_short())]
        pub probability_min: u16,
        /// A resource that the opcode uses.
        #[names_by(|effect, games| opcode::resource_kinds(effect.opcode, games))]
        #[used(|effect| opcode::loads_resource(effect.opcode))]
        pub resource: ResRef,
        /// The number of dice, or for many opcodes the highest level affected.
        pub dice_thrown: i32,
        /// The sides of each die, or for many opcodes the lowest level affected.
        pub dice_sides: i32,
        /// The saving throws that avoid it.
        pub saving_throw: SavingThrow,
        /// Added to the saving throw; in Icewind Dale II, to its difficulty.
        pub saving_throw_bonus: i32,
        /// A further argument of some opcodes; with TobEx, the stacking ID.
        pub special: i32,
        /// What only the long form stores.
        #[only(!format.is_short())]
        pub extension: Option<Box<EffectExtension>>,
    }
}

impl Effect {
    /// An effect that always applies.
    pub fn new(opcode: u32, target: EffectTarget, timing: Timing) -> Self {
        Self { opcode, target, timing, ..Self::default() }
    }
}

record! {
    /// The fields that only a long [`Effect`] has.
    pub struct EffectExtension {
        /// The school of magic (`MSCHOOL.2DA`).
        pub school: u32,
        _0x04: Unknown<4>,
        /// The lowest level affected.
        pub min_level: i32,
        /// The highest level affected.
        pub max_level: i32,
        _resistance: Derived<4>,
        /// The opcode's third argument.
        pub parameter_3: i32,
        /// The opcode's fourth argument.
        pub parameter_4: i32,
        /// The opcode's fifth argument.
        pub parameter_5: i32,
        /// When it was applied.
        pub time_applied: Ticks,
        /// A second resource.
        pub resource_2: ResRef,
        /// A third resource.
        pub resource_3: ResRef,
        /// Where the caster stood: x and y.
        pub caster_position: [i32; 2],
        /// Where it was aimed: x and y.
        pub target_position: [i32; 2],
        /// The kind of file that it came from.
        pub source_kind: EffectSource,
        /// The spell or item that it came from, in capitals.
        #[names_by(|extension, _| if extension.source_kind == EffectSource::ITEM { kinds::ITEM } else { kinds::SPELL })]
        #[used(|_| false)]
        pub source: ResRef,
        /// The flags of that spell. For an item, the bits are the item's flags.
        pub source_flags: SourceFlags,
        /// The projectile that carried it.
        pub projectile: u32,
        /// The inventory slot of the item that it came from, or -1.
        pub source_slot: i32,
        /// A variable that the opcode uses.
        pub variable: Name,
        /// The caster's level.
        pub caster_level: u32,
        /// Whether the engine is applying it for the first time.
        pub first_apply: Bool<u32>,
        /// The secondary type (`MSECTYPE.2DA`).
        pub secondary_type: u32,
        _0x88: Unknown<60>,
    }
}

/// One byte in sequence in the short form; four bytes inside the extension in the long one.
struct ResistanceField;

impl ResistanceField {
    const LONG_OFFSET: usize = 0x54;

    #[inline(always)]
    fn read(source: &mut Source<'_>, is_short: bool) -> Resistance {
        if is_short {
            Narrow::<u32, u8>::read(source, true)
        } else {
            source.at(Self::LONG_OFFSET, |it| Packed::read(it, ()))
        }
    }

    #[inline(always)]
    fn write(value: &Resistance, sink: &mut Sink<'_>, is_short: bool) -> Result<()> {
        if is_short {
            Narrow::<u32, u8>::write(value, sink, true)
        } else {
            sink.at(Self::LONG_OFFSET, |it| value.write(it, ()))
        }
    }
}

/// The long form in a file of its own. Its first eight bytes repeat the signature there, which is noted as the
/// zeros that they usually are elsewhere, and the other way round.
pub(in crate::infinity) struct Loose;

impl Loose {
    fn swapped(mut effect: Effect) -> Effect {
        const SIGNATURE: [u8; 8] = *b"EFF V2.0";
        effect._0x00.0 = match effect._0x00.0 {
            SIGNATURE => [0; 8],
            [0, 0, 0, 0, 0, 0, 0, 0] => SIGNATURE,
            other => other,
        };
        effect
    }

    pub(in crate::infinity) fn read(source: &mut Source<'_>, (): ()) -> Effect {
        Self::swapped(Effect::read(&mut source.rest(), EffectFormat::LONG))
    }

    pub(in crate::infinity) fn write(effect: &Effect, sink: &mut Sink<'_>, (): ()) -> Result<()> {
        Self::swapped(effect.clone()).write(&mut sink.rest(), EffectFormat::LONG)
    }
}

impl EffectFormat {
    #[inline]
    pub(crate) fn is_short(self) -> bool {
        self == Self::SHORT
    }
}

coded! {
    /// The form in which effects are stored. Any value but 0 means the long one.
    pub struct EffectFormat(u8) {
        /// 48 bytes, also known as EFF V1.
        SHORT = 0,
        /// 264 bytes, also known as EFF V2.
        LONG = 1,
    }

    /// Whom an [`Effect`] affects.
    pub struct EffectTarget(u32) {
        NONE = 0,
        SELF = 1,
        /// Whoever the ability was aimed at.
        PRESET_TARGET = 2,
        PARTY = 3,
        EVERYONE = 4,
        EVERYONE_EXCEPT_PARTY = 5,
        CASTER_GROUP = 6,
        TARGET_GROUP = 7,
        EVERYONE_EXCEPT_SELF = 8,
        ORIGINAL_CASTER = 9,
    }

    /// When an [`Effect`] starts and ends.
    pub struct Timing(u16) {
        LIMITED = 0,
        /// Until death.
        PERMANENT = 1,
        WHILE_EQUIPPED = 2,
        DELAYED_LIMITED = 3,
        DELAYED_PERMANENT = 4,
        DELAYED_WHILE_EQUIPPED = 5,
        LIMITED_AFTER_DURATION = 6,
        PERMANENT_AFTER_DURATION = 7,
        EQUIPPED_AFTER_DURATION = 8,
        PERMANENT_AFTER_DEATH = 9,
        LIMITED_IN_TICKS = 10,
        /// The duration is the tick at which it ends.
        ABSOLUTE = 4096,
    }

    /// The kind of file that an [`Effect`] came from.
    pub struct EffectSource(u32) {
        NONE = 0,
        SPELL = 1,
        ITEM = 2,
    }
}

flags! {
    /// How an [`Effect`] meets dispelling and magic resistance. With no bit set it ignores both.
    pub struct Resistance(u32) {
        /// It can be dispelled, and magic resistance can stop it.
        DISPELLABLE = 0,
        BYPASSES_RESISTANCE = 1,
        BYPASSES_DEFLECTION = 2,
        SELF_TARGETED = 3,
        APPLIED_BY_ITEM = 31,
    }

    /// The saving throws against an [`Effect`]. The target rolls the best of them.
    pub struct SavingThrow(u32) reads(IWD2: IcewindDale2SavingThrow) {
        SPELLS = 0,
        BREATH = 1,
        DEATH = 2,
        WANDS = 3,
        POLYMORPH = 4,
        /// The Enhanced Editions have a second bit for each of the five.
        SECOND_SPELLS = 5,
        SECOND_BREATH = 6,
        SECOND_DEATH = 7,
        SECOND_WANDS = 8,
        SECOND_POLYMORPH = 9,
        IGNORE_PRIMARY_TARGET = 10,
        IGNORE_SECONDARY_TARGET = 11,
        BYPASS_MIRROR_IMAGE = 24,
        /// With TobEx: limit stacking.
        IGNORE_DIFFICULTY = 25,
    }

    /// [`SavingThrow`] as Icewind Dale II reads it.
    pub struct IcewindDale2SavingThrow(u32) {
        FORTITUDE = 2,
        REFLEX = 3,
        WILL = 4,
    }

    /// The flags of the spell that an [`Effect`] came from.
    pub struct SourceFlags(u32) {
        HOSTILE = 10,
        NO_LINE_OF_SIGHT = 11,
        ALLOW_SPOTTING = 12,
        OUTDOORS_ONLY = 13,
        NON_MAGICAL = 14,
        IGNORE_WILD_SURGE = 15,
        NON_COMBAT = 16,
    }
}
