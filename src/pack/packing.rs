//! From a folder to an archive.

use std::path::{Path, PathBuf};

use encoding_rs::Encoding;

use super::Progress;
use super::names::{Source, sources_in};
use crate::archive::StorageMut;
use crate::aurora::{Dialect, Erf, ErfKind, ErfVersion};
use crate::common::Engine;
use crate::error::error;
use crate::infinity::Sav;
use crate::kind::{Class, Kind};
use crate::limits::MAX_EXPANDED_SIZE;
use crate::signature::is_gff;
use crate::{AnyArchive, Archive, Format, Location, Resource, Result, disk, json, text};

/// How to [`pack`].
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct PackOptions<'a> {
    /// The version of an ERF. If this is `None`, it is that of the archive that is replaced; or else V1.1 if
    /// the JSON is of Neverwinter Nights 2, and otherwise V1.0.
    pub version: Option<ErfVersion>,
    /// The encoding of the text in GFF files whose JSON names none, as that of `nasher` never does.
    pub encoding: Option<&'static Encoding>,
    /// Whether to write even over another kind of file, or with a member of the other engine.
    pub force: bool,
    /// Whom to tell how far it is.
    pub progress: Progress<'a>,
}

/// What [`pack`] has done.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Packed {
    /// How many members the archive has.
    pub members: usize,
    /// The files that are no resource of the game, and the hidden files and folders.
    pub passed_over: Vec<PathBuf>,
}

/// Makes an archive of the files in a folder, at any depth. `NAME.EXT.json` is built into `NAME.EXT`.
///
/// The extension of `target` tells the kind: `mod`, `hak`, `erf` or `sav`. A SAV is Aurora's if a GFF file or an ERF
/// is among the files. An ERF that is replaced keeps its description. Scripts are not compiled.
///
/// # Errors
///
/// If a file cannot be read or built, two stand for one member, one is of the other engine, or the archive cannot
/// hold a name. Nothing is then written.
pub fn pack(folder: impl AsRef<Path>, target: impl AsRef<Path>, options: &PackOptions<'_>) -> Result<Packed> {
    let (folder, target) = (folder.as_ref(), target.as_ref());
    let kind = match &*extension(target) {
        "mod" | "nwm" => ErfKind::Module,
        "hak" => ErfKind::Hak,
        "erf" => ErfKind::Export,
        "sav" => ErfKind::Save,
        _ => {
            return Err(
                error!(DoesNotFit, "the extension tells the kind of archive: mod, hak, erf or sav").in_file(target)
            );
        }
    };
    if folder.is_file() {
        return Err(error!(WrongFormat, "this is a file; name the folder to pack").in_file(folder));
    }
    let (mut sources, mut passed_over) = sources_in(folder)?;
    if let Some(source) = sources.iter().find(|source| extension(&source.path) == "nwnt") {
        return Err(error!(WrongFormat, "NWNT is not read; have nasher unpack to JSON").in_file(&source.path));
    }
    let is_aurora = |source: &Source| {
        let start = crate::location::start_of(&source.path).unwrap_or_default();
        let has_mark = || {
            disk::read(&source.path, MAX_EXPANDED_SIZE)
                .is_ok_and(|it| text::decode_any_file(&it).contains("\"__data_type\""))
        };
        is_gff(&start)
            || (Erf::recognizes(&start) && !disk::is_same_file(&source.path, target))
            || (source.is_json && has_mark())
    };
    let engine = if kind != ErfKind::Save || sources.iter().any(is_aurora) { Engine::Aurora } else { Engine::Infinity };
    // A project of nasher has what it builds at its top.
    let is_project = disk::find(folder, "nasher.cfg").is_some();
    let is_product = |source: &Source| match &*extension(&source.path) {
        "mod" | "hak" | "erf" | "tlk" if is_project => true,
        own => own == extension(target) && disk::is_same_file(&source.path, target),
    };
    passed_over
        .extend(sources.extract_if(.., |source| !source.is_resource(engine) || is_product(source)).map(|it| it.path));
    passed_over.sort();
    sources.sort_by_cached_key(Source::key);
    if let Some([first, second]) = sources.array_windows().find(|[a, b]| a.key() == b.key()) {
        return Err(
            error!(DoesNotFit, "{} is the member {} too", first.path.display(), first.member).in_file(&second.path)
        );
    }
    let old = AnyArchive::open(target).ok();
    if sources.is_empty()
        && !options.force
        && (!passed_over.is_empty() || old.as_ref().is_some_and(|old| !old.members().is_empty()))
    {
        return Err(error!(NotFound, "there is no resource in it; --force packs an empty archive").in_file(folder));
    }

    let bytes = if engine == Engine::Infinity { sav(&sources, options) } else { erf(&sources, kind, old, options) }?;
    let mut place = Location::new(target)?;
    if !options.force {
        place.guard(&bytes)?;
    }
    place.write(bytes).map(|()| Packed { members: sources.len(), passed_over })
}

fn extension(path: &Path) -> String {
    path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase()
}

/// The bytes of a member, and whether its JSON is of Neverwinter Nights 2.
fn content(source: &Source, options: &PackOptions<'_>) -> Result<(Vec<u8>, bool)> {
    if !source.is_escaped {
        text::ascii(&source.member).map_err(|_| error!(DoesNotFit, "the name of a member has to be ASCII"))?;
    }
    let bytes = disk::read(&source.path, MAX_EXPANDED_SIZE)?;
    if !source.is_json {
        let kind = Kind::of(&bytes);
        let is_pointer = kind.class() == Class::Foreign && bytes.starts_with(b"version https://git-lfs");
        return if is_pointer { Err(error!(WrongFormat, "this is {kind}")) } else { Ok((bytes, false)) };
    }
    let (resource, bytes) = json::build_with_bytes(&bytes, options.encoding)?;
    Ok((bytes, matches!(resource, Resource::Gff(gff) if Dialect::of(&gff.root) == Dialect::Neverwinter2)))
}

fn sav(sources: &[Source], options: &PackOptions<'_>) -> Result<Vec<u8>> {
    let compressed = |source: &Source| {
        let (mut one, bytes) = (Sav::default(), content(source, options)?.0);
        if source.is_escaped {
            return one.append_any(&source.member, &bytes).map(|()| one);
        }
        Engine::Infinity.types().split(&source.member)?.0.parse::<crate::ResRef>()?;
        one.append(&source.member, bytes).map(|()| one)
    };
    let parts = options.progress.map(sources, |source| compressed(source).map_err(|error| error.in_file(&source.path)));
    Sav::joined(parts.into_iter().collect::<Result<_>>()?).to_bytes()
}

fn erf(sources: &[Source], kind: ErfKind, old: Option<AnyArchive>, options: &PackOptions<'_>) -> Result<Vec<u8>> {
    let contents =
        options.progress.map(sources, |source| content(source, options).map_err(|error| error.in_file(&source.path)));
    let contents: Vec<(Vec<u8>, bool)> = contents.into_iter().collect::<Result<_>>()?;
    let old = if let Some(AnyArchive::Erf(old)) = &old { Some(old) } else { None };
    let shown = if contents.iter().any(|(_, is_sequel)| *is_sequel) { ErfVersion::V1_1 } else { ErfVersion::V1_0 };
    let mut archive = Erf::in_place_of(old, kind, options.version, shown);
    for (source, (bytes, _)) in sources.iter().zip(contents) {
        let member = Kind::of(&bytes);
        if member.is_of_other_engine(true) && !options.force {
            let error = error!(DoesNotFit, "the archive's game cannot load {member}");
            return Err(error.advised("leave it out, or insist with --force").in_file(&source.path));
        }
        archive.append(&source.member, bytes).map_err(|error| error.in_file(&source.path))?;
    }
    archive.to_bytes()
}
