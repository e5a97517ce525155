//! A message says what was left out, and what to do next.

use crate::shell::Shell;

#[test]
fn each_says_what_to_do() {
    let shell = Shell::new();
    shell.write("sounds/gate.wav", "RIFF");
    shell.snapshot(
        "messages",
        &[
            "find STAF16 save",
            "find gate sounds",
            "show save/BALDUR.SAV/AR0620.ARE",
            "show save/BALDUR.SAV",
            "show aurora/keep.mod",
            "edit save/BALDUR.GAM variables[CHAPTER].value=4 -o next.gam",
            "diff save/BALDUR.GAM next.gam",
            r#"edit save/BALDUR.GAM 'party[0].creature.inventory[]={"resref": "RING01"}'"#,
            "map keep.are -o m.png",
        ],
    );
}

/// Each system has its own words for a file that is not there.
#[test]
fn a_misspelt_file_gets_the_nearest() {
    Shell::new().fails("show swrod.itm", "(os error 2); did you mean `sword.itm`?");
}

#[cfg(target_os = "linux")]
#[test]
fn a_path_in_the_wrong_case_gets_the_right_one() {
    Shell::new().fails("show SAVE/baldur.gam", "did you mean `save/BALDUR.GAM`?");
}
