//! An area, a save and a GIT as large as the largest real ones, and ten times that.

use std::hint::black_box;

use candlekeep::aurora::{Gff, InstanceKind, Value};
use candlekeep::json::{self, DumpOptions};
use candlekeep::{Area, Format, Game, Resource, Result, field};

pub const SCALES: [usize; 2] = [1, 10];

/// Makes a file from so many copies of a fixture's records. The second argument varies one record in fifty.
type Grow = fn(usize, bool) -> Result<Resource>;

/// Each format, the size of its largest real file, and how to grow one.
pub const SUBJECTS: [(&str, usize, Grow); 3] =
    [("ARE", 500_000, area), ("GAM", 800_000, game), ("GIT", 1_600_000, git)];

pub type Operation = fn(&Subject) -> Result<()>;

pub const OPERATIONS: [(&str, Operation); 7] = [
    ("read", |subject| consume(Resource::from_bytes(&subject.bytes))),
    ("write", |subject| consume(subject.model.to_bytes())),
    ("dump", |subject| Ok(json::dump_to(&subject.model, DumpOptions::default(), std::io::sink())?)),
    ("find", |subject| consume(Ok(field::find(&subject.model, "nowhere", None)))),
    ("show", |subject| consume(field::get(&subject.model, subject.field, None))),
    ("build", |subject| consume(json::build(&subject.json))),
    ("diff", |subject| consume(Ok(field::diff(&subject.model, &subject.varied, None)))),
];

/// Drops an outcome that the compiler has to make all the same.
pub fn consume<T>(outcome: Result<T>) -> Result<()> {
    black_box(&outcome);
    outcome.map(drop)
}

pub struct Subject {
    pub bytes: Vec<u8>,
    model: Resource,
    varied: Resource,
    json: String,
    field: &'static str,
}

impl Subject {
    pub fn new(grow: Grow, size: usize) -> Result<Self> {
        let step = grow(2, false)?.to_bytes()?.len() - grow(1, false)?.to_bytes()?.len();
        let bytes = grow(size / step, false)?.to_bytes()?;
        let model = Resource::from_bytes(&bytes)?;
        let field = if matches!(model, Resource::Gff(_)) { "Creature List[0].Tag" } else { "variables[0].value" };
        Ok(Self {
            field,
            json: json::dump(&model, DumpOptions::default()),
            varied: grow(size / step, true)?,
            bytes,
            model,
        })
    }
}

/// Copies of the records, each marked with a number of its own.
fn repeat<T: Clone>(records: &mut Vec<T>, copies: usize, varied: bool, mark: impl Fn(&mut T, u32)) {
    *records = records.iter().cycle().take(records.len() * copies).cloned().collect();
    records
        .iter_mut()
        .zip(0..)
        .for_each(|(record, nth)| mark(record, if varied && nth % 50 == 0 { !nth } else { nth }));
}

fn area(copies: usize, varied: bool) -> Result<Resource> {
    let mut area = Area::from_bytes(include_bytes!("../../fixtures/area-v1.0.are"))?;
    repeat(&mut area.actors, copies, varied, |actor, mark| actor.times_talked_to = mark);
    repeat(&mut area.containers, copies, varied, |container, mark| container.break_difficulty = mark);
    Ok(area.into())
}

fn game(copies: usize, varied: bool) -> Result<Resource> {
    let mut game = Game::from_bytes(include_bytes!("../../fixtures/game-v2.0.gam"))?;
    repeat(&mut game.npcs, copies, varied, |member, mark| member.times_talked_to = mark);
    repeat(&mut game.variables, 10 * copies, varied, |variable, mark| variable.dword_value = mark);
    Ok(game.into())
}

fn git(copies: usize, varied: bool) -> Result<Resource> {
    let mut git = Gff::from_bytes(include_bytes!("../../fixtures/aurora/keep.git"))?;
    for kind in InstanceKind::ALL {
        if let Some(Value::List(instances)) = git.root.get_mut(kind.list_label()) {
            repeat(instances, copies, varied, |instance, mark| instance.id = mark);
        }
    }
    Ok(git.into())
}
