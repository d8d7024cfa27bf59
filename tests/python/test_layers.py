"""Each layer uses only earlier ones, and the files of a folder import each other in no circle."""

from pathlib import Path

import pytest

from tools.layers import LAYERS, Crate, Import, circles, upward

SOURCE = Path(__file__).resolve().parents[2] / "src"

# The circles that are put up with, by folder. None may gain a member.
KNOWN_CIRCLES = {
    # An error carries a refusal's text, and a refusal makes an error.
    "support": {"checks.rs", "error.rs", "refusal.rs"},
    # In these, `mod.rs` both defines what the other files work on, and calls them.
    "kernels/linalg/block": {"mod.rs", "narrow.rs", "wide.rs"},
    "kernels/linalg/id": {"mod.rs", "qr.rs"},
    "precompute/accuracy": {"mod.rs", "submatrix.rs"},
}


@pytest.fixture(scope="module")
def imports() -> list[Import]:
    found = Crate(SOURCE).imports()
    assert {each.user.parts[0] for each in found} >= set(LAYERS)
    return found


def test_each_layer_uses_only_earlier_ones(imports: list[Import]) -> None:
    assert not [str(each) for each in upward(imports)]


def test_no_folder_has_an_import_circle(imports: list[Import]) -> None:
    new = [
        str(circle)
        for circle in circles(imports)
        if not circle.members <= KNOWN_CIRCLES.get(circle.folder, set())
    ]
    assert not new, "\n".join(new)


# A made-up crate that keeps both rules. Each case below adds one line to `kernels/first.rs`.
SOUND_CRATE = {
    "lib.rs": "pub use transforms::Plan; pub use kernels::Third as Renamed; struct AtRoot;",
    "kernels/mod.rs": "mod first; mod second; mod inner; pub use self::inner::third::Third;",
    "kernels/first.rs": "pub struct First;",
    "kernels/second.rs": "use super::first::First; pub struct Second(First);",
    "kernels/inner/mod.rs": "pub mod third;",
    "kernels/inner/third.rs": "use crate::kernels::{second::{self}}; struct Third(second::Second);",
    "kernels/tests.rs": "use crate::Plan;",
    "transforms/mod.rs": "use crate::Renamed; pub struct Plan(Renamed);",
}
PAIR = {"first.rs", "second.rs"}
TRIPLE = {"first.rs", "second.rs", "inner"}


@pytest.mark.parametrize(
    ("line", "later_files", "members"),
    [
        ("", [], []),
        ('// crate::Plan\nconst S: (char, &str) = (\'"\', "crate::Plan");', [], []),
        ("#[cfg(test)] mod tests { fn f() {} use crate::Plan; }", [], []),
        ("use crate::transforms::Plan;", ["transforms/mod.rs"], []),
        ("pub use crate::Plan;", ["transforms/mod.rs"], []),
        ("fn f() { crate::Plan::new(); }", ["transforms/mod.rs"], []),
        ("use crate::AtRoot;", ["lib.rs"], []),
        ("use super::second::Second;", [], [PAIR]),
        ("use super::second::*;", [], [PAIR]),
        ("use super::second as other; fn f(_: other::Second) {}", [], [PAIR]),
        ("fn f(_: super::Third) {}", [], [TRIPLE]),
        ("use crate::{\n    Renamed,\n};", [], [TRIPLE]),
    ],
)
def test_faults_in_a_made_up_crate_are_found(
    tmp_path: Path, line: str, later_files: list[str], members: list[set[str]]
) -> None:
    for name, text in SOUND_CRATE.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(f"{text}\n{line}" if name == "kernels/first.rs" else text)
    found = Crate(tmp_path).imports()
    assert [each.owner.as_posix() for each in upward(found)] == later_files
    assert [circle.members for circle in circles(found)] == members
