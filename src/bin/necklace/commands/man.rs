//! `man`: a page for the command, and one for each subcommand.

use std::fs;
use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result};
use clap_mangen::Man;

use crate::output::Sink;

pub fn man(command: clap::Command, folder: &Path) -> Result<()> {
    fs::create_dir_all(folder).with_context(|| format!("cannot write to {}", folder.display()))?;
    let mut command = command.disable_help_subcommand(true);
    command.build();
    for page in command.get_subcommands().chain([&command]) {
        let page = Man::new(page.clone());
        let mut file = Sink::create(&folder.join(page.get_filename()))?;
        let mut text = vec![];
        page.render(&mut text)?;
        file.write_all(&text)?;
        file.close()?;
    }
    Ok(())
}
