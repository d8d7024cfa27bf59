"""Reads the header that cbindgen writes. Anything outside its few forms is refused, not skipped."""

import re
from dataclasses import dataclass, field


@dataclass(frozen=True)
class Variable:
    """A parameter, a field or a function's result, with integer typedefs resolved."""

    name: str
    base: str
    pointers: int
    const: bool
    # The type as written, such as `swt_status`.
    declared: str


@dataclass(frozen=True)
class Function:
    """An exported function, or the type of a callback."""

    result: Variable
    parameters: list[Variable]
    doc: list[str]

    @property
    def name(self) -> str:
        return self.result.name


@dataclass(frozen=True)
class Struct:
    name: str
    fields: list[Variable]
    doc: list[str]
    # The comment on each field, by its name.
    field_docs: dict[str, list[str]] = field(default_factory=dict)


@dataclass(frozen=True)
class Constant:
    name: str
    value: int
    is_size: bool
    doc: list[str]


@dataclass
class Header:
    constants: list[Constant] = field(default_factory=list)
    aliases: dict[str, str] = field(default_factory=dict)
    opaque: set[str] = field(default_factory=set)
    structs: dict[str, Struct] = field(default_factory=dict)
    callbacks: dict[str, Function] = field(default_factory=dict)
    functions: list[Function] = field(default_factory=list)


COMMENT = re.compile(r"/\*.*?\*/", re.DOTALL)
FIELD = re.compile(r"/\*\*(.*?)\*/[^;]*?(\w+);", re.DOTALL)
IGNORED = re.compile(
    r"#ifdef __cplusplus.*?#endif[^\n]*|/\*\n.*?\*/|^/\* [^\n]*|^ *#(?!define \w+ )[^\n]*",
    re.DOTALL | re.MULTILINE,
)
ITEM = re.compile(
    r"\s*(?:/\*\*(?P<doc>.*?)\*/\s*)?"
    r"(?P<code>#define[^\n]*|typedef struct \w+ \{.*?\n\} \w+;|[^;]+;)",
    re.DOTALL,
)


def parse(text: str) -> Header:
    """Every declaration in `text`, hosted ones included."""
    header = Header()
    text = IGNORED.sub("", text).strip()
    position = 0
    while position < len(text):
        item = ITEM.match(text, position)
        if item is None:
            raise ValueError(f"unfinished declaration: {text[position:]}")
        _declare(header, item["code"], _lines(item["doc"] or ""))
        position = item.end()
    return header


def _lines(comment: str) -> list[str]:
    return [line.strip(" *") for line in comment.strip().splitlines()]


def _declare(header: Header, source: str, doc: list[str]) -> None:
    code = " ".join(COMMENT.sub("", source).split())

    def variables(text: str, separator: str) -> list[Variable]:
        parts = [part.strip() for part in text.split(separator)]
        return [_variable(header, part) for part in parts if part not in ("", "void")]

    if found := re.fullmatch(r"#define (\w+) (\(size_t\))?(-?\d+)", code):
        header.constants.append(Constant(found[1], int(found[3]), bool(found[2]), doc))
    elif found := re.fullmatch(r"typedef struct (\w+) \1;", code):
        header.opaque.add(found[1])
    elif found := re.fullmatch(r"typedef struct (\w+) \{(.*)\} \1;", code):
        docs = {name: _lines(comment) for comment, name in FIELD.findall(source)}
        header.structs[found[1]] = Struct(found[1], variables(found[2], ";"), doc, docs)
    elif found := re.fullmatch(r"typedef (\w+) (\w+);", code):
        header.aliases[found[2]] = header.aliases.get(found[1], found[1])
    elif found := re.fullmatch(r"typedef ([^()]+)\(\*(\w+)\)\(([^()]*)\);", code):
        result = _variable(header, found[1] + found[2])
        header.callbacks[found[2]] = Function(result, variables(found[3], ","), doc)
    elif found := re.fullmatch(r"([^()]+)\(([^()]*)\);", code):
        result = _variable(header, found[1])
        header.functions.append(Function(result, variables(found[2], ","), doc))
    else:
        raise ValueError(f"unsupported declaration: {code}")


def _variable(header: Header, code: str) -> Variable:
    found = re.fullmatch(r"(const )?(?:struct )?(\w+) (\**)(\w+)", code)
    if found is None:
        raise ValueError(f"unsupported variable: {code}")
    base = header.aliases.get(found[2], found[2])
    return Variable(found[4], base, len(found[3]), bool(found[1]), found[2])
