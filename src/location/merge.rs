//! Merges files where they lie, as binary or as JSON, and a GIT together with its GIC.

use std::path::{Path, PathBuf};

use super::{Location, Setting};
use crate::aurora::{Gff, Gic, Git, InstanceKind, Value};
use crate::check::{self, Context, Finding};
use crate::error::error;
use crate::field::{self, Conflict, MergeOptions, Side};
use crate::infinity::title::Titled;
use crate::json::{self, Habit};
use crate::kind::Kind;
use crate::{Format, Resource, Result, disk};

/// While they are merged, each object has its comment under this label.
const COMMENT: &str = "(comment)";

/// Three versions of a file, [merged](field::merge) but not written yet: what the command `merge` does.
///
/// Each may be the file itself or its JSON. If a GIT has its GIC beside it in all three places, the two are merged as one.
#[derive(Debug)]
#[non_exhaustive]
pub struct FileMerge {
    /// The conflicts, also those that the preferred side has won.
    pub conflicts: Vec<Conflict>,
    /// The errors and warnings of the outcome that neither side has.
    pub findings: Vec<Finding>,
    /// The outcome, and then the other file of its area. There is none while a conflict is open.
    merged: Vec<Resource>,
    /// Whether both sides have added or removed objects of an area, and only one of its two files was at hand.
    is_alone: bool,
    ours: PathBuf,
    habit: Option<Habit>,
}

struct Version {
    resource: Resource,
    /// How it is written, if it is JSON.
    habit: Option<Habit>,
}

impl Version {
    fn load(path: &Path, setting: &Setting) -> Result<Self> {
        let file = setting.locate(path)?;
        let start = file.start().unwrap_or_default();
        let is_json =
            Kind::of(&start).format() == "JSON" || crate::text::decode_any_file(&start).trim_start().starts_with('{');
        if !is_json {
            return Ok(Self { resource: setting.load(&file)?, habit: None });
        }
        let text = file.read()?;
        let (mut resource, _) = json::build_with_bytes(&text, setting.encoding).map_err(|error| error.in_file(path))?;
        resource.tell(resource.told().narrowed(setting.games_of(&file)));
        Ok(Self { resource, habit: Some(Habit::of(&text, setting.encoding)) })
    }

    fn gff(&self) -> Option<&Gff> {
        if let Resource::Gff(gff) = &self.resource { Some(gff) } else { None }
    }
}

impl FileMerge {
    /// Reads and merges the base, ours and theirs. An empty base is git's word that both sides added the file: the
    /// preferred side is then taken whole.
    ///
    /// # Errors
    ///
    /// If one of them cannot be read, if the base is empty and no side is preferred, or as [`field::merge`].
    pub fn new(mut paths: [&Path; 3], prefer: Option<Side>, setting: &Setting) -> Result<Self> {
        if paths[0].metadata().is_ok_and(|base| base.is_file() && base.len() == 0) {
            let message = "the base is empty, as when both sides added the file; choose one with --prefer";
            let side = prefer.ok_or_else(|| error!(WrongFormat, "{message}").in_file(paths[0]))?;
            paths[0] = if side == Side::Ours { paths[2] } else { paths[1] };
        }
        let [base, ours, theirs] = paths.map(|path| Version::load(path, setting));
        let own = [base?, ours?, theirs?];
        let options = MergeOptions { prefer, encoding: setting.encoding.or(own[1].habit.and_then(Habit::encoding)) };
        let joined = |side: usize| {
            let partner = Version::load(&partner_of(paths[side])?, setting).ok()?;
            Some((joined(own[side].gff()?, partner.gff()?)?, partner))
        };
        let (outcome, merged, is_alone) = match [0, 1, 2].map(joined) {
            [Some((base, _)), Some((ours, partner)), Some((theirs, _))] => {
                let outcome = field::merge(&base, &ours, &theirs, options)?;
                let files = outcome.resource.clone().map(Gff::try_from).transpose()?;
                let files = files.zip(own[1].gff().zip(partner.gff())).map(|(git, ours)| parted(git, ours.into()));
                (outcome, files.unwrap_or_default(), false)
            }
            _ => {
                let outcome = field::merge(&own[0].resource, &own[1].resource, &own[2].resource, options)?;
                let counts = own.each_ref().map(|version| version.gff().and_then(object_counts));
                (
                    outcome.clone(),
                    outcome.resource.into_iter().collect(),
                    counts[0] != counts[1] && counts[0] != counts[2],
                )
            }
        };
        let context = Context { game: setting.files.as_ref(), ..Context::default() };
        let new_to =
            |side: usize| merged.first().map(|it| check::new_findings(Some(&own[side].resource), it, &context));
        let (mut findings, new_to_theirs) = (new_to(1).unwrap_or_default(), new_to(2).unwrap_or_default());
        findings.retain(|finding| new_to_theirs.contains(finding));
        Ok(Self {
            conflicts: outcome.conflicts,
            findings,
            merged,
            is_alone,
            ours: paths[1].to_owned(),
            habit: own[1].habit,
        })
    }

    /// The outcome, unless a conflict is open.
    pub fn resource(&self) -> Option<&Resource> {
        self.merged.first()
    }

    /// The outcome in the form that ours has.
    ///
    /// # Errors
    ///
    /// If a conflict is open.
    pub fn to_bytes(&self) -> Result<Vec<u8>> {
        self.bytes_for(self.resource().ok_or_else(|| error!(DoesNotFit, "there are conflicts"))?, &self.ours)
    }

    /// JSON under a name that ends so, binary under the format's own extension, and otherwise as ours is.
    fn bytes_for(&self, resource: &Resource, path: &Path) -> Result<Vec<u8>> {
        let is_json = path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("json"));
        match self
            .habit
            .or(is_json.then(Habit::default))
            .filter(|_| path == self.ours || !resource.kind().goes_by(path))
        {
            Some(habit) => habit.dump(resource).map(String::into_bytes),
            None => resource.to_bytes(),
        }
    }

    /// Writes the outcome over ours, or to `target`, and the other file of an Aurora area beside it. Returns what
    /// there is to say about that other file.
    ///
    /// # Errors
    ///
    /// If a conflict is open, or as [`Location::write`], and unless `force` is given, [`Location::guard`].
    pub fn save(&self, target: Option<&Path>, force: bool) -> Result<Option<String>> {
        let resource = self.resource().ok_or_else(|| error!(DoesNotFit, "there are conflicts").in_file(&self.ours))?;
        let target = target.unwrap_or(&self.ours);
        let partner = partner_of(target);
        let files = [Some(target), partner.as_deref()].into_iter().flatten().zip(&self.merged);
        let files: Vec<(&Path, Vec<u8>)> =
            files.map(|(path, it)| Ok((path, self.bytes_for(it, path)?))).collect::<Result<_>>()?;
        files.iter().filter(|_| !force).try_for_each(|(path, bytes)| Location::new(path)?.guard(bytes))?;
        let is_joined = files.len() == 2;
        files.into_iter().try_for_each(|(path, bytes)| Location::new(path)?.write(bytes))?;

        let counts = |resource: &Resource| if let Resource::Gff(gff) = resource { object_counts(gff) } else { None };
        let other = partner.as_ref().and_then(|path| Version::load(path, &Setting::default()).ok());
        Ok(match (partner, other) {
            (Some(path), _) if is_joined => Some(format!("{}: merged with it, so the comments follow their objects", path.display())),
            (Some(path), Some(other)) if counts(&other.resource) != counts(resource) => {
                Some(format!("{}: this is not in step with it, until it is merged too", path.display()))
            }
            (_, None) if self.is_alone || self.merged.len() == 2 => {
                Some("objects have come or gone, and the GIT and the GIC were not merged together, so they may not be in step; `check` tells".to_owned())
            }
            _ => None,
        })
    }
}

/// `x.gic` for `x.git`, `x.git.json` for `x.gic.json`, and so on.
fn partner_of(path: &Path) -> Option<PathBuf> {
    let mut name = disk::name_of(path).into_bytes();
    let lower = name.to_ascii_lowercase();
    let stem = lower.strip_suffix(b".json").unwrap_or(&lower);
    let last = stem.len().checked_sub(1).filter(|_| stem.ends_with(b".git") || stem.ends_with(b".gic"))?;
    name[last] ^= b't' ^ b'c';
    let name = String::from_utf8(name).ok()?;
    Some(path.with_file_name(disk::find(disk::folder_of(path), &name).map_or(name, |found| disk::name_of(&found))))
}

/// How many objects of each kind a GIT or a GIC has.
fn object_counts(gff: &Gff) -> Option<Vec<usize>> {
    let counts = InstanceKind::ALL.iter().map(|kind| gff.root.list(kind.list_label()).len());
    [Git::FILE_TYPE, Gic::FILE_TYPE].contains(&gff.file_type).then(|| counts.collect())
}

/// The GIT of the two with each comment inside its object, if they are in step.
fn joined(a: &Gff, b: &Gff) -> Option<Resource> {
    let (git, gic) = if a.file_type == Git::FILE_TYPE { (a, b) } else { (b, a) };
    let mut joined = git.clone();
    for label in InstanceKind::ALL.iter().map(|kind| kind.list_label()) {
        for (object, comment) in
            joined.root.get_mut(label).and_then(Value::as_list_mut).into_iter().flatten().zip(gic.root.list(label))
        {
            object.set(COMMENT, Value::Struct(comment.clone())).ok()?;
        }
    }
    (a.file_type != b.file_type && object_counts(a)? == object_counts(b)?).then(|| joined.into())
}

/// The reverse, in the order of ours and its partner.
fn parted(mut git: Gff, ours: [&Gff; 2]) -> Vec<Resource> {
    let is_git_first = ours[0].file_type == Git::FILE_TYPE;
    let mut gic = ours[usize::from(is_git_first)].clone();
    for label in InstanceKind::ALL.iter().map(|kind| kind.list_label()) {
        let objects = git.root.get_mut(label).and_then(Value::as_list_mut).into_iter().flatten();
        let comments: Vec<_> = objects.filter_map(|object| object.remove(COMMENT)?.as_struct().cloned()).collect();
        if gic.root.list(label) != comments {
            // Each of these labels is a valid one.
            let _ = gic.root.set(label, Value::List(comments));
        }
    }
    if is_git_first { vec![git.into(), gic.into()] } else { vec![gic.into(), git.into()] }
}
