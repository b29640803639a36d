//! Finds or installs the browsers that the tests drive.

use std::path::PathBuf;

use anyhow::{Context, Result};
use xshell::Shell;

use crate::shell::find;
use crate::tools::apt_install;

/// A program that the browser tests start.
pub struct Browser {
    name: &'static str,
    /// The environment variable that names its program, to the tests and to this search.
    variable: &'static str,
    /// Names to look for on the path, or full paths.
    programs: &'static [&'static str],
    debian_packages: &'static [&'static str],
}

pub const CHROMIUM: Browser = Browser {
    name: "Chromium",
    variable: "CHROMIUM",
    programs: &[
        // This build has no windows of its own to draw, and gets through the tests a third sooner.
        "chromium-headless-shell",
        "chromium",
        "chromium-browser",
        "google-chrome",
        "google-chrome-stable",
        "/Applications/Chromium.app/Contents/MacOS/Chromium",
        "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
        r"C:\Program Files\Google\Chrome\Application\chrome.exe",
    ],
    debian_packages: &["chromium", "chromium-headless-shell"],
};

pub const FIREFOX: Browser = Browser {
    name: "Firefox",
    variable: "FIREFOX",
    programs: &[
        "firefox-esr",
        "firefox",
        "/Applications/Firefox.app/Contents/MacOS/firefox",
        r"C:\Program Files\Mozilla Firefox\firefox.exe",
    ],
    debian_packages: &["firefox-esr"],
};

const WEBKIT: Browser = Browser {
    name: "WebKit's driver",
    variable: "WEBKIT",
    programs: &["WebKitWebDriver"],
    debian_packages: &["webkit2gtk-driver"],
};

/// The display that WebKit draws on, since it has no headless mode.
const XVFB: Browser = Browser {
    name: "Xvfb",
    variable: "XVFB_RUN",
    programs: &["xvfb-run"],
    debian_packages: &["xvfb", "xauth"],
};

/// WebKit can be had only on some systems, so only CI insists on it.
pub fn provide_webkit(sh: &Shell) -> Result<()> {
    match WEBKIT.provide(sh).and_then(|()| XVFB.provide(sh)) {
        Err(error) if sh.var("CI").ok().as_deref() != Some("true") => {
            eprintln!("warning: the test in WebKit will be skipped. {error:#}");
            Ok(())
        }
        result => result,
    }
}

impl Browser {
    /// Names the browser's program to every later command of this shell, after installing it if need be.
    pub fn provide(&self, sh: &Shell) -> Result<()> {
        let Self { name, variable, .. } = self;
        let missing =
            || format!("{name} was not found. Set {variable} to its program, or install it");
        if self.program(sh).is_none() {
            apt_install(sh, self.debian_packages).with_context(missing)?;
        }
        sh.set_var(variable, self.program(sh).with_context(missing)?);
        Ok(())
    }

    fn program(&self, sh: &Shell) -> Option<PathBuf> {
        let named = sh.var_os(self.variable).map(PathBuf::from);
        named.or_else(|| self.programs.iter().find_map(|program| find(sh, program).ok()))
    }
}
