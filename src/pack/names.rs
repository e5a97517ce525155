//! Which file in a folder stands for which member.
//!
//! A name that no file can have, or that `pack` would pass over, has bytes escaped as `%2F`. A further
//! member of one name has `%~2` before its extension.

use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use crate::archive::is_plain_name;
use crate::common::Engine;
use crate::{Result, disk};

const JSON: &str = ".json";
const COPY: &str = "%~";

/// A file that stands for a member.
#[derive(Debug)]
pub(super) struct Source {
    pub(super) path: PathBuf,
    pub(super) member: String,
    /// Which of the members of that name it is, from 1.
    pub(super) copy: usize,
    pub(super) is_json: bool,
    /// Whether `unpack` has vouched for its name.
    pub(super) is_escaped: bool,
}

impl Source {
    fn at(path: PathBuf) -> Self {
        let name = disk::name_of(&path);
        let is_json = name.to_ascii_lowercase().ends_with(JSON);
        let name = &name[..name.len() - if is_json { JSON.len() } else { 0 }];
        let numbered = name.split_once(COPY).and_then(|(stem, rest)| {
            let (number, extension) = rest.split_at(rest.find('.').unwrap_or(rest.len()));
            Some((format!("{stem}{extension}"), number.parse().ok()?))
        });
        let (name, copy) = numbered.unwrap_or((name.to_owned(), 1));
        let member = unescaped(&name);
        Self { is_escaped: member != name, path, member, copy, is_json }
    }

    /// What two files may not share.
    pub(super) fn key(&self) -> (String, usize) {
        (self.member.to_ascii_lowercase(), self.copy)
    }

    pub(super) fn is_resource(&self, engine: Engine) -> bool {
        self.is_escaped || engine.types().split(&self.member).is_ok()
    }
}

/// The files in a folder at any depth, and what is hidden there, such as `.git` or the cache of `nasher`.
pub(super) fn sources_in(folder: &Path) -> Result<(Vec<Source>, Vec<PathBuf>)> {
    let (mut sources, mut hidden) = (Vec::new(), Vec::new());
    let entries = WalkDir::new(folder).follow_links(true).sort_by_file_name().into_iter().filter_entry(|entry| {
        let is_hidden = entry.depth() > 0 && entry.file_name().as_encoded_bytes().starts_with(b".");
        hidden.extend(is_hidden.then(|| entry.path().to_owned()));
        !is_hidden
    });
    for entry in entries {
        match entry {
            Ok(entry) => sources.extend(entry.file_type().is_file().then(|| Source::at(entry.into_path()))),
            // A link back up leads to nothing new.
            Err(error) => {
                let failed = error.path().unwrap_or(folder).to_owned();
                error.into_io_error().map_or(Ok(()), |cause| Err(disk::with_nearest(disk::failed(&failed)(cause))))?;
            }
        }
    }
    Ok((sources, hidden))
}

/// The name of the file for a member.
pub(super) fn file_name(member: &str, copy: usize, is_json: bool, engine: Engine) -> String {
    let is_ordinary =
        is_plain_name(member) && member.is_ascii() && !member.contains('%') && engine.types().split(member).is_ok();
    let last_dot =
        member.rfind('.').filter(|&at| at > 0 && at + 1 < member.len() && !member[at..].eq_ignore_ascii_case(JSON));
    let mut name = String::new();
    for (at, byte) in member.bytes().enumerate() {
        if copy > 1 && Some(at) == last_dot {
            name += &format!("{COPY}{copy}");
        }
        // The first byte tells `pack` that the name is meant, and tells Windows that it is no device.
        match is_ordinary || (at > 0 && (byte.is_ascii_alphanumeric() || byte == b'_' || Some(at) == last_dot)) {
            true => name.push(byte.into()),
            false => name += &format!("%{byte:02X}"),
        }
    }
    if last_dot.is_none() && (copy > 1 || member.is_empty()) {
        name += &format!("{COPY}{copy}");
    }
    name + if is_json { JSON } else { "" }
}

fn unescaped(name: &str) -> String {
    let (mut bytes, mut rest) = (Vec::new(), name.as_bytes());
    while let Some((&first, after)) = rest.split_first() {
        let escaped = after.get(..2).filter(|_| first == b'%').and_then(|digits| hex::decode(digits).ok());
        rest = &after[if escaped.is_some() { 2 } else { 0 }..];
        bytes.extend(escaped.unwrap_or_else(|| vec![first]));
    }
    String::from_utf8_lossy(&bytes).into_owned()
}
