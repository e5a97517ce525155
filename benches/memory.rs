//! Measures the most heap memory in use at once. Counting slows the allocator, so nothing is timed here.

mod common;

use candlekeep::infinity::Install;
use candlekeep::{Format, Resource, Result};
use common::scaling::{OPERATIONS, SCALES, SUBJECTS, Subject};

fn peak<T>(run: impl FnOnce() -> Result<T>) -> Result<f64> {
    let mut outcome = Ok(());
    let usage = allocation_counter::measure(|| outcome = run().map(drop));
    outcome.map(|()| usage.bytes_max as f64)
}

fn main() -> Result<()> {
    println!("format  files  peak / size  most bytes above 4 x size");
    for sample in common::samples() {
        let (mut peaks, mut sizes, mut excess) = (0.0, 0.0, 0.0_f64);
        for bytes in &sample.files {
            let (peak, size) = (peak(|| Resource::from_bytes(bytes))?, bytes.len() as f64);
            (peaks, sizes, excess) = (peaks + peak, sizes + size, excess.max(peak - 4.0 * size));
        }
        println!("{:6} {:6} {:12.2} {excess:26}", sample.format, sample.files.len(), peaks / sizes);
    }
    if let Some(key) = common::largest_key() {
        println!("\nopening a KEY of {} bytes: {:.1} MB", key.metadata()?.len(), peak(|| Install::open(&key))? / 1e6);
    }

    println!("\nfile  operation   MB at 1x  MB at 10x  ratio");
    for (format, size, grow) in SUBJECTS {
        let [small, large] = SCALES.map(|scale| Subject::new(grow, scale * size));
        let (small, large) = (small?, large?);
        println!(
            "{format:5} {:9} {:10.1} {:10.1}",
            "(size)",
            small.bytes.len() as f64 / 1e6,
            large.bytes.len() as f64 / 1e6
        );
        for (name, operation) in OPERATIONS {
            let (small, large) = (peak(|| operation(&small))? / 1e6, peak(|| operation(&large))? / 1e6);
            println!("{format:5} {name:9} {small:10.1} {large:10.1} {:6.1}", large / small);
        }
    }
    Ok(())
}
