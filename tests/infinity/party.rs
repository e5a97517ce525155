//! The ways to change a party and an inventory that keep the other fields right.

use candlekeep::check::check;
use candlekeep::infinity::creature::{Allegiance, Slot};
use candlekeep::infinity::game::{Member, QuickIndex};
use candlekeep::{ErrorKind, Game, Item, ItemStack};

use crate::support::{model, refused, reread, text};

fn side(member: &Member) -> (bool, Allegiance) {
    (member.statistics.is_in_party.get(), member.creature.as_ref().unwrap().allegiance)
}

#[track_caller]
fn assert_clean(game: &Game) {
    assert_eq!(check(&reread(game).into(), &Default::default()), []);
}

#[test]
fn a_member_is_dismissed_and_recruited() {
    let mut game: Game = model("save/BALDUR.GAM");
    game.viewed_member = 2;
    assert_eq!(side(game.dismiss(0).unwrap()), (false, Allegiance::NEUTRAL));
    assert_eq!(game.viewed_member, 1);
    assert_clean(&game);

    game.party[0].area = text("CELLAR");
    let back = game.recruit(game.npcs.len() - 1).unwrap();
    assert_eq!((side(back), back.party_order, back.area), ((true, Allegiance::PC), 2, text("CELLAR")));
    assert_clean(&game);

    (0..3).for_each(|_| game.add_member(game.party[0].clone()));
    refused(game.recruit(0), ErrorKind::DoesNotFit, "the party is full");
    refused(game.dismiss(6), ErrorKind::NotFound, "no such character");
}

#[test]
fn a_taken_weapon_leaves_the_hand_and_its_button() {
    let mut game: Game = model("save/BALDUR.GAM");
    let leader = &mut game.party[0];
    leader.quick_weapon_slots[0] = QuickIndex(35);
    assert_eq!(leader.take_item(Slot::Weapon(1)).unwrap().resref, "SW1H01");
    assert_eq!(
        (leader.creature.as_ref().unwrap().selected_weapon, leader.quick_weapon_slots[0]),
        (1000, QuickIndex(10))
    );
    assert_clean(&game);
}

#[test]
fn a_stack_has_the_charges_of_its_item() {
    let mut item: Item = model("sword.itm");
    item.abilities[0].max_charges = 20;
    assert_eq!(ItemStack::of(text("WAND"), &item).charges, [20, 0, 0]);
    (item.abilities[0].max_charges, item.max_stack) = (0, 40);
    assert_eq!(ItemStack::of(text("ARROW"), &item).charges, [1, 0, 0]);
}
