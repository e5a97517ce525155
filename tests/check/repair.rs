//! `repair` mends what has one right answer, and nothing else.

use candlekeep::check::{Context, check, repair};
use candlekeep::{Format, Game, Resource};

use crate::all_cases;
use crate::case::places;
use crate::content::set_order;
use crate::support::{fixture, model, reread};

/// The rules whose repair changes the model, and not only where things lie.
pub const ABOUT_CONTENT: [&str; 10] = [
    "bounding-box",
    "tight-box",
    "party-order",
    "viewed-member",
    "familiar-owner",
    "membership",
    "empty-button",
    "selected-weapon",
    "class-levels",
    "lost-link",
];

#[test]
fn each_rule_with_a_remedy_is_mended_and_the_others_are_left() {
    for case in all_cases() {
        let rule = candlekeep::check::RULES.iter().find(|rule| rule.code == case.code).unwrap();
        let mut resource = case.bad.clone();
        let mended = repair(&mut resource);
        if rule.remedy.is_none() {
            assert!(mended.is_empty() && resource.to_bytes().unwrap() == case.bad.to_bytes().unwrap(), "{}", case.code);
            continue;
        }
        assert_eq!(places(&mended), [(case.code, case.field)]);
        assert_eq!(places(&check(&reread(&resource), &Context::default())), [], "{}", case.code);
        match case.code {
            "bounding-box" => assert!(resource.to_bytes().unwrap() == fixture("keep.are"), "{}", case.field),
            code => assert_eq!(resource != case.bad, ABOUT_CONTENT.contains(&code), "{code}"),
        }
    }
}

#[test]
fn the_party_keeps_its_order_as_the_gaps_close() {
    let (mut game, mut expected): (Game, Game) = (model("save/BALDUR.GAM"), model("save/BALDUR.GAM"));
    set_order(&mut game, [5, -1, 2]);
    set_order(&mut expected, [1, 2, 0]);
    let mut resource = game.into();
    repair(&mut resource);
    assert!(resource == expected.into());
}

#[test]
fn a_clean_file_keeps_its_bytes() {
    for name in ["keep.are", "sword.itm", "save/BALDUR.GAM"] {
        let mut resource: Resource = model(name);
        assert_eq!(places(&check(&resource, &Context::default())), [], "{name}");
        assert_eq!(repair(&mut resource), []);
        assert!(resource.to_bytes().unwrap() == fixture(name), "{name}");
    }
}
