//! The rules that hold the files of a Neverwinter module against each other.

use std::collections::{BTreeSet, HashSet};
use std::path::Path;

use super::report::Report;
use super::rules::{BROKEN_LINK, MISSING_AREA, UNLISTED_AREA};
use crate::aurora::{AREA_LIST, AREA_NAME, ENTRY_AREA, Gff, IFO, InstanceKind, Struct, Value};
use crate::{Archive, Format, disk};

/// What the rules need to know of a whole module.
#[derive(Clone, Debug)]
pub struct Module {
    /// Of its files, in lower case.
    names: BTreeSet<String>,
    /// Whether some of its areas may be in a hak pak.
    has_haks: bool,
    /// What a transition can lead to, unless a GIT cannot be read.
    tags: Option<HashSet<Vec<u8>>>,
}

impl Module {
    /// The module that an archive is, if it has a `module.ifo`.
    pub fn in_archive(archive: &impl Archive) -> Option<Self> {
        Self::new(|| archive.members().into_iter().map(|member| member.name).collect(), |name| archive.load(name).ok())
    }

    /// The module that a folder is, if it has a `module.ifo` and an area.
    pub fn in_folder(folder: impl AsRef<Path>) -> Option<Self> {
        let folder = folder.as_ref();
        let module = Self::new(|| disk::names_in(folder), |name| Gff::open(disk::find(folder, name)?).ok());
        module.filter(|module| module.areas().next().is_some())
    }

    fn new(names: impl FnOnce() -> Vec<String>, read: impl Fn(&str) -> Option<Gff>) -> Option<Self> {
        let (has_haks, names) = (!read(IFO)?.root.list("Mod_HakList").is_empty(), names());
        let mut gits = names.iter().filter(|name| name.to_ascii_lowercase().ends_with(".git"));
        let tags = gits.try_fold(HashSet::new(), |mut all, name| {
            all.extend(tags(&read(name)?.root));
            Some(all)
        });
        Some(Self { names: names.iter().map(|name| name.to_ascii_lowercase()).collect(), has_haks, tags })
    }

    fn areas(&self) -> impl Iterator<Item = &str> {
        self.names.iter().filter_map(|name| name.strip_suffix(".are"))
    }
}

fn tags(git: &Struct) -> impl Iterator<Item = Vec<u8>> {
    let targets = [InstanceKind::Door, InstanceKind::Waypoint, InstanceKind::Trigger]
        .into_iter()
        .flat_map(|kind| git.list(kind.list_label()));
    targets.filter_map(|target| Some(target.get("Tag")?.as_string()?.as_bytes().to_ascii_lowercase()))
}

fn name_in(structure: &Struct, label: &str) -> Option<String> {
    Some(structure.get(label)?.as_string()?.to_string().to_ascii_lowercase())
}

pub(super) fn areas(report: &mut Report<'_>, ifo: &Struct) {
    let listed: HashSet<String> = ifo.list(AREA_LIST).iter().filter_map(|entry| name_in(entry, AREA_NAME)).collect();
    if let Some(entry) =
        name_in(ifo, ENTRY_AREA).filter(|entry| ifo.get(AREA_LIST).is_some() && !listed.contains(entry))
    {
        report.add(MISSING_AREA, ENTRY_AREA, format_args!("{entry:?} is not in the list of areas"));
    }
    let Some(module) = report.context.module else { return };
    #[cfg(feature = "archive")]
    let is_elsewhere = |file: &str| report.context.game.map_or(module.has_haks, |game| game.lists(file));
    #[cfg(not(feature = "archive"))]
    let is_elsewhere = |_: &str| module.has_haks;
    let lacking = |name: &String| {
        ["are", "git"]
            .map(|it| format!("{name}.{it}"))
            .into_iter()
            .find(|it| !module.names.contains(it) && !is_elsewhere(it))
    };
    let missing: Vec<Option<String>> =
        ifo.list(AREA_LIST).iter().map(|entry| lacking(&name_in(entry, AREA_NAME)?)).collect();
    report.each(AREA_LIST, missing, |report, file| {
        file.iter().for_each(|file| report.add(MISSING_AREA, AREA_NAME, format_args!("the module has no {file}")));
    });
    for area in module.areas().filter(|area| !listed.contains(*area)) {
        report.add(UNLISTED_AREA, AREA_LIST, format_args!("{area}.are is not in it"));
    }
}

pub(super) fn links(report: &mut Report<'_>, git: &Struct) {
    let Some(known) = report.context.module.and_then(|module| module.tags.as_ref()) else { return };
    // The file may have changed since the module was read.
    let is_known = |tag: Vec<u8>| known.contains(&tag) || tags(git).any(|own| own == tag);
    for kind in [InstanceKind::Door, InstanceKind::Trigger] {
        report.each(kind.list_label(), git.list(kind.list_label()), |report, object| {
            let is_linked = object.get("LinkedToFlags").and_then(Value::as_integer) != Some(0);
            let tag = object.get("LinkedTo").and_then(Value::as_string).filter(|tag| is_linked && !tag.is_empty());
            if let Some(tag) = tag.filter(|tag| !is_known(tag.as_bytes().to_ascii_lowercase())) {
                report.add(
                    BROKEN_LINK,
                    "LinkedTo",
                    format_args!("no door or waypoint of the module has the tag {tag:?}"),
                );
            }
        });
    }
}
