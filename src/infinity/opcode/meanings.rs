//! How each meaning of a parameter is shown, and the names of its values.

use Shown::{Bits, Names, Phrases};

use super::DamageKind;
use super::table::ALL;
use crate::binary::{self, Games, Named};
use crate::infinity::creature::{Allegiance, Class, Gender, General, Kit, Race, State};
use crate::infinity::item::{ItemType, Proficiency};
use crate::infinity::title::{BG1, BG2, CLASSIC_ICEWIND, ENHANCED, IWD, IWD2, PST};

#[derive(Clone, Copy)]
pub(super) enum Shown {
    Number,
    Signed,
    Hex,
    /// Red, green and blue in the three high bytes.
    Color,
    /// Added to the effect's dice.
    Roll,
    SignedRoll,
    Opcode,
    String,
    /// A wording for each value: see `wording::phrases`.
    Phrases(&'static str),
    /// A word for each bit, written in the same way.
    Bits(&'static str),
    Names(&'static binary::Names),
}

/// A meaning that is not listed is a plain number.
pub(super) fn shown(meaning: &str, games: Games) -> Shown {
    let own = MEANINGS.iter().find(|(name, only, _)| *name == meaning && games.is_within(*only));
    own.map_or(Shown::Number, |(_, _, shown)| *shown)
}

const AMN: Games = BG2.or(ENHANCED);

/// The first row that fits the game counts.
#[rustfmt::skip]
const MEANINGS: &[(&str, Games, Shown)] = &[
    ("bonus", ALL, Shown::Signed),
    ("roll", ALL, Shown::Roll),
    ("rolled bonus", ALL, Shown::SignedRoll),
    ("colour", ALL, Shown::Color),
    ("animation", ALL, Shown::Hex),
    ("opcode", ALL, Shown::Opcode),
    ("string", ALL, Shown::String),
    ("switch", ALL, Phrases("turned off|*=")),
    ("created stack", IWD2, Phrases("*=")),
    ("created stack", ALL, Phrases("*={1 stack}")),
    ("stack", ALL, Phrases("||*=({1 count} of them, or charges)")),

    // Changes to a number.
    ("change", ALL, Phrases("{1 bonus}|set to {1 amount}|set to {1 amount}%")),
    ("score change", ENHANCED.or(CLASSIC_ICEWIND), Phrases("3=raised by a roll that depends on class|*={2 change}")),
    ("score change", ALL, Phrases("*={2 change}")),
    ("save change", ENHANCED, Phrases("3={1 bonus}, at once,|*={2 change}")),
    ("save change", ALL, Phrases("*={2 change}")),
    ("movement change", ENHANCED, Phrases("5=multiplied by {1 amount}%|*={2 change}")),
    ("movement change", BG1, Phrases("set to {1 amount}|*={2 change}")),
    ("movement change", ALL, Phrases("*={2 change}")),
    ("luck change", CLASSIC_ICEWIND, Phrases("{1 bonus}|as with a lucky streak|as fortune's favourite")),
    ("luck change", BG1, Phrases("*={1 bonus}")),
    ("luck change", ALL, Phrases("*={2 change}")),
    ("morale change", BG2, Phrases("*=restored")),
    ("morale change", ENHANCED, Phrases("*={special morale mode}")),
    ("morale change", ALL, Phrases("*={2 change}")),
    ("morale mode", ALL, Phrases("restored|*={2 change}")),
    ("reputation change", ALL, Phrases("3=of the party {1 bonus}|of the party set to {1 amount}|\
        of the party set to {1 amount}%|*={2 change}")),
    ("poison resistance change", ENHANCED, Phrases("*={1 bonus}")),
    ("poison resistance change", IWD2, Phrases("*={2 change}")),
    ("poison resistance change", ALL, Phrases("*=set to {1 amount}")),
    ("gold change", BG1.or(IWD).or(PST), Phrases("*=gold {2 change}")),
    ("skill change", ALL, Phrases("2=mastered|*={2 change}")),
    ("gold change", ALL, Phrases("takes {1 amount} gold|*=gold {2 change}")),
    ("maximum change", ALL, Phrases("{1 rolled bonus}|set to {1 roll}|set to {1 roll}%|{1 rolled bonus}, with no healing,|\
        set to {1 roll}, with no healing,|set to {1 roll}%, with no healing,|{1 rolled bonus}, not cumulative,")),
    ("attacks change", ENHANCED, Phrases("3=fixed at {1 attacks}|*={2 plain attacks change}")),
    ("attacks change", ALL, Phrases("*={2 plain attacks change}")),
    ("plain attacks change", ALL, Phrases("{1 more attacks}|set to {1 attacks}|set to {1 amount}%|{1 more attacks}")),
    ("attacks", ALL, Phrases("6=1/2|3/2|5/2|7/2|9/2|*={1 amount}")),
    ("more attacks", ALL, Phrases("-10=-9/2|-7/2|-5/2|-3/2|-1/2|6=+1/2|+3/2|+5/2|+7/2|+9/2|*={1 bonus}")),
    ("damage change", CLASSIC_ICEWIND, Phrases("damage {1 bonus}|*={2 dealt damage} {1 bonus}%")),
    ("damage change", ALL, Phrases("*=damage {2 change}")),
    ("casting speed change", AMN, Phrases("casting time shorter by {1 amount}|casting time set to {1 amount}|\
        casting time at most {1 amount}")),
    ("casting speed change", ALL, Phrases("*=casting time shorter by {1 amount}")),
    ("slots change", ALL, Phrases("doubled up to level {1 level}|512=doubled at level {1 level}|\
        *={1 bonus} at level {2 spell levels}")),
    ("spell levels", ALL, Bits("1|2|3|4|5|6|7|8|9")),
    ("variable change", ALL, Phrases("set to {1 amount}|{1 bonus}")),
    ("proficiency change", ALL, Phrases("{1 points}|{1 bonus}")),
    ("points", ALL, Phrases("8=set to 1 in the first class|16=set to 2 in the first class|\
        24=set to 3 in the first class|32=set to 4 in the first class|40=set to 5 in the first class|\
        *=set to {1 amount}")),
    ("gender change", ALL, Phrases("reversed|set to {1 gender}")),
    ("animation change", ALL, Phrases("animation set to {1 animation}|own animation restored|\
        base animation set to {1 animation}")),
    ("armour class", IWD2, Phrases("armour class {1 bonus}|armour bonus {1 bonus}|deflection bonus {1 bonus}|\
        shield bonus {1 bonus}|armour class {1 bonus} vs. crushing|armour class {1 bonus} vs. piercing|\
        armour class {1 bonus} vs. slashing|armour class {1 bonus} vs. missile")),
    ("armour class", ALL, Phrases("armour class {1 bonus}|16=base armour class set to {1 amount}|\
        *=armour class {1 bonus} vs. {2 attack types}")),
    ("attack types", ALL, Bits("crushing|missile|piercing|slashing")),

    // Damage and healing.
    ("damage mode", IWD2, Phrases("3={1 roll} {2.high damage type} damage, or half with a save|*={2.low harm}")),
    ("damage mode", ALL, Phrases("*={2.low harm}")),
    ("harm", ALL, Phrases("{1 roll} {2.high damage type} damage {special damage flags}|\
        {2.high damage type} damage down to {1 roll} hit point(s)|{2.high damage type} damage down to {1 roll}%|\
        {2.high damage type} damage of {1 roll}% of the hit points")),
    ("damage type", ALL, Names(DamageKind::NAMES)),
    ("damage flags", ENHANCED, Bits("(drained to the caster)|(drained to the target)|(fists only)|\
        (drained to the caster)|(drained to the target)|8=(half with a save)|(only with a save)")),
    ("damage flags", ALL, Bits("*=")),
    ("dealt damage", ALL, Phrases("all damage|fire damage|cold damage|electricity damage|acid damage|magic damage|\
        poison damage|slashing damage|piercing damage|crushing damage|missile damage")),
    ("healing", ALL, Phrases("hit points {1 rolled bonus}|hit points set to {1 roll}|hit points set to {1 roll}%|\
        heals by laying on hands|heals by wholeness of body|heals by Lathander's renewal")),
    ("healing flags", ALL, Bits("(raises the dead)|(ends timed effects)")),
    ("poison rate", CLASSIC_ICEWIND, Phrases("1={1 amount} damage a second|4={1 amount} damage a round|6=a snakebite|\
        8=an envenomed weapon|*={2 damage rate}")),
    ("poison rate", BG1.or(PST), Phrases("{1 amount} damage a second|{1 amount}% of the hit points|*={2 damage rate}")),
    ("poison rate", ALL, Phrases("*={2 damage rate}")),
    ("damage rate", ALL, Phrases("1 damage a second|1 damage a second|{1 amount} damage a second|\
        1 damage every {1 interval} second(s)|{3 amount} damage every {1 interval} second(s)")),
    ("bleeding rate", ALL, Phrases("{1 amount} damage a round|{1 amount} damage a second|\
        1 damage every {1 interval} second(s)")),
    ("disease type", ALL, Phrases("1={1 amount} damage a round|4=strength down {1 amount}|dexterity down {1 amount}|\
        constitution down {1 amount}|intelligence down {1 amount}|wisdom down {1 amount}|charisma down {1 amount}|\
        slowness|mould touch|spreading mould touch|contagion|a cloud of pestilence|dolorous decay|*={2 damage rate}")),
    ("regeneration rate", CLASSIC_ICEWIND, Phrases("4={1 amount} hit point(s) a round|*={2 healing rate}")),
    ("regeneration rate", PST, Phrases("all lost hit points|*={2 healing rate}")),
    ("regeneration rate", ALL, Phrases("*={2 healing rate}")),
    ("healing rate", ALL, Phrases("{1 amount} hit point(s) a second|{1 amount}% of the hit points a second|\
        {1 amount} hit point(s) a second|1 hit point every {1 interval} second(s)|\
        {3 amount} hit point(s) every {1 interval} second(s)")),
    ("repeat rate", ALL, Phrases("every second|every second|{1 count} time(s) a second|every {1 interval} second(s)|\
        {3 count} time(s) every {1 interval} second(s)")),
    ("death type", ALL, Phrases("by acid|by fire|by crushing|4=|8=in pieces|16=as stone|32=by frost|\
        64=as shattered stone|128=as shattered ice|256=by lightning|512=by disintegration|1024=by destruction")),
    ("drain direction", ALL, Phrases("to the caster|from the caster")),
    ("transfer", ALL, Phrases("gives {1 roll} of the caster's hit points|takes {1 roll} hit point(s) for the caster|\
        swaps hit points with the caster|gives {1 roll} of the caster's hit points, even past the maximum")),

    // Creatures.
    ("creatures", ALL, Phrases("anyone|*={2 IDS file}")),
    ("IDS file", ALL, Phrases("2=the allegiance {1 allegiance}|the type {1 general type}|the race {1 race}|\
        the class {1 class}|the specific group {1 group}|the gender {1 gender}|the alignment {1 alignment}|\
        the kit {1 kit}")),
    ("identifier", ALL, Phrases("allegiance set to {1 allegiance}|type set to {1 general type}|race set to {1 race}|\
        class set to {1 class}|specific group set to {1 group}|gender set to {1 gender}|\
        alignment set to {1 alignment}")),
    ("only type", ALL, Phrases("|*=, if {1 general type},")),
    ("usability", ALL, Phrases("not usable by|usable only by")),
    ("users", ALL, Phrases("10=the one named {1 string}|the one with the script name {resource}|*={1 creatures}")),
    ("allegiance", ALL, Names(Allegiance::NAMES)),
    ("general type", ALL, Names(General::NAMES)),
    ("race", ALL, Names(Race::NAMES)),
    ("class", ALL, Names(Class::NAMES)),
    ("gender", ALL, Names(Gender::NAMES)),
    ("alignment", ALL, Phrases("1=good|morally neutral|evil|16=lawful|32=ethically neutral|48=chaotic|\
        17=lawful good|lawful neutral|lawful evil|33=neutral good|true neutral|neutral evil|\
        49=chaotic good|chaotic neutral|chaotic evil")),
    ("kit", ALL, Names(Kit::NAMES)),
    ("creature state", ALL, Names(State::NAMES)),
    ("state action", ALL, Phrases("clears|sets")),
    ("moral side", ALL, Phrases("evil|neutrality|good")),
    ("protection row", ALL, Phrases("|*=(if row {2 row} of SPLPROT.2DA holds)")),
    ("creature group", ALL, Phrases("anyone|undead|all but undead|fire-dwellers|all but fire-dwellers|humanoids|\
        all but humanoids|animals|all but animals|elementals|all but elementals|fungi|all but fungi|the huge|\
        all but the huge|elves|all but elves|umber hulks|all but umber hulks|half-elves|all but half-elves|\
        humanoids and animals|all but humanoids and animals|the blind|all but the blind|cold-dwellers|\
        all but cold-dwellers|golems|all but golems|minotaurs|all but minotaurs|undead and fungi|\
        all but undead and fungi|the good|all but the good|the neutral|all but the neutral|the evil|all but the evil|\
        paladins|all but paladins|those of the caster's morals|those of other morals|the caster|all but the caster|\
        water-dwellers|all but water-dwellers|those that breathe|those that do not breathe|allies|all but allies|\
        enemies|all but enemies|fire- and cold-dwellers|all but fire- and cold-dwellers|the unnatural|\
        all but the unnatural|males|all but males|the lawful|all but the lawful|the chaotic|all but the chaotic")),
    ("affected group", ALL, Phrases("63=orcs|all but orcs|the deaf|all but the deaf|*={2 creature group}")),
    ("immune group", ALL, Phrases("63=those who evade|orcs|all but orcs|the deaf|all but the deaf|the summoned|\
        all but the summoned|*={2 creature group}")),
    ("only group", ALL, Phrases("|*=(only {2 immune group})")),
    ("charm type", IWD2, Phrases("*=charmed")),
    ("charm type", ALL, Phrases("charmed|charmed, then hostile|dire charmed|dire charmed, then hostile|controlled|\
        a hostile thrall|1000=silently charmed|silently charmed, then hostile|silently dire charmed|\
        silently dire charmed, then hostile|silently controlled|silently a hostile thrall")),
    ("summoned side", AMN.or(IWD), Phrases("as an ally|as an ally|on its own side|as an ally|on its own side|\
        as an enemy|*=")),
    ("summoned side", ALL, Phrases("*=")),
    ("shadow type", ALL, Phrases("shadow monster(s)|demishadow monster(s)|shade(s)")),
    ("double type", ALL, Phrases("|(mislead)|(projected image)|(simulacrum)")),
    ("polymorph type", ALL, Phrases("|*=in looks only")),
    ("script level", ALL, Phrases("override|area|specifics|4=class|race|general|default")),

    // States.
    ("image type", CLASSIC_ICEWIND, Phrases("mirror images, by the caster's level,|a reflected image")),
    ("image type", ALL, Phrases("*=mirror images, by the caster's level,")),
    ("berserk type", ENHANCED.or(CLASSIC_ICEWIND), Phrases("|even out of combat|in a blood rage")),
    ("berserk type", ALL, Phrases("*=")),
    ("haste type", AMN, Phrases("|(improved)|(movement only)")),
    ("haste type", ALL, Phrases("*=")),
    ("invisibility type", PST, Phrases("*=")),
    ("invisibility type", IWD, Phrases("|(improved)|(toggled)")),
    ("invisibility type", ALL, Phrases("|(improved)|(weak)")),
    ("waking", ENHANCED.or(CLASSIC_ICEWIND), Phrases("(damage wakes)|*=")),
    ("waking", ALL, Phrases("*=")),
    ("chant type", IWD2, Phrases("|(hostile)")),
    ("chant type", ALL, Phrases("*={1 bonus}")),
    ("teleport type", ENHANCED.or(CLASSIC_ICEWIND), Phrases("|the caster to the target|back again|\
        the caster and the target to each other's place")),
    ("teleport type", ALL, Phrases("*=")),
    ("push direction", ALL, Phrases("1=away from the point|away from the caster|towards the point|towards the caster")),
    ("forbidden action", ALL, Phrases("resting|saving|resting and saving")),
    ("aura type", ALL, Phrases("fire|frost")),
    ("shield colour", ALL, Phrases("a red|a blue")),
    ("globe type", ALL, Phrases("minor globe|globe")),
    ("embalming", ALL, Phrases("embalm|greater embalm")),
    ("stop mode", ALL, Phrases("stops|resumes")),
    ("weather", ALL, Phrases("normal|rain|snow|none")),

    // Spells.
    ("spell class", IWD2, Phrases("arcane spells|divine spells")),
    ("spell class", ALL, Phrases("wizard spells|priest spells|innate abilities")),
    ("lasting spells", ALL, Phrases("2=bard songs|*={2 spell class}")),
    ("failing spells", IWD2, Phrases("2=all spells|*={2 spell class}")),
    ("failing spells", ALL, Phrases("3=wizard spells, as dead magic,|priest spells, as dead magic,|\
        innate abilities, as dead magic,|*={2 spell class}")),
    ("disabled spells", IWD2, Phrases("all spells|all but innate abilities|arcane spells|divine spells|innate abilities")),
    ("disabled spells", ALL, Phrases("3=all that is magical|*={2 spell class}")),
    ("casting mode", ENHANCED, Phrases("{1 casting level}|instantly|instantly {1 casting level}")),
    ("casting mode", ALL, Phrases("{1 casting level}|*=instantly")),
    ("casting level", ALL, Phrases("|*=at level {1 level}")),
    ("dispel type", ALL, Phrases("always|at the caster's level|at level {1 level}")),
    ("spell choice", ALL, Phrases("the spells in {resource}|*=its known spells")),
    ("surge type", ALL, Phrases("1=with the next spell|with every spell")),
    ("school", ALL, Phrases("none|abjuration|conjuration|divination|enchantment|illusion|evocation|necromancy|\
        alteration|generalist")),
    ("glowing school", ALL, Phrases("*={2 school}")),
    ("secondary type", ALL, Phrases("none|spell protection|specific protection|illusionary protection|magic attack|\
        divination attack|conjuration|combat protection|contingency|battleground|offensive damage|disabling|\
        combination|non-combat|*={2 row}")),
    ("contingency target", ALL, Phrases("itself|its last attacker|the nearest enemy|the nearest creature")),
    ("condition", ALL, Phrases("when hit|on seeing an enemy|below 50% hit points|below 25% hit points|\
        below 10% hit points|when helpless|when poisoned|when attacked|with someone within 4 feet|\
        with someone within 10 feet|every round|when damaged|on making a kill|at time of day {special time}|\
        with someone within {special range} feet|in the state {special creature state}|on dying|when someone dies|\
        when turned|below {special amount} hit point(s)|below {special amount}% hit points|\
        in spell state {special state}")),

    // Items.
    ("proficiency", ALL, Names(Proficiency::NAMES)),
    ("item type", ALL, Names(ItemType::NAMES)),
    ("forbidden type", ENHANCED, Phrases("wearing items of type {1 item type}|using items of type {1 item type}")),
    ("forbidden type", ALL, Phrases("*=items of type {2 item type}")),
    ("which weapon", ALL, Phrases("|*=with this weapon")),
    ("weapon type", ALL, Phrases("weapons of enchantment {1 enchantment} or less|magical weapons|non-magical weapons|\
        silver weapons|all but silver weapons|all but silver and magical weapons|two-handed weapons|\
        one-handed weapons|cursed weapons|all but cursed weapons|cold iron weapons|all but cold iron weapons")),

    // What the player sees.
    ("button", IWD2, Phrases("stealth|thieving|casting|12=bard song|*=quick slot {2 slot}")),
    ("button", ALL, Phrases("stealth|thieving|casting|quick spell 1|quick spell 2|quick spell 3|turn undead|talking|\
        using items|quick item 1|bard song|quick item 2|quick item 3|special abilities|find traps|the inventory")),
    ("portrait size", ALL, Phrases("small|large")),
    ("visual place", ALL, Phrases("where the target stands|on the target|at the point")),
    ("wound", ALL, Phrases("blood|blood|blood|blood|fire|fire|fire|sparks|sparks|sparks|*=wound {2 wound number}")),
    ("sparkle colour", ALL, Phrases("|in black|in blue|in all colours|in gold|in green|in purple|in red|in white|\
        like ice|like stone|in magenta|in orange")),
    ("animation data", ALL, Phrases("1=body heat|blood colour|4=personal space")),
    ("special hit", ALL, Phrases("an adder's kiss|ball lightning|a fizzle")),
    ("overlay spell", ALL, Phrases("cloak of warding|shield|black-barbed shield|pain mirror|guardian mantle|\
        6=Enoll Eva's duplication|armour|antimagic shell|11=flame walk|protection from evil|conflagration|\
        infernal shield|submerge the will|balance in all things")),
    ("body part", PST, Phrases("*=the body")),
    ("body part", ALL, Phrases("the belt|the minor cloth|the major cloth|the skin|the leather|the armour|the hair|\
        16=the weapon's head|the weapon's shaft|20=the weapon's grip|the weapon's blade|\
        32=the shield's hub|the shield's inside|the shield's panel|36=the shield's grip|the shield's rim|\
        48=the helmet's wings|the helmet's detail|the helmet's plume|52=the helmet's face|the helmet's outside|\
        255=the whole body")),
    ("icon", IWD2, Phrases("43=nauseated|stunned|ghost armour|stoneskin|84=armour of faith|bleeding|holy power|\
        death ward|unconscious|iron skins|enfeebled|sanctuary|entangled|protected from the elements|grease|webbed|\
        minor globe of invulnerability|globe of invulnerability|shroud of flame|antimagic shell|resilient sphere|\
        intelligence drained|cloak of fear|entropy shield|insect plague|storm shell|shield of Lathander|\
        greater shield of Lathander|seven eyes|blur|invisible|rage|called shot|defensive spin|maximized attacks|\
        offensive spin|envenomed weapon|118=doom|aegis|executioner's eyes|red fire shield|blue fire shield|\
        energy drain|faerie fire|tortoise shell|spell shield|negative energy protection|aura of vitality|\
        death armour|blink|vipergout|mind fog|134=stunning fist|quivering palm|*={2 Icewind icon}")),
    ("icon", IWD, Phrases("37=unused|level up|hasted|resist fear|slowed|bard song|nauseated|fatigued|held|\
        84=armour of faith|*={2 Icewind icon}")),
    ("icon", BG1.or(PST), Phrases("*={2 Baldur icon}")),
    ("icon", ALL, Phrases("59=energy drain|holy power|cloak of fear|iron skins|magic resistance|righteous magic|\
        spell turning|repulsing undead|spell deflection|red fire shield|blue fire shield|\
        protected from normal weapons|protected from magical weapons|Tenser's transformation|74=mislead|contingency|\
        protected from the elements|projected image|maze|imprisoned|stoneskin|kai|called shot|spell failure|\
        offensive spin|defensive spin|intelligence drained|regenerating|in a dialog|in a store|\
        negative plane protection|ability score drained|spell sequencer|protected from energy|magnetized|\
        poisoned weapon|setting a trap|glass dust|blade barrier|death ward|doom|decaying|acid|vocalize|mantle|\
        miscast magic|magic resistance lowered|spell immunity|true seeing|detecting traps|improved haste|\
        spell trigger|deaf|enfeebled|infravision|friends|shield of the archons|spell trap|absolute immunity|\
        improved mantle|farsight|globe of invulnerability|minor globe of invulnerability|124=polymorphed|\
        resilient sphere|nauseated|ghost armour|glitterdust|webbed|unconscious|mental combat|physical mirror|\
        repulse undead|chaotic commands|holy might|strength of one|bleeding|rage|boon of Lathander|storm shield|\
        enraged|stunning blow|quivering palm|entangled|grease|smite|hardiness|power attack|whirlwind attack|\
        greater whirlwind attack|magic flute|critical strike|greater deathblow|deathblow|avoid death|assassination|\
        evasion|greater evasion|improved alacrity|aura of flaming death|globe of blades|improved chaos shield|\
        chaos shield|fire elemental form|earth elemental form|*={2 Baldur icon}")),
    ("Baldur icon", ALL, Phrases("43=dominated|hopeless|greater malison|spirit armour|chaos|feebleminded|\
        defensive harmony|champion's strength|dying|mind shield|energy drain|polymorph self|stunned|regeneration|\
        perception|master thievery|*={2 first icon}")),
    ("Icewind icon", ALL, Phrases("47=hopeless|courage|friends|hope|malison|spirit armour|dominated|feebleminded|\
        Tenser's transformation|mind blank|aid|finding traps|holy might|miscast magic|strength of one|prayer|\
        defensive harmony|recitation|champion's strength|chaotic commands|righteous wrath|phased|pain|\
        sanctity of mind|petrified|iron body|animal rage|exaltation|cat's grace|blood rage|ballad of three heroes|\
        tale of Curran Strongheart|Tymora's melody|song of Kaudies|siren's yearning|war chant of Sith|deaf|\
        *={2 first icon}")),
    ("first icon", ALL, Phrases("charmed|dire charmed|rigid thinking|confused|berserk|intoxicated|poisoned|diseased|\
        blind|protected from evil|protected from petrification|protected from missiles|magic armour|held|asleep|\
        shielded|protected from fire|blessed|chant|free action|barkskin|strength|heroism|invulnerable|\
        protected from acid|protected from cold|resist fire and cold|protected from electricity|protected from magic|\
        protected from undead|protected from poison|non-detectable|good luck|bad luck|silenced|cursed|panic|\
        resist fear|hasted|fatigued|bard song|slowed|regenerate|*=number {2 icon number}")),
];
