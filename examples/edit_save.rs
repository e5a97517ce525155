//! Gives the hero of a save an item with its charges, teaches a spell, finds a lost item, and saves.
//!
//! `cp -r fixtures/save my-save && cargo run --example edit_save -- my-save fixtures/sword.itm fixtures/frost.spl SW1H01`

use std::error::Error;
use std::path::Path;

use candlekeep::{Format, Item, ItemStack, ResRef, Save, Spell};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [folder, item, spell, lost] = &arguments[..] else { return Err("usage: edit_save FOLDER ITM SPL LOST".into()) };

    let mut save = Save::open(folder)?;
    save.hero()?.stow(ItemStack::of(resref(item)?, &Item::open(item)?))?;
    save.hero()?.learn(resref(spell)?, &Spell::open(spell)?)?;
    for found in save.items()?.iter().filter(|found| found.stack.resref.eq_ignore_case(lost)) {
        println!("{found}");
    }
    save.save()?;
    Ok(())
}

/// The game knows a file by its name. With an `Install`, `game.load("WAND05.ITM")` gives one of its own.
fn resref(file: &str) -> candlekeep::Result<ResRef> {
    Path::new(file).file_stem().unwrap_or_default().to_string_lossy().to_uppercase().parse()
}
