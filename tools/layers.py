"""Finds imports that break the order of the layers, and import circles within a folder.

`python -m tools.layers [SRC]` prints them, each with the names that cause it.

A file depends on the files that define the names in its `use` lines and inline paths. Re-exports
are followed to the definition. Within a folder, each subfolder counts as one file. Unit tests may
use anything. A call of a method names no path, so it is not seen.
"""

import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

LAYERS = ["support", "kernels", "structure", "transforms", "precompute", "waves"]

# The segments of a Rust path. That of a module starts below `crate`.
Segments = tuple[str, ...]

NOT_CODE = re.compile(
    r"""//[^\n]* | /\*.*?\*/ | \br(\#*)".*?"\1 | "(?:[^"\\]|\\.)*" | '(?:[^'\\]|\\.)'""",
    re.DOTALL | re.VERBOSE,
)
TEST_MODULE = re.compile(r"#\[cfg\((?:all\()?test\b[^\]]*\]\s*mod \w+\s*\{")
USE = re.compile(r"(\bpub(?:\([^)]*\))?\s+)?\buse\s+([^;]*);")
INLINE_PATH = re.compile(r"(?<!\w)(?<!::)\w+(?:::\w+)+")


@dataclass(frozen=True, order=True)
class Import:
    """The file `user` needs `name` from the file `owner`. Both are relative to the source root."""

    user: Path
    owner: Path
    name: str
    # Whether `user` only passes the name on, with `pub use`.
    is_reexport: bool

    def __str__(self) -> str:
        return f"{self.user} uses {self.name} from {self.owner}"


@dataclass
class Circle:
    """Files and subfolders of one `folder`, each of which depends on all the others."""

    folder: str
    members: set[str]
    imports: list[Import]

    def __str__(self) -> str:
        head = f"circle in {self.folder}: {', '.join(sorted(self.members))}"
        return "\n    ".join([head, *map(str, self.imports)])


def without_tests(code: str) -> str:
    while start := TEST_MODULE.search(code):
        depth, end = 1, start.end()
        while depth:
            depth += {"{": 1, "}": -1}.get(code[end], 0)
            end += 1
        code = code[: start.start()] + code[end:]
    return code


def leaves(tree: str) -> Iterator[tuple[str, Segments]]:
    """Each name that a `use` tree binds, or `*`, with its path."""
    prefixes: list[Segments] = [()]
    for text, mark in re.findall(r"([^{},]*)([{},])", tree + ","):
        written, *alias = re.split(r"\s+as\s+", text.strip())
        path = prefixes[-1] + tuple(re.findall(r"\w+|\*", written))
        if mark == "{":
            prefixes.append(path)
        elif written:
            path = path[:-1] if path[-1] == "self" else path
            yield (alias[0] if alias else path[-1]), path
        if mark == "}":
            prefixes.pop()


class Module:
    """The paths that one file names."""

    def __init__(self, source: Path, file: Path) -> None:
        code = without_tests(NOT_CODE.sub(" ", (source / file).read_text(encoding="utf-8")))
        self.file = file
        self.body = USE.sub("", code)
        self.uses = [
            (name, path, bool(visibility))
            for visibility, tree in USE.findall(code)
            for name, path in leaves(tree)
        ]

    def defines(self, name: str) -> bool:
        kinds = "fn|struct|enum|type|trait|const|static|macro_rules!"
        return bool(re.search(rf"\b(?:{kinds})\s+{name}\b", self.body))


class Crate:
    """Every module under a `source` folder, but for unit tests."""

    def __init__(self, source: Path) -> None:
        self.modules: dict[Segments, Module] = {}
        for file in sorted(path.relative_to(source) for path in source.rglob("*.rs")):
            parts = file.with_suffix("").parts
            if "tests" not in parts:
                key = parts[:-1] if parts[-1] in ("mod", "lib") else parts
                self.modules[key] = Module(source, file)

    def resolve(self, scope: Segments, path: Segments) -> tuple[Segments, bool] | None:
        """The module that `path` leads to from `scope`, and whether it names an item in there.

        `None` for a path that leaves the crate, or starts with a name of the scope's own.
        """
        for position, name in enumerate(path):
            if name in ("crate", "super", "self"):
                scope = {"crate": (), "super": scope[:-1], "self": scope}[name]
                continue
            if (*scope, name) in self.modules:
                scope = (*scope, name)
                continue
            uses = self.modules[scope].uses
            for bound, target, _ in uses:
                # `use name;` exports a macro or an outside crate, and leads nowhere else.
                if bound == name and target[0] != name:
                    return self.resolve(scope, target + path[position + 1 :])
            for bound, target, _ in uses:
                found = self.resolve(scope, target[:-1]) if bound == "*" else None
                if found and self.modules[found[0]].defines(name):
                    return found[0], True
            return (scope, True) if position > 0 else None
        return scope, False

    def imports(self) -> list[Import]:
        found = set()
        for scope, module in self.modules.items():
            words = set(re.findall(r"(?<![\w.])(?<!::)\w+", module.body))
            named = [(path, public and name not in words) for name, path, public in module.uses]
            named += [(tuple(path.split("::")), False) for path in INLINE_PATH.findall(module.body)]
            for path, is_reexport in named:
                owner, is_item = self.resolve(scope, path) or (scope, False)
                # Importing a module needs nothing yet: its items are then named by inline paths.
                if is_item and owner != scope:
                    is_member = len(path) > 1 and path[-2][0].isupper()
                    name = path[-2] if is_member else path[-1]
                    found.add(Import(module.file, self.modules[owner].file, name, is_reexport))
        return sorted(found)


def upward(imports: list[Import]) -> list[Import]:
    """The imports from a later layer. Whatever lies outside the layers comes after them all."""

    def rank(file: Path) -> int:
        return LAYERS.index(file.parts[0]) if file.parts[0] in LAYERS else len(LAYERS)

    return [each for each in imports if rank(each.owner) > rank(each.user)]


def circles(imports: list[Import]) -> list[Circle]:
    """The strongly connected components of each folder below the root."""
    folders: dict[str, list[tuple[str, str, Import]]] = defaultdict(list)
    for each in imports:
        users, owners = each.user.parts, each.owner.parts
        depth = next(i for i in range(len(users)) if users[i] != owners[i])
        if depth > 0 and not each.is_reexport:
            folders["/".join(users[:depth])].append((users[depth], owners[depth], each))

    found = []
    for folder, edges in sorted(folders.items()):
        reach: dict[str, set[str]] = {name: set() for edge in edges for name in edge[:2]}
        for user, owner, _ in edges:
            reach[user].add(owner)
        # Warshall's transitive closure.
        for middle, onward in reach.items():
            for reached in reach.values():
                if middle in reached:
                    reached |= onward
        for first in sorted(reach):
            members = {other for other in reach[first] if first in reach[other]}
            if members and first == min(members):
                inside = [each for user, owner, each in edges if {user, owner} <= members]
                found.append(Circle(folder, members, inside))
    return found


def main() -> int:
    source = Path(sys.argv[1] if len(sys.argv) > 1 else "src")
    imports = Crate(source).imports()
    if not imports:
        raise SystemExit(f"{source} holds no Rust files that import each other.")
    faults = [f"against the layers: {each}" for each in upward(imports)]
    faults += map(str, circles(imports))
    for fault in faults:
        print(fault)
    return 1 if faults else 0


if __name__ == "__main__":
    raise SystemExit(main())
