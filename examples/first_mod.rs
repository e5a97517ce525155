//! A whole mod: a flaming sword from a stock one, with its own name and description, in a chest and in a shop.
//!
//! `cargo run --example first_mod -- "Baldur's Gate II" SW1H04.ITM AR0602.ARE RIBALD.STO`

use candlekeep::infinity::area::ContainerKind;
use candlekeep::infinity::opcode::DamageKind;
use candlekeep::infinity::{Effect, Install};
use candlekeep::{Archive, Area, Item, ItemStack, Store};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [game, stock, area_name, shop_name] = &arguments[..] else {
        return Err("usage: first_mod GAME ITM ARE STO".into());
    };
    let mut game = Install::open(game)?;

    let mut sword: Item = game.load(stock)?;
    sword.identified_name = game.add_text("Ember")?;
    sword.identified_description = game.add_text("A blade that never cools. Each hit deals 1d6 fire damage.")?;
    sword.abilities.first_mut().ok_or("the item is no weapon")?.effects.push(Effect::damage(DamageKind::FIRE, 1, 6, 0));
    game.store("EMBER.ITM", &sword)?;

    // Taking it out first lets the mod be run again.
    let ember = ItemStack::of("EMBER".parse()?, &sword);
    let (mut area, mut shop): (Area, Store) = (game.load(area_name)?, game.load(shop_name)?);
    let chest = area.containers.iter_mut().find(|it| it.kind == ContainerKind::CHEST).ok_or("the area has no chest")?;
    chest.items.retain(|item| item.resref != ember.resref);
    chest.items.push(ember.clone());
    shop.items.retain(|item| item.resref != ember.resref);
    shop.stock(ember, 1);
    game.store(area_name, &area)?;
    game.store(shop_name, &shop)?;
    Ok(())
}
