//! A changed file on its way to the disk, through the safety net and the guard.

use std::path::{Path, PathBuf};

use super::Nearby;
use super::neighbours::Neighbours;
use super::{AnyArchive, Location, Setting, start_of};
use crate::archive::{Archive, Storage};
use crate::aurora::{Gic, Git};
use crate::check::{self, Context, Finding};
use crate::common::install::Strings;
use crate::disk::name_of;
use crate::error::error;
use crate::field::{self, Edit};
use crate::infinity::title::Titled;
use crate::kind::Kind;
use crate::signature::is_gff;
use crate::{Format, Resource, Result, disk};

/// A new or edited file that is not written yet: what the commands `edit` and `build` do.
///
/// ```no_run
/// use candlekeep::{Draft, Location, Setting};
///
/// let setting = Setting::default();
/// let area = Location::new("BALDUR.SAV/AR0602.ARE")?;
/// let draft = Draft::edit(area, &["containers[0].flags[]=LOCKED".parse()?], &setting)?;
/// draft.new_findings(&setting)?.iter().for_each(|finding| eprintln!("{finding}"));
/// draft.save(false)?;
/// # Ok::<(), candlekeep::Error>(())
/// ```
#[derive(Debug)]
pub struct Draft {
    place: Location,
    before: Option<Resource>,
    after: Resource,
    /// The further members of the same name, each edited on its own.
    repeats: Vec<Resource>,
    /// The GIC beside a GIT whose objects have come or gone.
    comments: Option<Gic>,
    /// Where a copy of its whole archive goes, if the archive itself is to stay as it is.
    archive_copy: Option<Location>,
    /// The game's text, if the edits have needed it.
    strings: Option<Strings>,
    /// The KEY of that game.
    game: Option<PathBuf>,
}

impl Draft {
    /// The file at `place` with the `edits` made. The comments on the objects of a GIT follow them.
    ///
    /// # Errors
    ///
    /// As [`Setting::load`] and [`field::edit`].
    pub fn edit(place: Location, edits: &[Edit], setting: &Setting) -> Result<Self> {
        Self::edited(place, edits, setting, None)
    }

    /// As [`edit`](Self::edit), but a string reference may be given as text. That is [added](crate::infinity::Install::add_text) to
    /// the game's table when the file is saved.
    ///
    /// # Errors
    ///
    /// As those two, or if there is such text and the `setting` has no install.
    pub fn edit_adding_text(place: Location, edits: &[Edit], setting: &Setting) -> Result<Self> {
        let (mut strings, is_gff): (Option<Strings>, bool) = (None, place.start().is_some_and(|start| is_gff(&start)));
        let mut add = |text: &str| {
            let no_game = || error!(NotFound, "text goes into a game's table; name the game's folder with --game");
            let open = || match setting.install().ok_or_else(no_game)? {
                game if game.is_aurora() == is_gff => game.open_strings(),
                game => Err(error!(DoesNotFit, "the game in {} is of the other engine", game.folder().display())),
            };
            let opened = strings.take().map_or_else(open, Ok)?;
            let strings = strings.insert(opened);
            setting.encoding.into_iter().for_each(|encoding| strings.set_encoding(encoding));
            strings.add([text; 2])
        };
        let draft = Self::edited(place, edits, setting, Some(&mut add))?;
        Ok(Self { strings, game: setting.install().and_then(Storage::path).map(Path::to_owned), ..draft })
    }

    fn edited(
        place: Location,
        edits: &[Edit],
        setting: &Setting,
        mut add_text: Option<field::AddText<'_>>,
    ) -> Result<Self> {
        let mut edit = |old: &Resource| {
            field::traced_edit(old, edits, setting.encoding, &mut add_text).map_err(|it| it.in_file(&place.path))
        };
        let before = setting.load(&place)?;
        let (after, origins) = edit(&before)?;

        let mut repeats = Vec::new();
        if let Some((archive, name)) = &place.member {
            for member in archive.copies_of(name).into_iter().skip(1).filter_map(|position| archive.member(position)) {
                let mut copy =
                    Resource::from_bytes(&archive.read_bounded(&member)?).map_err(|it| it.in_file(&place.path))?;
                copy.tell(before.told());
                repeats.push(edit(&copy)?.0);
            }
        }
        let is_git = matches!(&after, Resource::Gff(gff) if gff.file_type == Git::FILE_TYPE);
        let mut comments: Option<Gic> = if is_git && !origins.is_empty() { place.beside("gic")? } else { None };
        if let Some(gic) = &mut comments {
            origins.iter().try_for_each(|(kind, origins)| gic.follow(*kind, origins))?;
        }
        Ok(Self {
            place,
            before: Some(before),
            after,
            repeats,
            comments,
            archive_copy: None,
            strings: None,
            game: None,
        })
    }

    /// A file that is to be at `place`, whatever is there now.
    pub fn new(place: Location, mut resource: Resource) -> Self {
        // Reading from a pipe or a device could wait for ever.
        let is_there = place.path.is_file() || place.member.is_some();
        let before = is_there.then(|| Setting::default().load(&place).ok()).flatten();
        if let Some(before) = &before {
            resource.tell(resource.told().narrowed(before.told()));
        }
        Self {
            place,
            before,
            after: resource,
            repeats: Vec::new(),
            comments: None,
            archive_copy: None,
            strings: None,
            game: None,
        }
    }

    /// Sends it somewhere else. If it is a member and `target` is named like its archive, then
    /// `target` becomes a copy of the whole archive with the change in it.
    ///
    /// # Errors
    ///
    /// As [`Location::new`].
    pub fn to(mut self, target: impl AsRef<Path>) -> Result<Self> {
        let target = Location::new(target)?;
        let archive = self.place.archive().and_then(Storage::path);
        let is_own_archive = |other: &Path| archive.is_some_and(|own| disk::is_same_file(own, other));
        let mut around = archive.into_iter().flat_map(Path::ancestors).take_while(|outer| !outer.is_dir());
        if around.any(|outer| disk::is_same_file(outer, &target.path)) {
            return Ok(self);
        } else if let (None, Some(archive)) = (&target.member, self.place.archive().and_then(AnyArchive::file))
            && Kind::of(&start_of(archive)?).goes_by(&target.path)
        {
            let is_inner = self.place.archive().and_then(Storage::path) != Some(archive);
            let extension = |path: &Path| path.extension().map(std::ffi::OsStr::to_ascii_lowercase);
            let has_inner_name = self
                .place
                .path
                .ancestors()
                .take_while(|it| *it != archive)
                .any(|it| name_of(it).eq_ignore_ascii_case(&name_of(&target.path)));
            if is_inner && (has_inner_name || extension(archive) != extension(&target.path)) {
                let advice = "to have an inner archive on its own, extract it";
                return Err(error!(DoesNotFit, "this would be a copy of all of {}; {advice}", name_of(archive))
                    .in_file(&target.path));
            }
            return Ok(Self { archive_copy: Some(target), ..self });
        }
        let is_same_member = target.archive().and_then(Storage::path).is_some_and(is_own_archive)
            && target.member().ok() == self.place.member().ok();
        if !is_same_member {
            self.repeats.clear();
        }
        Ok(Self { place: target, archive_copy: None, ..self })
    }

    /// Where it will be written.
    pub fn path(&self) -> &Path {
        &self.archive_copy.as_ref().unwrap_or(&self.place).path
    }

    /// The file as it will be.
    pub fn resource(&self) -> &Resource {
        &self.after
    }

    /// Mends what has one right answer, unless there are only notes, and returns those findings.
    ///
    /// # Errors
    ///
    /// If the file cannot be serialised.
    pub fn repair(&mut self) -> Result<Vec<Finding>> {
        for resource in [&mut self.after].into_iter().chain(&mut self.repeats) {
            *resource = as_written(resource)?;
        }
        self.repeats.iter_mut().for_each(|repeat| drop(check::repair_faults(repeat)));
        Ok(check::repair_faults(&mut self.after))
    }

    /// The errors and warnings that the file has, and did not have before.
    ///
    /// # Errors
    ///
    /// If the file cannot be serialised.
    pub fn new_findings(&self, setting: &Setting) -> Result<Vec<Finding>> {
        let file_name = self.place.path.file_name().and_then(|name| name.to_str());
        let string_count = self.strings.as_ref().map(|strings| strings.tlk().len());
        let archive = self.place.archive();
        let neighbours = if let Resource::Area(area) = &self.after {
            let around = setting.files_around(&self.place);
            let game = setting.files.as_ref().or(around.as_ref());
            Neighbours::of_area(area, &Nearby::new(&self.place.path, archive, game, |list| list()))
        } else {
            Neighbours::of(&self.after, &self.place.path, archive, |read| read())
        };
        let context =
            Context { file_name, game: setting.files.as_ref(), string_count, archive, ..neighbours.context() };
        let mut written = as_written(&self.after)?;
        // Where it goes says more about the game that will load it than where it came from.
        written.tell(setting.games_of(&self.place).narrowed(written.told()));
        let mut findings = check::new_findings(self.before.as_ref(), &written, &context);
        findings.extend(setting.files.as_ref().and_then(|game| game.shadowed(self.path())));
        Ok(findings)
    }

    /// Its bytes, for a caller that writes them itself. Text that was added to the game is saved.
    ///
    /// # Errors
    ///
    /// If the file cannot be serialised, or the text cannot be saved.
    pub fn into_bytes(self) -> Result<Vec<u8>> {
        let bytes = self.after.to_bytes()?;
        self.strings.iter().try_for_each(Strings::save).map(|()| bytes)
    }

    /// Writes it, and returns the path of the GIC if that followed.
    ///
    /// # Errors
    ///
    /// As [`Location::write`], and unless `force` is given, [`Location::guard`].
    pub fn save(self, force: bool) -> Result<Option<PathBuf>> {
        let Self { mut place, after, repeats, comments, archive_copy, strings, game, .. } = self;
        let copies: Result<Vec<Vec<u8>>> = [after].iter().chain(&repeats).map(Format::to_bytes).collect();
        let mut copies = copies.map_err(|error| error.in_file(&place.path))?;
        let comments = comments.zip(gic_path(&place)).map(|(gic, path)| gic.to_bytes().map(|bytes| (path, bytes)));
        let comments = comments.transpose()?;
        if !force {
            if let (Some(copy), Some(archive)) = (&archive_copy, place.archive().and_then(AnyArchive::file)) {
                copy.guard_copy(archive)?;
            }
            place.guard(&copies[0])?;
            comments.iter().try_for_each(|(path, bytes)| Location::new(path)?.guard(bytes))?;
        }
        if let Some(strings) = strings {
            // A string that nothing uses does no harm, where a number that has no string would.
            let target = archive_copy.as_ref().unwrap_or(&place);
            target.can_be_written()?;
            if target.game().zip(game).is_some_and(|(own, other)| !force && !disk::is_same_file(&own, &other)) {
                let message = "the text would go into another game than the file; name this one with --game";
                return Err(error!(DoesNotFit, "{message}").in_file(&target.path));
            }
            strings.save()?;
        }
        let archive_copy = archive_copy.as_ref().map(Location::path);
        match &mut place.member {
            Some((archive, name)) if archive_copy.is_some() || !matches!(archive, AnyArchive::Install(_)) => {
                let saved = archive.rewrite(archive_copy, &|members| {
                    members.put(name, &copies)?;
                    comments
                        .iter()
                        .try_for_each(|(path, bytes)| members.put(&name_of(path), std::slice::from_ref(bytes)))
                });
                saved.map_err(|error| error.in_file(&place.path))?;
            }
            _ => {
                place.write(copies.swap_remove(0))?;
                comments.iter().try_for_each(|(path, bytes)| Location::new(path)?.write(bytes.clone()))?;
            }
        }
        Ok(comments.map(|(path, _)| archive_copy.map_or(path.clone(), |archive| archive.join(name_of(&path)))))
    }
}

/// The file as the next program will find it, with the layout that it gets.
fn as_written(resource: &Resource) -> Result<Resource> {
    let mut written = Resource::from_bytes(&resource.to_bytes()?)?;
    written.tell(resource.told());
    Ok(written)
}

/// Where the GIC of a GIT is or would be. One that is not named as a GIT has none.
fn gic_path(git: &Location) -> Option<PathBuf> {
    let extension = git.path.extension().filter(|extension| extension.eq_ignore_ascii_case("git"))?;
    let path = git.path.with_extension(if extension == "GIT" { "GIC" } else { "gic" });
    let existing = match git.archive() {
        Some(archive) => archive.find(&name_of(&path)).map(|member| path.with_file_name(member.name)),
        None => disk::find(disk::folder_of(&path), &name_of(&path)).map(|found| path.with_file_name(name_of(&found))),
    };
    Some(existing.unwrap_or(path))
}
