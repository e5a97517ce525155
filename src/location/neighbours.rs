//! The files around a file that it is checked against.

use std::path::Path;
use std::sync::Arc;

use super::{AnyArchive, Nearby, beside};
use crate::aurora::{Are, Git};
use crate::check::{Context, Module};
use crate::infinity::Wed;
use crate::{Area, Resource, Result, disk};

#[derive(Default)]
pub(crate) struct Neighbours {
    are: Option<Are>,
    git: Option<Git>,
    module: Option<Arc<Module>>,
    wed: Option<Result<Wed>>,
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
            b"GIT " => {
                Self { are: beside(path, archive, "are").unwrap_or(None), module: module(&read), ..Self::default() }
            }
            b"IFO " => Self { module: module(&read), ..Self::default() },
            _ => Self::default(),
        }
    }

    pub(crate) fn of_area(area: &Area, nearby: &Nearby<'_>) -> Self {
        let name = format!("{}.WED", area.wed);
        let wed = nearby.read(&name).ok().map(|bytes| Wed::from_bytes(&bytes).map_err(|error| error.in_file(name)));
        Self { wed, ..Self::default() }
    }

    #[cfg(feature = "cli")]
    pub(crate) fn fault(&self) -> Option<crate::check::Finding> {
        let error = self.wed.as_ref()?.as_ref().err()?;
        Some(crate::check::Finding::on_file(crate::check::rules::UNREADABLE_WED, error.to_string()))
    }

    pub(crate) fn context(&self) -> Context<'_> {
        let Self { are, git, module, wed } = self;
        Context {
            are: are.as_ref(),
            git: git.as_ref(),
            module: module.as_deref(),
            wed: wed.as_ref().and_then(|wed| wed.as_ref().ok()),
            ..Context::default()
        }
    }
}
