//! Saving is all or nothing.

use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};
use std::os::unix::process::CommandExt;
use std::path::{Path, PathBuf};
use std::process::Command;

use candlekeep::{Area, ErrorKind, Format};
use tempfile::TempDir;

use crate::game_folder::contents;
use crate::support::{fixture, model, refused};

/// Names the file that a child process must fail to save.
const DOOMED: &str = "CANDLEKEEP_TEST_DOOMED_FILE";
const NOBODY: u32 = 65_534;

fn folder_with_area() -> (TempDir, PathBuf) {
    let folder = TempDir::new().unwrap();
    let path = folder.path().join("keep.are");
    fs::write(&path, fixture("keep.are")).unwrap();
    (folder, path)
}

fn set_mode(path: &Path, mode: u32) {
    fs::set_permissions(path, Permissions::from_mode(mode)).unwrap();
}

#[track_caller]
fn assert_untouched(path: &Path) {
    assert!(contents(path.parent().unwrap()) == [(path.to_owned(), fixture("keep.are"))].into());
}

/// In a child process, tries the save and returns true.
fn fails_as_child(expected: std::io::ErrorKind) -> bool {
    let Some(path) = std::env::var_os(DOOMED) else { return false };
    let mut area = Area::open(&path).unwrap();
    area.actors.pop();
    assert_eq!(refused(area.save(path), ErrorKind::Io, "keep.are").io_error().unwrap().kind(), expected);
    true
}

/// Has a command that starts the test binary run one test on `path`, and tells whether it passed.
fn run_child(command: &mut Command, test: &str, path: &Path) -> Result<(), String> {
    let output = command.args(["--exact", test]).env(DOOMED, path).output().map_err(|error| error.to_string())?;
    let report = String::from_utf8_lossy(&output.stdout);
    if report.contains(" 1 passed") { Ok(()) } else { Err(format!("{output:?}")) }
}

#[test]
fn permissions_are_kept() {
    let (folder, path) = folder_with_area();
    set_mode(&path, 0o640);
    model::<Area>("area-v9.1.are").save(&path).unwrap();
    assert_eq!(fs::metadata(&path).unwrap().mode() & 0o777, 0o640);
    assert!(contents(folder.path()) == [(path, fixture("area-v9.1.are"))].into());
}

#[test]
fn a_new_file_gets_the_usual_permissions() {
    let (folder, usual) = folder_with_area();
    let path = folder.path().join("new.are");
    Area::default().save(&path).unwrap();
    assert_eq!(fs::metadata(path).unwrap().mode(), fs::metadata(usual).unwrap().mode());
}

#[test]
fn a_symbolic_link_is_followed() {
    let (folder, _) = folder_with_area();
    fs::create_dir(folder.path().join("links")).unwrap();
    for name in ["keep.are", "absent.are"] {
        let link = folder.path().join("links").join(name);
        symlink(Path::new("..").join(name), &link).unwrap();
        model::<Area>("area-v9.1.are").save(&link).unwrap();
        assert!(link.is_symlink());
        assert!(fs::read(folder.path().join(name)).unwrap() == fixture("area-v9.1.are"));
    }
}

#[test]
fn a_model_that_does_not_fit_leaves_the_old_file() {
    let (_folder, path) = folder_with_area();
    let mut area = Area::open(&path).unwrap();
    area.actors[0].flags = 1.into();
    refused(area.save(&path), ErrorKind::DoesNotFit, "keep.are: actors[0].flags");
    assert_untouched(&path);
}

#[test]
fn a_full_disk_leaves_the_old_file() {
    if fails_as_child(std::io::ErrorKind::FileTooLarge) {
        return;
    }
    let (_folder, path) = folder_with_area();
    let mut shell = Command::new("sh");
    shell.args(["-c", r#"trap '' XFSZ; ulimit -f 2; exec "$0" "$@""#]).arg(std::env::current_exe().unwrap());
    run_child(&mut shell, "saving::a_full_disk_leaves_the_old_file", &path).unwrap();
    assert_untouched(&path);
}

#[test]
fn a_read_only_folder_leaves_the_old_file() {
    if fails_as_child(std::io::ErrorKind::PermissionDenied) {
        return;
    }
    let (folder, path) = folder_with_area();
    set_mode(&path, 0o666);
    set_mode(folder.path(), 0o555);
    // Nothing is read-only to root, and another user may be unable to reach the build folder.
    let binary = std::env::current_exe().unwrap();
    let shared = TempDir::new().unwrap();
    let mut command = Command::new(&binary);
    if fs::metadata(&path).unwrap().uid() == 0 {
        let copy = shared.path().join("tests");
        // A copy made by this process could be open for writing in another test's child, and so not run.
        assert!(Command::new("cp").args([&binary, &copy]).status().unwrap().success());
        [shared.path(), &copy].into_iter().for_each(|path| set_mode(path, 0o755));
        command = Command::new(copy);
        command.uid(NOBODY).gid(NOBODY);
    }
    let outcome = run_child(&mut command, "saving::a_read_only_folder_leaves_the_old_file", &path);
    set_mode(folder.path(), 0o755);
    outcome.unwrap();
    assert_untouched(&path);
}
