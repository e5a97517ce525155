//! A file that breaks one rule in one place, beside a similar one that breaks none.

use candlekeep::Resource;
use candlekeep::check::{Context, Finding, check};

pub struct Case {
    pub code: &'static str,
    pub field: &'static str,
    pub bad: Resource,
    /// The findings on the bad file and on the good one.
    findings: [Vec<Finding>; 2],
}

impl Case {
    pub fn new(
        code: &'static str,
        field: &'static str,
        files: [impl Into<Resource>; 2],
        context: &Context<'_>,
    ) -> Self {
        let [bad, good] = files.map(Into::into);
        Self { code, field, findings: [check(&bad, context), check(&good, context)], bad }
    }

    pub fn verify(&self) {
        let [bad, good] = &self.findings;
        assert_eq!(places(bad), [(self.code, self.field)]);
        assert_eq!(places(good), [], "the counterpart of {} at {}", self.code, self.field);
    }
}

/// The code and the field of each finding.
pub fn places(findings: &[Finding]) -> Vec<(&str, &str)> {
    findings.iter().map(|finding| (finding.rule.code, &*finding.field)).collect()
}

/// A model with a bad value set in it, and with a good one.
pub fn pair<T: Clone, V>(model: &T, values: [V; 2], set: impl Fn(&mut T, V)) -> [T; 2] {
    values.map(|value| {
        let mut model = model.clone();
        set(&mut model, value);
        model
    })
}

/// A case that needs no context.
pub fn case(code: &'static str, field: &'static str, files: [impl Into<Resource>; 2]) -> Case {
    Case::new(code, field, files, &Context::default())
}
