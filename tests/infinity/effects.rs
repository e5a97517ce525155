//! The catalogue of opcodes, and what is built on it.

use candlekeep::infinity::creature::{Feat, SpellKind, Variant};
use candlekeep::infinity::item::Proficiency;
use candlekeep::infinity::opcode::{self, Change, DamageKind, Opcode, Stat};
use candlekeep::infinity::spell::SpellType;
use candlekeep::infinity::{Effect, EffectFormat, EffectTarget, IcewindDale2SavingThrow, SavingThrow, Timing, Title};
use candlekeep::{Creature, EffectFile, ErrorKind, Format, Game, Resource, Spell};

use crate::support::{corpus, refused, reread, text};

const EE: Title = Title::BaldursGate2Ee;

fn raw(opcode: u32, parameter_1: i32, parameter_2: i32) -> Effect {
    let mut effect = Effect::new(opcode, EffectTarget::SELF, Timing::WHILE_EQUIPPED);
    (effect.parameter_1, effect.parameter_2) = (parameter_1, parameter_2);
    effect
}

#[test]
fn a_number_means_what_its_game_says() {
    let name = |number, title| Opcode::get(number, title).map(|it| it.name);
    assert_eq!(name(233, Title::BaldursGate2), Some("PROFICIENCY"));
    assert_eq!(name(233, Title::IcewindDale), Some("SPELL_HIT"));
    assert_eq!(name(233, Title::BaldursGate), None);
    assert_eq!(name(33, Title::IcewindDale2), Some("FORTITUDE_SAVE"));
    assert_eq!(name(206, Title::Torment), Some("EMBALM"));
    assert_eq!([EE, Title::TormentEe].map(|title| name(380, title)), [None, Some("EMBALM")]);
    assert_eq!(name(u32::MAX, EE), None);
    assert_eq!(Opcode::get(opcode::CAST_SPELL, EE).unwrap().resource_kinds, ["SPL"]);
}

#[test]
fn each_name_finds_its_own_opcode() {
    for &title in Title::ALL {
        assert!(Opcode::all(title).count() > 180);
        for opcode in Opcode::all(title) {
            assert_eq!(Opcode::named(&opcode.name.to_lowercase(), title), Some(opcode), "{title}");
        }
    }
}

#[test]
fn parameters_have_meanings_and_named_values() {
    let parameters = Opcode::get(opcode::DAMAGE, Title::BaldursGate2).unwrap().parameters(Title::BaldursGate2);
    let places: Vec<_> = parameters.iter().map(|it| (it.field, it.bits.start, it.meaning)).collect();
    assert_eq!(
        places[..3],
        [("parameter_1", 0, "roll"), ("parameter_2", 0, "damage mode"), ("parameter_2", 16, "damage type")]
    );
    assert!(parameters[2].values.contains(&(8, "fire".into())));
    let change = Opcode::get(opcode::STRENGTH, EE).unwrap().parameters(EE).remove(1);
    assert_eq!((change.values.len(), &change.values[1]), (4, &(1, "set to N".into())));
}

#[test]
fn every_opcode_makes_a_sentence_of_any_numbers() {
    for (&title, opcode) in Title::ALL.iter().flat_map(|title| Opcode::all(*title).map(move |it| (title, it))) {
        let named = opcode
            .parameters(title)
            .into_iter()
            .flat_map(|it| it.values.into_iter().map(move |(value, _)| (value << it.bits.start) as i32));
        for value in named.chain([0, 1, -1, i32::MIN, i32::MAX]) {
            let sentence = raw(opcode.number, value, value).describe(title);
            assert!(!sentence.contains(['{', '}', '|', '=']) && !sentence.contains("(s)"), "{sentence}");
            assert!(sentence.ends_with("while equipped") && !sentence.starts_with("opcode"), "{sentence}");
        }
    }
}

#[test]
fn sentences() {
    let fire = Effect::damage(DamageKind::FIRE, 1, 6, 0);
    let with = |change: fn(&mut Effect)| {
        let mut effect = Effect::new(opcode::STUN, EffectTarget::PRESET_TARGET, Timing::LIMITED).lasting(6);
        change(&mut effect);
        effect
    };
    let cases = [
        (
            fire.clone().with_chance(10).with_save(SavingThrow::SPELLS, 0),
            "1d6 fire damage; 10% chance; save vs. spells",
        ),
        (fire.with_chance(0).on(EffectTarget::PARTY), "1d6 fire damage; on party; 0% chance"),
        (Effect::healing(2, 8, 1), "Hit points +2d8+1"),
        (Effect::stat(Stat::Strength, Change::Set(19)), "Strength set to 19 while equipped"),
        (Effect::stat(Stat::FireResistance, Change::Add(-20)).lasting(1), "Fire resistance -20 for 1 second"),
        (Effect::armor_class_bonus(2), "Armour class +2 while equipped"),
        (Effect::armor(3, EE), "Base armour class set to 3 while equipped"),
        (Effect::cast_spell(text("SPWI304")), "Casts SPWI304 instantly"),
        (Effect::immunity_to_effect(opcode::CHARM), "Immunity to charm while equipped"),
        (Effect::immunity_to_spell(text("SPWI304")), "Immunity to SPWI304 while equipped"),
        (Effect::portrait_icon("Hasted", EE).unwrap(), "Portrait icon: hasted while equipped"),
        (Effect::regeneration(3), "Regenerates 1 hit point every 3 seconds while equipped"),
        (Effect::poison(2, 10), "Poison: 2 damage a second for 10 seconds"),
        (raw(0, 1, 3), "Armour class +1 vs. crushing, missile while equipped"),
        (raw(1, 6, 0), "Attacks per round +1/2 while equipped"),
        (raw(175, 4, 3), "Holds the type undead while equipped"),
        (raw(233, 2, 90), "Proficiency in long sword set to 2 while equipped"),
        (Effect::new(215, EffectTarget::PRESET_TARGET, Timing::PERMANENT), "Shows nothing where the target stands"),
        (raw(16, 0, 9), "Haste (haste type 9) while equipped"),
        (raw(401, 0, 0), "opcode 401 with 0, 0"),
        (with(|it| it.dice_thrown = 4), "Stun for 6 seconds; on targets up to level 4"),
        (with(|it| it.timing = Timing::DELAYED_PERMANENT), "Stun after 6 seconds and from then on"),
        (with(|it| it.probability_min = 50), "Stun for 6 seconds; 50% chance (rolls 50 to 99)"),
        (
            with(|it| (it.saving_throw, it.saving_throw_bonus) = (SavingThrow::DEATH, -2)),
            "Stun for 6 seconds; save vs. death at -2",
        ),
    ];
    for (effect, sentence) in cases {
        assert_eq!(effect.describe(EE), sentence);
    }
    let classic = [
        (raw(105, 5, 0), Title::BaldursGate, "Gold +5 while equipped"),
        (raw(126, 2, 0), Title::BaldursGate, "Movement rate set to 2 while equipped"),
        (raw(78, 2, 4), Title::Torment, "Disease: strength down 2 while equipped"),
        (raw(98, 0, 0), Title::Torment, "Regenerates all lost hit points while equipped"),
    ];
    classic.into_iter().for_each(|(effect, title, sentence)| assert_eq!(effect.describe(title), sentence));
    let mail = Effect::armor(4, Title::IcewindDale2).with_save(IcewindDale2SavingThrow::WILL, 2);
    assert_eq!(mail.describe(Title::IcewindDale2), "Armour bonus +4 while equipped; will save, difficulty +2");
}

#[test]
fn typed_effects_have_the_documented_numbers() {
    let numbers = |it: Effect| (it.opcode, it.parameter_1, it.parameter_2);
    assert_eq!(numbers(Effect::damage(DamageKind::FIRE, 1, 6, 2)), (12, 2, 0x8_0000));
    assert_eq!(numbers(Effect::stat(Stat::MagicResistance, Change::Set(10))), (166, 10, 1));
    assert_eq!(numbers(Effect::portrait_icon("stunned", EE).unwrap()), (142, 0, 55));
    assert_eq!(numbers(Effect::portrait_icon("stunned", Title::IcewindDale2).unwrap()), (142, 0, 44));
    assert_eq!(numbers(Effect::portrait_icon("hasted", Title::IcewindDale).unwrap()), (142, 0, 39));
    refused(Effect::portrait_icon("stoneskin", Title::BaldursGate), ErrorKind::NotFound, "no portrait icon");
    refused(Effect::portrait_icon("sleepy", EE), ErrorKind::NotFound, "asleep");
}

#[test]
fn an_effect_file_repeats_its_signature() {
    let mut bytes = EffectFile::new(Effect::armor_class_bonus(1)).to_bytes().unwrap();
    assert_eq!((&bytes[..16], bytes.len()), (&b"EFF V2.0EFF V2.0"[..], 0x110));
    bytes[8..16].fill(0);
    assert_eq!(EffectFile::from_bytes(&bytes).unwrap().to_bytes().unwrap(), bytes);
}

#[test]
fn a_proficiency_goes_where_its_game_keeps_it() {
    let trained = |variant, title| {
        let mut creature = Creature::new(variant);
        creature.set_title(title);
        creature.set_proficiency(Proficiency::AXE, 2).unwrap();
        assert_eq!([Proficiency::AXE, Proficiency::BASTARD_SWORD].map(|it| creature.proficiency(it)), [2, 0]);
        reread(&creature)
    };
    assert_eq!(trained(Variant::V1_0, Title::BaldursGate).proficiencies.unwrap()[6], 2);
    assert_eq!(trained(Variant::V9_0, Title::IcewindDale).proficiencies.unwrap()[4], 2);
    assert_eq!(trained(Variant::V1_2, Title::Torment).proficiencies.unwrap()[3], 2);
    let training = trained(Variant::V2_2, Title::IcewindDale2).training.unwrap();
    assert_eq!((training.feat_ranks.axe, training.has_feat(Feat::MARTIAL_AXE)), (2, true));
    let effect = trained(Variant::V1_0, EE).effects.remove(0);
    assert_eq!((effect.opcode, effect.parameter_1, effect.parameter_2, effect.timing.0), (233, 2, 92, 9));

    let mut nameless = Creature::new(Variant::V1_0TormentEe);
    nameless.set_proficiency(Proficiency::LONG_SWORD, 3).unwrap();
    assert_eq!((nameless.effects[0].parameter_2, nameless.proficiency(Proficiency::DAGGER)), (96, 3));

    let mut torments = Creature::new(Variant::V1_2);
    refused(torments.set_proficiency(Proficiency::SLING, 1), ErrorKind::DoesNotFit, "SLING");
    refused(torments.set_proficiency(Proficiency::AXE, 8), ErrorKind::DoesNotFit, "at most 7");
}

#[test]
fn setting_a_proficiency_leaves_one_effect_and_the_first_class() {
    let mut hero = Creature::new(Variant::V1_0);
    hero.effects = vec![raw(233, 0o21, 92), raw(233, 3, 92), raw(233, 1, 0x1_0000 + 92), raw(233, 1, 96)];
    assert_eq!(hero.proficiency(Proficiency::AXE), 4);
    hero.set_proficiency(Proficiency::AXE, 1).unwrap();
    hero.set_proficiency(Proficiency::DAGGER, 0).unwrap();
    assert_eq!(hero.effects.iter().map(|it| it.parameter_1).collect::<Vec<_>>(), [0o21]);
}

#[test]
fn local_variables() {
    let mut creature = Creature::new(Variant::V1_0);
    creature.effects.push(Effect::armor_class_bonus(1));
    assert_eq!(creature.local("met"), None);
    creature.set_local("met", 1).unwrap();
    creature.set_local("Met", 2).unwrap();
    let creature = reread(&creature);
    assert_eq!(
        (creature.local("MET"), creature.effects.len(), creature.effect_format),
        (Some(2), 2, EffectFormat::LONG)
    );
    assert_eq!(
        (creature.effects[1].extension.as_ref().unwrap().variable, creature.effects[1].special),
        (text("MET"), 1)
    );
    refused(Creature::new(Variant::V1_2).set_local("met", 1), ErrorKind::DoesNotFit, "Torment");
    refused(creature.clone().set_local(&"x".repeat(33), 1), ErrorKind::DoesNotFit, "32");
}

#[test]
fn a_spell_is_learnt_in_its_book_and_level() {
    let mut creature = Creature::default();
    let mut spell = Spell::default();
    for (name, kind, level) in
        [("CURE", SpellType::PRIEST, 3), ("cure", SpellType::PRIEST, 3), ("RAGE", SpellType::INNATE, 5)]
    {
        (spell.spell_type, spell.level) = (kind, level);
        creature.learn(text(name), &spell).unwrap();
    }
    let known: Vec<_> = creature.known_spells.iter().map(|it| (it.kind, it.level)).collect();
    assert_eq!(known, [(SpellKind::PRIEST, 2), (SpellKind::INNATE, 0)]);
    let levels: Vec<_> = reread(&creature).spell_levels.iter().map(|it| (it.level, it.memorized.len())).collect();
    assert_eq!(levels, [(2, 0), (0, 1)]);

    (spell.spell_type, spell.level) = (SpellType::PRIEST, 8);
    refused(creature.learn(text("HIGH"), &spell), ErrorKind::DoesNotFit, "level 8");
    refused(Creature::new(Variant::V2_2).learn(text("CURE"), &spell), ErrorKind::DoesNotFit, "spell_tables");
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn nearly_all_real_effects_have_a_name() {
    let (mut total, mut unknown) = (0, std::collections::BTreeMap::new());
    for (_, bytes) in ["itm", "spl", "cre", "eff"].into_iter().flat_map(corpus::files) {
        let (title, effects): (_, Vec<Effect>) = match Resource::from_bytes(&bytes).unwrap() {
            Resource::Item(it) => {
                (it.title(), it.abilities.into_iter().flat_map(|it| it.effects).chain(it.equipped_effects).collect())
            }
            Resource::Spell(it) => {
                (it.title(), it.abilities.into_iter().flat_map(|it| it.effects).chain(it.casting_effects).collect())
            }
            Resource::Creature(it) => (it.title(), it.effects),
            Resource::EffectFile(it) => (None, vec![it.effect]),
            _ => unreachable!(),
        };
        total += effects.len();
        for effect in effects.iter().filter(|it| Opcode::get(it.opcode, title.unwrap_or(Title::TormentEe)).is_none()) {
            *unknown.entry(effect.opcode).or_insert(0) += 1;
        }
    }
    println!("{total} effects; with no name: {unknown:?}");
    assert!(total > 5000 && unknown.values().sum::<usize>() * 200 <= total);
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn real_heroes_have_proficiencies_and_locals() {
    let games = corpus::files("gam").into_iter().map(|(_, bytes)| Game::from_bytes(&bytes).unwrap());
    let heroes: Vec<Box<Creature>> = games.flat_map(|game| game.party).filter_map(|member| member.creature).collect();
    let is_skilled = |hero: &Creature| (89..=115).any(|weapon| hero.proficiency(Proficiency(weapon)) > 0);
    let unskilled: Vec<_> =
        heroes.iter().filter(|hero| !is_skilled(hero)).map(|it| (it.variant, it.script_name)).collect();
    assert!(heroes.len() > 30 && unskilled.len() * 10 < heroes.len(), "{unskilled:?}");
    assert!(heroes.iter().any(|hero| hero.local("HasBeenInParty") == Some(1)));
}
