//! A plan as a Rust module over `include_bytes!`.

use std::io::{Result, Write};

use super::sizes::MEMORY;
use super::{ALIGNMENT, EmittedSource};

/// Writes the module. `file_name` names the image, in the same folder.
pub fn module(source: &EmittedSource, file_name: &str, to: &mut dyn Write) -> Result<()> {
    let prefix = source.name.to_uppercase();
    writeln!(to, "{}", source.heading)?;
    for (name, value, meaning) in source.sizes.constants(0) {
        writeln!(to, "/// {meaning}\n#[allow(dead_code)]")?;
        writeln!(to, "pub const {prefix}_{name}: usize = {value};")?;
    }
    let memory = source.sizes.memory(0);
    writeln!(
        to,
        "/// {MEMORY}
#[allow(dead_code)]
pub const {prefix}_MEMORY_BYTES: usize =
    match cfg!(all(target_os = \"none\", not(target_pointer_width = \"64\"))) {{
        true => {prefix}_MICROCONTROLLER_MEMORY_BYTES,
        false => {memory},
    }};

/// The plan's image, aligned for `from_image` and `from_image_in`.
pub static {prefix}_IMAGE: &[u8] = {{
    #[repr(C, align({ALIGNMENT}))]
    struct Aligned([u8; {prefix}_IMAGE_BYTES]);
    static IMAGE: Aligned = Aligned(*include_bytes!({file_name:?}));
    &IMAGE.0
}};"
    )
}
