//! Opens a save folder, gives the first party member an item, empties a container in a saved area,
//! and saves both files in place.
//!
//! `cp -r fixtures/save my-save && cargo run --example edit_save -- my-save SW1H01 AR0602.ARE`

use std::error::Error;
use std::path::{Path, PathBuf};

use candlekeep::infinity::Sav;
use candlekeep::{Archive, ArchiveMut, Area, Format, Game, ItemStack};

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [folder, item, area_name] = &arguments[..] else { return Err("usage: edit_save FOLDER ITEM AREA".into()) };
    let (game_path, sav_path) = (find(folder.as_ref(), "gam")?, find(folder.as_ref(), "sav")?);

    let mut game = Game::open(&game_path)?;
    let hero = game.party.first_mut().and_then(|member| member.creature.as_mut()).ok_or("there is no party")?;
    let slot = hero.stow(ItemStack::new(item.parse()?))?;
    println!("Put {item} in {slot}");

    let mut sav = Sav::open(&sav_path)?;
    let mut area: Area = sav.load(area_name)?;
    let container = area.containers.iter_mut().find(|container| !container.items.is_empty());
    let container = container.ok_or("every container is empty already")?;
    container.items.clear();
    println!("Emptied {}", container.name);
    sav.store(area_name, &area)?;

    game.save(game_path)?;
    Ok(sav.save(sav_path)?)
}

/// The games differ in the names of the two files, and in their letter case.
fn find(folder: &Path, extension: &str) -> Result<PathBuf, Box<dyn Error>> {
    let mut paths = folder.read_dir()?.flatten().map(|entry| entry.path());
    let found = paths.find(|path| path.extension().is_some_and(|other| other.eq_ignore_ascii_case(extension)));
    Ok(found.ok_or_else(|| format!("{} has no .{extension} file", folder.display()))?)
}
