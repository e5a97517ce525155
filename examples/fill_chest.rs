//! Puts an item in the first chest of an area.
//!
//! `cargo run --example fill_chest -- fixtures/keep.are SW1H01 filled.are`

use candlekeep::infinity::area::ContainerKind;
use candlekeep::{Area, Format, ItemStack};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [input, item, output] = &arguments[..] else { return Err("usage: fill_chest AREA ITEM OUTPUT".into()) };

    let mut area = Area::open(input)?;
    let chest = area.containers.iter_mut().find(|container| container.kind == ContainerKind::CHEST);
    let chest = chest.ok_or("the area has no chest")?;
    chest.items.push(ItemStack::new(item.parse()?));
    println!("{} now holds {} items", chest.name, chest.items.len());
    Ok(area.save(output)?)
}
