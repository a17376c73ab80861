//! Writing a result so that nothing is lost: not the input, not another file, and not half of it.

use std::fs::{self, OpenOptions, Permissions};
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use same_file::Handle;

use crate::input::is_standard;
use crate::terminal::steers;

/// A place that may be written to.
pub struct Output {
    path: PathBuf,
    force: bool,
    /// Those of the input, so that a private file stays private.
    permissions: Option<Permissions>,
}

impl Output {
    /// Checks `path` before any work is done.
    pub fn new(path: PathBuf, input: &Path, force: bool) -> Result<Self> {
        let source = fs::metadata(input).ok().filter(|metadata| metadata.is_file() && !is_standard(input));
        if !is_standard(&path) && path.symlink_metadata().is_ok() {
            let handle = if is_standard(input) {
                Handle::stdin().ok()
            } else {
                source.as_ref().and_then(|_| Handle::from_path(input).ok())
            };
            if path.is_file() && handle.is_some() && handle == Handle::from_path(&path).ok() {
                bail!("{}: the output would replace the input", path.display());
            } else if path.is_dir() {
                bail!("{}: this is a folder; name a file in it", path.display());
            } else if !force {
                bail!(
                    "{}: this file exists; use --force to replace it, or -o to name another",
                    path.display()
                );
            }
        }
        Ok(Self { path, force, permissions: source.map(|metadata| metadata.permissions()) })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    pub fn write(&self, bytes: &[u8]) -> Result<()> {
        if is_standard(&self.path) {
            return self.write_standard(bytes);
        }
        self.write_file(bytes).with_context(|| self.path.display().to_string())
    }

    fn write_standard(&self, bytes: &[u8]) -> Result<()> {
        let mut out = io::stdout().lock();
        if out.is_terminal() && !self.force && !is_plain_text(bytes) {
            bail!("the output is not plain text, and a terminal could obey it; redirect it, or use -o");
        }
        out.write_all(bytes).and_then(|()| out.flush()).context("standard output")
    }

    /// The bytes go to a temporary file beside the output, which takes its name only when whole.
    fn write_file(&self, bytes: &[u8]) -> io::Result<()> {
        if self.force && self.path.exists() && !self.path.is_file() {
            // A device or a pipe is written to, not replaced.
            return OpenOptions::new().write(true).open(&self.path)?.write_all(bytes);
        }
        let mut options = OpenOptions::new();
        options.write(true).create_new(true);
        #[cfg(unix)]
        if let Some(permissions) = &self.permissions {
            use std::os::unix::fs::{OpenOptionsExt, PermissionsExt};
            options.mode(permissions.mode() & 0o777);
        }
        let folder = self.path.parent().unwrap_or(Path::new("."));
        let mut file =
            tempfile::Builder::new().prefix(".bitlens-").make_in(folder, |path| options.open(path))?;
        file.as_file_mut().write_all(bytes)?;
        let kept = if self.force { file.persist(&self.path) } else { file.persist_noclobber(&self.path) };
        kept.map(drop).map_err(|failure| failure.error)
    }
}

fn is_plain_text(bytes: &[u8]) -> bool {
    str::from_utf8(bytes).is_ok_and(|text| text.lines().all(|line| !line.replace('\t', "").contains(steers)))
}
