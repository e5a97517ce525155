//! The programs of `docs/recipes.md`, in its order.

use std::{fs, path::Path};

use candlekeep::aurora::{Are, Erf};
use candlekeep::infinity::area::{Region, RegionKind};
use candlekeep::infinity::opcode::{Change, Stat};
use candlekeep::infinity::{Effect, Install, Title};
use candlekeep::*;

/// It gives the lines that it printed.
pub type Program = fn() -> Result<Vec<String>>;

macro_rules! programs {
    ($dollar:tt $({ $($code:tt)* })*) => {
        pub const PROGRAMS: &[(&str, Program)] = &[$((stringify!($($code)*), || {
            let printed = std::cell::RefCell::new(Vec::new());
            #[allow(unused_macros)]
            macro_rules! println {
                ($dollar($dollar words:tt)*) => { printed.borrow_mut().push(format!($dollar($dollar words)*)) };
            }
            $($code)*
            Ok(printed.into_inner())
        })),*];
    };
}

programs! { $
    {
        let mut save = Save::open("save")?;
        save.game.gold = 5000;
        save.hero()?.stow(ItemStack::new("SW1H04".parse()?))?;
        save.save()?;
    }
    {
        for found in Save::open("save")?.items()?.iter().filter(|found| found.stack.resref == "SW1H01") {
            println!("{}: {}", found.file, found.field);
        }
    }
    {
        let mut place = Location::new("save/BALDUR.SAV/AR0602.ARE")?;
        let mut area: Area = place.load()?;
        area.actors.retain(|actor| actor.name != "Goblin");
        area.containers[0].items.push(ItemStack::new("POTN08".parse()?));
        place.store(&area)?;
    }
    {
        let mut game = Install::open("game")?;
        let mut sword: Item = game.load("SW1H01.ITM")?;
        sword.identified_name = game.add_text("Ember")?;
        game.store("EMBER.ITM", &sword)?;
    }
    {
        let mut sword = Item::open("sword.itm")?;
        sword.equipped_effects.push(Effect::stat(Stat::FireResistance, Change::Add(50)));
        sword.save("sword.itm")?;
        for effect in &sword.equipped_effects {
            println!("{}", effect.describe(Title::BaldursGate2));
        }
    }
    {
        let mut exit = Region::new("Cellar".parse()?, RegionKind::TRAVEL, Rect::new(300, 500, 380, 560).outline());
        exit.destination_area = "AR0603".parse()?;
        exit.destination_entrance = "Stairs".parse()?;
        let mut area = Area::open("keep.are")?;
        area.regions.push(exit);
        area.save("exit.are")?;
    }
    {
        let mut locked = Area::open("keep.are")?;
        locked.doors[0].lock_difficulty = 90;
        locked.save("lock.are")?;
        let files = ["keep.are", "exit.are", "lock.are"].map(Path::new);
        FileMerge::new(files, None, &Setting::default())?.save(None, false)?;
    }
    {
        for difference in field::diff(&Resource::open("keep.are")?, &Resource::open("lock.are")?, None) {
            println!("{difference}");
        }
    }
    {
        let mut game = Game::open("save/BALDUR.GAM")?;
        game.party[0].party_order = 4;
        game.save("slip.gam")?;
        for finding in game.check(&check::Context::default()) {
            println!("{finding}");
        }
    }
    {
        let place = Location::new("game/chitin.key/AR0602.ARE")?;
        fs::write("keep.svg", map::draw_in(&place, &Setting::default(), Default::default())?.svg)?;
    }
    {
        fs::write("keep.json", Area::open("keep.are")?.to_json(Default::default()))?;
        json::build_file("keep.json")?.save("again.are")?;
    }
    {
        let mut module = Erf::open("aurora/keep.mod")?;
        let mut area: Are = module.load("keep.are")?;
        area.set_moon_fog_color("#142814".parse()?)?;
        module.store("keep.are", &area)?;
        module.save("aurora/keep.mod")?;
    }
    {
        pack::unpack(&AnyArchive::open("aurora/keep.mod")?, "source", &Default::default())?;
        pack::pack("source", "aurora/keep.mod", &Default::default())?;
    }
}
