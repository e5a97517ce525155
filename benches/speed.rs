//! Times reading and writing, beside copying the bytes and cloning the model, and then the commands.

mod common;
#[path = "../tests/support/mod.rs"]
mod support;

use std::collections::BTreeMap;
use std::hint::black_box;
use std::io::Write;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use candlekeep::aurora::{AreaFiles, Erf, ErfKind, ErfVersion, Gff};
use candlekeep::infinity::{Install, Tlk};
use candlekeep::walk::{CheckOptions, Entry, Walk};
use candlekeep::{Area, Creature, Format, Game, Item, Resource, Result, field, map};
use common::Sample;
use common::scaling::{OPERATIONS, SCALES, SUBJECTS, Subject, consume};
use criterion::{Criterion, Throughput};

/// Criterion keeps its estimates to itself, so the samples are noted on their way to it.
struct Timer {
    criterion: Criterion,
    /// In seconds, by group and name.
    medians: BTreeMap<(String, &'static str), f64>,
    sizes: Vec<(String, usize)>,
}

impl Timer {
    fn time(&mut self, group: &str, name: &'static str, size: usize, mut run: impl FnMut() -> Result<()>) {
        let mut samples: Vec<f64> = Vec::new();
        self.criterion.benchmark_group(group).throughput(Throughput::BytesDecimal(size as u64)).bench_function(
            name,
            |bencher| {
                bencher.iter_custom(|iterations| {
                    let start = Instant::now();
                    (0..iterations).for_each(|_| run().expect("the benchmark's input is sound"));
                    let elapsed = start.elapsed();
                    samples.push(elapsed.as_secs_f64() / iterations as f64);
                    elapsed
                });
            },
        );
        samples.sort_by(f64::total_cmp);
        self.medians.extend(samples.get(samples.len() / 2).map(|&median| ((group.to_owned(), name), median)));
    }

    fn median(&self, group: &str, name: &'static str) -> Option<f64> {
        self.medians.get(&(group.to_owned(), name)).copied()
    }

    /// Each outcome is dropped inside the timing.
    fn format<T: Format + Clone>(&mut self, Sample { format, files }: &Sample) -> Result<()> {
        let models: Vec<T> = files.iter().map(|bytes| T::from_bytes(bytes)).collect::<Result<_>>()?;
        let size = files.iter().map(Vec::len).sum();
        self.sizes.push(((*format).to_owned(), size));
        self.time(format, "copy", size, || {
            files.iter().try_for_each(|bytes| consume(Ok(black_box(&bytes[..]).to_vec())))
        });
        self.time(format, "read", size, || files.iter().try_for_each(|bytes| consume(T::from_bytes(black_box(bytes)))));
        self.time(format, "clone", size, || models.iter().try_for_each(|model| consume(Ok(black_box(model).clone()))));
        self.time(format, "write", size, || models.iter().try_for_each(|model| consume(black_box(model).to_bytes())));
        Ok(())
    }

    /// What the commands do over whole folders and archives, on one core.
    fn commands(&mut self) -> Result<()> {
        let one_core = rayon::ThreadPoolBuilder::new().num_threads(1).build().map_err(std::io::Error::other)?;
        let (saves, folder) = (common::saves(), tempfile::tempdir()?);
        let check = |paths: &[PathBuf]| consume(one_core.install(|| Walk::new(paths).check(&CheckOptions::default())));
        let find = |_: &Entry<'_>, resource: Resource| Ok(field::find(&resource, "SW1H01", None));
        self.time("saves", "verify", 0, || consume(Ok(one_core.install(|| Walk::new(&saves).verify()))));
        self.time("saves", "find", 0, || consume(Ok(one_core.install(|| Walk::new(&saves).each(find)))));
        self.time("saves", "check", 0, || check(&saves));
        for (name, areas) in [("500", 500), ("5000", 5000)] {
            let (path, mut module) =
                (folder.path().join(name).with_extension("mod"), Erf::new(ErfKind::Module, ErfVersion::V1_0));
            (0..areas)
                .map(|nth| format!("area{nth}"))
                .try_for_each(|it| AreaFiles::new(&it, "ttr01", 2, 2)?.store(&mut module, &it))?;
            module.save(&path)?;
            self.time("check of a module", name, 0, || check(std::slice::from_ref(&path)));
        }
        println!();
        for (group, name, base) in
            [("saves", "find", "verify"), ("saves", "check", "verify"), ("check of a module", "5000", "500")]
        {
            if let Some((time, base_time)) = self.median(group, name).zip(self.median(group, base)) {
                println!("{group}: {name} is {:.2} times {base}", time / base_time);
            }
        }
        Ok(())
    }

    /// Opens a heavily modded game, adds a thousand strings, and saves. Beside it: reading and saving the file's bytes.
    fn text(&mut self) -> Result<()> {
        let (folder, mut table) = (tempfile::tempdir()?, Tlk::default());
        (0..300_000).try_for_each(|nth| table.push(&format!("{nth:-<174}")).map(drop))?;
        let (path, mut runs) = (folder.path().join("dialog.tlk"), 0..);
        table.save(&path)?;
        std::fs::write(folder.path().join("chitin.key"), b"KEY V1  \0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0")?;
        let size = path.metadata()?.len() as usize;
        self.time("TLK", "copy", size, || {
            let mut copy = std::fs::File::create(folder.path().join("copy"))?;
            Ok(copy.write_all(&std::fs::read(&path)?).and_then(|()| copy.sync_all())?)
        });
        self.time("TLK", "add 1000", size, || {
            let mut game = Install::open(&folder)?;
            runs.by_ref().take(1000).try_for_each(|nth| game.add_text(&format!("Sword {nth}")).map(drop))?;
            game.save_text()
        });
        Ok(())
    }

    /// The largest area, with tiles of noise, which is the worst for a JPEG.
    fn painting(&mut self) -> Result<()> {
        let (area, mut random) = (Area::open("fixtures/keep.are")?, fastrand::Rng::with_seed(1));
        let wed = support::scenery::wed([80, 60], |cell| cell, &[]);
        let tiles: Vec<u8> =
            std::iter::repeat_with(|| random.u8(..)).take(80 * 60 * support::install::TILE_SIZE).collect();
        let read = |name: &str| Ok(if name.ends_with("WED") { &wed } else { &tiles }.clone());
        self.time("map", "painted", tiles.len(), || consume(map::painted(&area, Default::default(), read)));
        Ok(())
    }

    fn print_formats(&self) {
        println!("\nformat       bytes  copy MB/s  read MB/s  x copy  x clone  write MB/s  x copy");
        for (format, size) in &self.sizes {
            let [Some(copy), Some(read), Some(clone), Some(write)] =
                ["copy", "read", "clone", "write"].map(|name| self.median(format, name))
            else {
                continue;
            };
            let [copies, reads, writes] = [copy, read, write].map(|seconds| *size as f64 / seconds / 1e6);
            println!(
                "{format:6} {size:11} {copies:10.0} {reads:10.0} {:7.1} {:8.1} {writes:11.0} {:7.1}",
                read / copy,
                read / clone,
                write / copy
            );
        }
    }

    fn print_scaling(&self) {
        println!("\nfile  operation   ms at 1x  ms at 10x  ratio");
        for ((format, ..), (name, _)) in
            SUBJECTS.iter().flat_map(|subject| OPERATIONS.map(|operation| (subject, operation)))
        {
            if let [Some(small), Some(large)] =
                SCALES.map(|scale| self.median(&format!("scaling {format} {scale}x"), name))
            {
                println!("{format:5} {name:9} {:10.2} {:10.2} {:6.1}", small * 1e3, large * 1e3, large / small);
            }
        }
    }
}

fn main() -> Result<()> {
    let criterion = Criterion::default()
        .sample_size(20)
        .warm_up_time(Duration::from_millis(300))
        .measurement_time(Duration::from_secs(1));
    let mut timer = Timer { criterion: criterion.configure_from_args(), medians: BTreeMap::new(), sizes: Vec::new() };
    for sample in common::samples() {
        match sample.format {
            "ARE" => timer.format::<Area>(&sample),
            "ITM" => timer.format::<Item>(&sample),
            "GAM" => timer.format::<Game>(&sample),
            "CRE" => timer.format::<Creature>(&sample),
            _ => timer.format::<Gff>(&sample),
        }?;
    }
    if let Some(key) = common::largest_key() {
        timer.time("KEY", "open", key.metadata()?.len() as usize, || consume(Install::open(&key)));
    }
    for (format, size, grow) in SUBJECTS {
        for scale in SCALES {
            let subject = Subject::new(grow, scale * size)?;
            for (name, operation) in OPERATIONS {
                timer.time(&format!("scaling {format} {scale}x"), name, subject.bytes.len(), || operation(&subject));
            }
        }
    }
    timer.text()?;
    timer.painting()?;
    timer.commands()?;
    timer.print_formats();
    timer.print_scaling();
    Ok(())
}
