//! No false alarms on real files, and no harm from repairing them.

use candlekeep::check::repair;
use candlekeep::{Format, Resource};

use crate::case::places;
use crate::repair::ABOUT_CONTENT;
use crate::support::{corpus, reread};

#[cfg(feature = "archive")]
#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn saves_that_a_game_wrote_have_no_error_and_hardly_a_warning() {
    use candlekeep::check::{Context, Severity, check};

    let saves = corpus::paths("sav");
    let mut games = corpus::files("gam");
    games.retain(|(name, _)| saves.iter().any(|sav| sav.parent() == std::path::Path::new(name).parent()));
    assert!(games.len() >= 16);
    let mut warnings = Vec::new();
    for (name, bytes) in games.into_iter().chain(corpus::saved("are")) {
        let mut findings = check(&Resource::from_bytes(&bytes).unwrap(), &Context::default());
        findings.retain(|finding| finding.rule.severity > Severity::Note);
        assert!(findings.iter().all(|it| it.rule.severity == Severity::Warning), "{name}: {findings:?}");
        warnings.extend(findings.iter().map(|finding| format!("{name}: {finding}")));
    }
    assert!(warnings.len() <= 5, "{warnings:#?}");
}

#[test]
#[ignore = "needs CANDLEKEEP_CORPUS"]
fn one_repair_is_enough_and_keeps_the_content() {
    let mut repaired = 0;
    for (name, bytes) in
        ["are", "itm", "gam", "cre", "spl", "eff", "sto", "wmp", "chr"].into_iter().flat_map(corpus::files)
    {
        let original = Resource::from_bytes(&bytes).unwrap();
        let mut resource = original.clone();
        let mended = repair(&mut resource);
        assert_eq!(resource.to_bytes().unwrap() == bytes, mended.is_empty(), "{name}: {mended:?}");
        assert_eq!(places(&repair(&mut reread(&resource))), [], "{name}");
        let is_about_content = mended.iter().any(|finding| ABOUT_CONTENT.contains(&finding.rule.code));
        assert_eq!(resource != original, is_about_content, "{name}");
        repaired += usize::from(!mended.is_empty());
    }
    assert!(repaired > 0);
}
