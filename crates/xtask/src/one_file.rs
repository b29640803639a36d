//! `whilelab.html`: the whole site in one file, for a disk or a sandbox.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use base64::Engine;
use base64::engine::general_purpose::STANDARD;

/// `dist/index.html`, with each tag that names one of `files` replaced by a tag that holds the file.
pub fn page(files: &[PathBuf]) -> Result<String> {
    let mut page = fs::read_to_string("dist/index.html")?;
    let mut contents = String::new();
    for file in files.iter().filter(|file| ending(file) != "html") {
        remove_tag(&mut page, name(file))
            .with_context(|| format!("no tag of index.html names {}", file.display()))?;
    }
    for file in files {
        contents += &match ending(file) {
            "js" => {
                let script = fs::read_to_string(file)?.replace("</script", r"<\/script");
                format!("<script>{script}</script>\n")
            }
            "css" => format!("<style>{}</style>\n", with_fonts(fs::read_to_string(file)?, files)?),
            "svg" => format!(
                "<link rel=\"icon\" href=\"data:image/svg+xml;base64,{}\">\n",
                base64(file)?
            ),
            "wasm" => format!(
                "<script id=\"wasm\" type=\"application/wasm\">{}</script>\n",
                base64(file)?
            ),
            _ => continue,
        };
    }
    let end_of_head = page.find("</head>").context("index.html has no head")?;
    page.insert_str(end_of_head, &contents);
    Ok(page)
}

/// Removes the first tag that holds `name`, with its closing tag if it is a script.
fn remove_tag(page: &mut String, name: &str) -> Option<()> {
    let start = page[..page.find(name)?].rfind('<')?;
    let closing = if page[start..].starts_with("<script") { "</script>" } else { ">" };
    let end = start + page[start..].find(closing)? + closing.len();
    page.replace_range(start..end, "");
    Some(())
}

fn with_fonts(mut styles: String, files: &[PathBuf]) -> Result<String> {
    for font in files.iter().filter(|file| ending(file) == "woff2") {
        let data = format!("data:font/woff2;base64,{}", base64(font)?);
        styles = styles.replace(&format!("fonts/{}", name(font)), &data);
    }
    Ok(styles)
}

fn base64(file: &Path) -> Result<String> {
    Ok(STANDARD.encode(fs::read(file)?))
}

fn name(file: &Path) -> &str {
    file.file_name().and_then(|name| name.to_str()).unwrap_or_default()
}

fn ending(file: &Path) -> &str {
    file.extension().and_then(|ending| ending.to_str()).unwrap_or_default()
}
