//! Runs `docs/recipes.md` both ways. It is a test of its own, since it changes the working folder.

#![cfg(feature = "cli")]

mod programs;
#[allow(dead_code)]
#[path = "../cli/shell.rs"]
mod shell;
#[path = "../support/mod.rs"]
mod support;

use std::collections::BTreeMap;
use std::path::PathBuf;

use programs::PROGRAMS;
use shell::Shell;

fn blocks(language: &str) -> Vec<&'static str> {
    include_str!("../../docs/recipes.md").split("```").filter_map(|block| block.strip_prefix(language)).collect()
}

fn files(shell: &Shell) -> BTreeMap<PathBuf, Vec<u8>> {
    let paths = walkdir::WalkDir::new(shell.path("")).into_iter().map(|entry| entry.unwrap().into_path());
    let named = |path: PathBuf| (path.strip_prefix(shell.path("")).unwrap().into(), std::fs::read(&path).unwrap());
    paths.filter(|path| path.is_file()).map(named).collect()
}

#[test]
fn each_command_does_what_its_program_does() {
    let (commands, code) = (blocks("sh\n"), blocks("rust\n"));
    assert!(include_str!("programs.rs").contains(code[0]));
    assert_eq!([commands.len(), code.len() - 1], [PROGRAMS.len(); 2]);

    let [shell, library] = [Shell::with_game(), Shell::with_game()];
    std::env::set_current_dir(library.path("")).unwrap();
    for ((commands, code), (source, program)) in commands.iter().zip(&code[1..]).zip(PROGRAMS) {
        assert_eq!(code.split_whitespace().collect::<String>(), source.split_whitespace().collect::<String>());
        let before = files(&shell);
        let runs: Vec<_> = commands.split("candlekeep ").skip(1).map(|line| shell.run(line)).collect();
        assert!(runs.iter().all(|ran| ran.status < 2), "{commands}: {runs:?}");

        let (printed, after) = (program().unwrap(), files(&shell));
        assert!(after == files(&library), "{commands}");
        assert!(after != before || !printed.is_empty(), "{commands}");
        let shown = &runs.last().unwrap().stdout;
        assert!(printed.iter().all(|line| shown.contains(line)), "{printed:?} in {shown}");
    }
    // Windows cannot remove the working folder.
    std::env::set_current_dir(std::env::temp_dir()).unwrap();
}
