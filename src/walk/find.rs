//! Searches the files of a walk, scripts and tables among them.

use super::{Entry, Other, Outcome, Visitor, Walk};
use crate::common::two_da::{TwoDa, table_text};
use crate::field::{Match, Wanted};
use crate::{Result, Setting};

/// Scripts, their sources, tables and the like, in both engines.
const TEXT_FILES: &[&str] = &["2da", "baf", "bcs", "bs", "d", "ids", "ini", "lua", "nss", "set", "tra", "txt"];

impl Walk<'_> {
    /// What [`Setting::find`] finds in each file that has a model, and each line of a script or a table that
    /// contains `text`. For those, the field is `line 12`, `row 3`, or in a compiled script `byte 120`.
    pub fn find(&self, text: &str) -> Vec<Outcome<Vec<Match>>> {
        let (default, wanted) = (Setting::default(), Wanted::new(text));
        let setting = self.setting.unwrap_or(&default);
        let file = |entry: &Entry<'_>| Ok(setting.find(&self.resource(entry, self.setting)?, text));
        let other = |file: &Other<'_>| {
            let extension = file.path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
            let is_text = TEXT_FILES.contains(&&*extension);
            (is_text || extension == "ncs").then(|| search(&(file.read)()?, is_text, &wanted, setting)).transpose()
        };
        self.traverse(Visitor { other: &other, ..Visitor::of_files(&file) })
    }
}

fn search(bytes: &[u8], is_text: bool, wanted: &Wanted, setting: &Setting) -> Result<Vec<Match>> {
    let found = |unit: &str, number: usize, text: &str| {
        wanted.is_in(text).then(|| Match::new(format!("{unit} {number}"), text.trim()))
    };
    Ok(if bytes.starts_with(b"2DA V2.b") {
        let table = TwoDa::from_bytes(bytes)?;
        let row = |row: usize| {
            (0..=table.columns().len()).filter_map(|position| table.cell(row, position)).collect::<Vec<_>>().join(" ")
        };
        (0..table.len()).filter_map(|number| found("row", number, &row(number))).collect()
    } else if is_text {
        let text = setting
            .encoding
            .filter(|_| !bytes.starts_with(b"\xff"))
            .map_or_else(|| table_text(bytes), |it| it.decode(bytes).0);
        text.lines().zip(1..).filter_map(|(line, number)| found("line", number, line)).collect()
    } else {
        // A compiled script has the names that it uses between its codes.
        let runs = bytes
            .split(|byte| !matches!(byte, b' '..=b'~'))
            .scan(0, |at, run| Some((std::mem::replace(at, *at + run.len() + 1), run)));
        runs.filter_map(|(at, run)| found("byte", at, str::from_utf8(run).ok().filter(|run| run.len() > 1)?)).collect()
    })
}
