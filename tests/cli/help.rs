//! `--help`, `--version` and `completions`

use crate::shell::Shell;

const COMMANDS: [&str; 16] = [
    "verify",
    "show",
    "dump",
    "build",
    "edit",
    "diff",
    "merge",
    "find",
    "check",
    "map",
    "list",
    "extract",
    "unpack",
    "pack",
    "remove",
    "completions",
];

#[test]
fn each_command_has_an_example() {
    let shell = Shell::new();
    let overview = shell.ok("--help");
    let listed = overview.lines().skip_while(|line| *line != "Commands:").skip(1);
    let listed: Vec<&str> = listed.map_while(|line| line.split_whitespace().next()).collect();
    assert_eq!(listed, [&COMMANDS[..], &["help"]].concat());
    for command in COMMANDS {
        let example = format!("\n  candlekeep {command} ");
        assert!(overview.contains(&example) && shell.ok(&format!("{command} --help")).contains(&example), "{command}");
    }
}

#[test]
fn version_and_misuse() {
    let shell = Shell::new();
    assert_eq!(shell.ok("--version"), concat!("candlekeep ", env!("CARGO_PKG_VERSION")));
    shell.fails("", "Usage:");
    shell.fails("verfy keep.are", "verify");
    shell.fails("build sword.json", "--output");
}

#[test]
fn completions_know_the_commands_and_options() {
    let shell = Shell::new();
    for name in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = shell.ok(&format!("completions {name}"));
        assert!(COMMANDS.iter().chain(&["no-layout", "repair"]).all(|word| script.contains(word)), "{name}");
    }
}
