//! Gives the party gold.
//!
//! `cargo run --example give_gold -- fixtures/save/BALDUR.GAM 5000 rich.gam`

use candlekeep::{Format, Game};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [input, gold, output] = &arguments[..] else { return Err("usage: give_gold GAME GOLD OUTPUT".into()) };

    let mut game = Game::open(input)?;
    game.gold = game.gold.saturating_add(gold.parse()?);
    println!("On day {} the party has {} gold", game.time.days(), game.gold);
    Ok(game.save(output)?)
}
