//! The release site in `dist/`, its one-file form, and the size of its download.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, ensure};
use base64::Engine;
use base64::engine::general_purpose::STANDARD;

use crate::shell::{announce, command, files, run, unless_fresh};
use crate::{compiler, imports, tools};

/// Gzipped bytes of all that the first screen downloads.
const DOWNLOAD_BUDGET: usize = 450_000;
/// The header and the trailer that gzip puts round deflated data.
const GZIP_FRAME: usize = 18;

pub fn dist() -> Result<()> {
    let inputs = [
        "Cargo.toml",
        "Cargo.lock",
        "Trunk.toml",
        "index.html",
        "package.json",
        "package-lock.json",
        "web",
        "crates/core/Cargo.toml",
        "crates/core/src",
        "crates/lab/Cargo.toml",
        "crates/lab/src",
        "crates/xtask/src",
    ];
    unless_fresh("dist", &inputs, "dist", &|| {
        tools::for_building()?;
        announce("Building the site");
        let settings = compiler::lean();
        // Trunk builds offline, and the standard library has dependencies of its own.
        run(command("cargo fetch --locked --target wasm32-unknown-unknown").envs(settings.clone()))?;
        // Trunk reads this variable as its own flag, and refuses the usual value 1.
        run(command("trunk build --release --locked").env_remove("NO_COLOR").envs(settings))?;
        let [wasm, bindings] = [".wasm", ".js"].map(|ending| {
            let file =
                ending_in(ending).into_iter().find(|file| name(file).starts_with("whilelab-web"));
            file.with_context(|| format!("Trunk wrote no {ending} file for the app"))
        });
        imports::number(&wasm?, &bindings?)?;
        for script in ending_in(".js") {
            run(command("terser --compress passes=2 --mangle --output").args([&script, &script]))?;
        }
        fs::write("dist/whilelab.html", one_file()?)?;
        Ok(())
    })?;
    eprintln!("The site is in dist/.");
    Ok(())
}

fn ending_in(ending: &str) -> Vec<PathBuf> {
    let is_wanted = |file: &PathBuf| {
        file.to_string_lossy().ends_with(ending)
            && !file.ends_with("embed.js")
            && !file.ends_with("whilelab.html")
    };
    files(Path::new("dist")).into_iter().filter(is_wanted).collect()
}

fn name(file: &Path) -> String {
    file.file_name().unwrap_or_default().to_string_lossy().into_owned()
}

/// `index.html` with each tag that names a file replaced by one that holds it.
fn one_file() -> Result<String> {
    let mut page = fs::read_to_string("dist/index.html")?;
    let mut contents = String::new();
    for file in [".js", ".css", ".svg", ".woff2", ".wasm"].into_iter().flat_map(ending_in) {
        let at = page
            .find(&name(&file))
            .with_context(|| format!("index.html does not name {}", file.display()))?;
        let start = page[..at].rfind('<').context("a file is named outside a tag")?;
        let closing = if page[start..].starts_with("<script") { "</script>" } else { ">" };
        let end = at + page[at..].find(closing).context("a tag is not closed")? + closing.len();
        page.replace_range(start..end, "");
        contents += &inline(&file)?;
    }
    let end_of_head = page.find("</head>").context("index.html has no head")?;
    page.insert_str(end_of_head, &contents);
    Ok(page)
}

fn inline(file: &Path) -> Result<String> {
    let encoded = |file: &Path| fs::read(file).map(|bytes| STANDARD.encode(bytes));
    Ok(match file.extension().and_then(|ending| ending.to_str()) {
        Some("js") => format!(
            "<script>{}</script>\n",
            fs::read_to_string(file)?.replace("</script", r"<\/script")
        ),
        Some("svg") => {
            format!("<link rel=\"icon\" href=\"data:image/svg+xml;base64,{}\">\n", encoded(file)?)
        }
        // The style sheet holds these.
        Some("woff2") => String::new(),
        Some("wasm") => {
            format!("<script id=\"wasm\" type=\"application/wasm\">{}</script>\n", encoded(file)?)
        }
        _ => {
            let mut styles = fs::read_to_string(file)?;
            for font in ending_in(".woff2") {
                styles = styles.replace(
                    &format!("fonts/{}", name(&font)),
                    &format!("data:font/woff2;base64,{}", encoded(&font)?),
                );
            }
            format!("<style>{styles}</style>\n")
        }
    })
}

/// Counts every font, whether or not the first screen uses it.
pub fn check_download() -> Result<()> {
    let mut total = 0;
    for file in [".html", ".js", ".css", ".svg", ".woff2", ".wasm"].into_iter().flat_map(ending_in)
    {
        let size = miniz_oxide::deflate::compress_to_vec(&fs::read(&file)?, 9).len() + GZIP_FRAME;
        println!("{size:>9}  {}", name(&file));
        total += size;
    }
    println!("{total:>9}  bytes gzipped in all, of a budget of {DOWNLOAD_BUDGET}");
    ensure!(total <= DOWNLOAD_BUDGET, "the download has outgrown its budget");
    Ok(())
}
