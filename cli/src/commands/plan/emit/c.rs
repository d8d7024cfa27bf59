//! A plan as source that is both C89 and C++11.

use std::io::{Result, Write};

use swallowtail::{HANDLE_BYTES, MICROCONTROLLER_HANDLE_BYTES};

use super::sizes::MEMORY;
use super::{ALIGNMENT, EmittedSource};

const BYTES_PER_LINE: usize = 24;
/// What starts the declaration of a constant that another file defines.
pub const EXTERNAL: &str = "#ifdef __cplusplus\nextern \"C\"\n#else\nextern\n#endif";

/// A header that holds the array itself.
pub fn whole_header(source: &EmittedSource, to: &mut dyn Write) -> Result<()> {
    header(source, to, |to| array(source, "static ", to))
}

/// The header that goes with [`definition`].
pub fn declarations(source: &EmittedSource, to: &mut dyn Write) -> Result<()> {
    header(source, to, |to| external(source, to))
}

/// The `.c` file that holds the array. It does not include its header, whose name may be one that
/// `#include` cannot spell.
pub fn definition(source: &EmittedSource, to: &mut dyn Write) -> Result<()> {
    writeln!(to, "{}", source.heading)?;
    // In C++ a `const` array is private to its file, unless it is declared `extern`.
    external(source, to)?;
    writeln!(to)?;
    array(source, "", to)
}

fn header(
    source: &EmittedSource,
    to: &mut dyn Write,
    image: impl FnOnce(&mut dyn Write) -> Result<()>,
) -> Result<()> {
    let prefix = source.name.to_uppercase();
    writeln!(to, "{}\n#ifndef {prefix}_IMAGE_H\n#define {prefix}_IMAGE_H\n", source.heading)?;
    for (name, value, meaning) in source.sizes.constants(MICROCONTROLLER_HANDLE_BYTES) {
        writeln!(to, "/* {meaning} */\n#define {prefix}_{name} {value}")?;
    }
    writeln!(
        to,
        "/* {MEMORY} */\n\
         #if (defined(__ARM_ARCH_PROFILE) && __ARM_ARCH_PROFILE == 'M') || \
         (defined(__riscv) && __riscv_xlen == 32 && !defined(__unix__))\n\
         #define {prefix}_MEMORY_BYTES {prefix}_MICROCONTROLLER_MEMORY_BYTES\n\
         #else\n\
         #define {prefix}_MEMORY_BYTES {}\n\
         #endif\n",
        source.sizes.memory(HANDLE_BYTES)
    )?;
    image(to)?;
    writeln!(to, "\n#endif")
}

fn external(source: &EmittedSource, to: &mut dyn Write) -> Result<()> {
    writeln!(to, "{EXTERNAL}")?;
    writeln!(to, "const unsigned char {}_image[{}];", source.name, source.image.len())
}

/// C before C11 has no word for alignment, and a union with a `double` gives only 4 bytes on some
/// targets.
fn array(source: &EmittedSource, storage: &str, to: &mut dyn Write) -> Result<()> {
    writeln!(
        to,
        "#if defined(__GNUC__) || defined(__clang__)\n\
         __attribute__((aligned({ALIGNMENT})))\n\
         #elif defined(_MSC_VER)\n\
         __declspec(align({ALIGNMENT}))\n\
         #elif defined(__cplusplus)\n\
         alignas({ALIGNMENT})\n\
         #else\n\
         _Alignas({ALIGNMENT})\n\
         #endif\n\
         {storage}const unsigned char {}_image[{}] = {{",
        source.name,
        source.image.len()
    )?;
    for line in source.image.chunks(BYTES_PER_LINE) {
        line.iter().try_for_each(|byte| write!(to, "{byte},"))?;
        writeln!(to)?;
    }
    writeln!(to, "}};")
}
