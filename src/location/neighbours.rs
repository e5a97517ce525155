//! The files around an Aurora file that it is checked against.

use std::path::Path;
use std::sync::Arc;

use super::{AnyArchive, beside};
use crate::aurora::{Are, Git};
use crate::check::{Context, Module};
use crate::{Resource, disk};

#[derive(Default)]
pub(crate) struct Neighbours {
    are: Option<Are>,
    git: Option<Git>,
    module: Option<Arc<Module>>,
}

impl Neighbours {
    /// One that cannot be read is left out. `module` gets a way to read the module, and may know it already.
    pub(crate) fn of(
        resource: &Resource,
        path: &Path,
        archive: Option<&AnyArchive>,
        module: impl FnOnce(&dyn Fn() -> Option<Arc<Module>>) -> Option<Arc<Module>>,
    ) -> Self {
        let Resource::Gff(gff) = resource else { return Self::default() };
        let read =
            || archive.map_or_else(|| Module::in_folder(disk::folder_of(path)), Module::in_archive).map(Arc::new);
        match &gff.file_type.0 {
            b"GIC " => Self { git: beside(path, archive, "git").unwrap_or(None), ..Self::default() },
            b"GIT " => Self { are: beside(path, archive, "are").unwrap_or(None), git: None, module: module(&read) },
            b"IFO " => Self { module: module(&read), ..Self::default() },
            _ => Self::default(),
        }
    }

    pub(crate) fn context(&self) -> Context<'_> {
        Context { are: self.are.as_ref(), git: self.git.as_ref(), module: self.module.as_deref(), ..Context::default() }
    }
}
