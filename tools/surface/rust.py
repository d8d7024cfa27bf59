"""The Rust items, from rustdoc's JSON."""

import json
import os
import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from tools.checkout import RELEASE, ROOT

# The automatic traits that a program can name.
AUTOMATIC = {"Send", "Sync", "Unpin"}


def lines(package: str, features: str) -> Iterator[str]:
    """An item that cannot grow without breaking programs has all its members on one line."""
    folder = RELEASE.parent / "surface"
    # The format is not yet stable, so rustdoc gives it only on this request.
    name, flags = package.replace("-", "_"), {"RUSTC_BOOTSTRAP": "swallowtail,swallowtail_mpi"}
    command = ["cargo", "rustdoc", "-q", "--lib", "-p", package, "--target-dir", str(folder)]
    command += ["--release", "--no-default-features", f"--features={features}", "--"]
    command += ["-Zunstable-options", "--output-format=json", "--cap-lints=allow"]
    subprocess.run(command, cwd=ROOT, env=os.environ | flags, check=True)
    crate = json.loads(Path(folder, "doc", f"{name}.json").read_text())
    yield from Crate(crate["index"]).item(crate["root"], name)


def only(tagged: Any) -> tuple[str, Any]:
    return (tagged, None) if isinstance(tagged, str) else next(iter(tagged.items()))


def path(named: Any) -> str:
    """Without its modules, which may be private."""
    name, (form, given) = named["path"].split("::")[-1], only(named["args"] or "none")
    if form == "parenthesized":
        return f"{name}({', '.join(map(type_, given['inputs']))}){result(given['output'])}"
    parts = []
    for kind, value in map(only, given["args"] if given else []):
        parts.append(
            type_(value) if kind == "type" else value["expr"] if kind == "const" else value
        )
    for each in given["constraints"] if given else []:
        kind, value = only(each["binding"])
        rest = f" = {type_(value['type'])}" if kind == "equality" else f": {bounds(value)}"
        parts.append(each["name"] + rest)
    return str(name + (f"<{', '.join(parts)}>" if parts else ""))


def result(output: Any) -> str:
    return f" -> {type_(output)}" if output else ""


def bounds(listed: list[Any]) -> str:
    shown = []
    for kind, bound in map(only, listed):
        if kind == "trait_bound":
            shown.append("?" * (bound["modifier"] == "maybe") + path(bound["trait"]))
        elif kind == "outlives":
            shown.append(bound)
    return " + ".join(shown)


def type_(given: Any) -> str:
    match only(given):
        case ("primitive" | "generic", name):
            return str(name)
        case ("resolved_path", named):
            return path(named)
        case ("borrowed_ref", to):
            lifetime = f"{to['lifetime']} " if to["lifetime"] else ""
            return f"&{lifetime}{'mut ' * to['is_mutable']}{type_(to['type'])}"
        case ("raw_pointer", to):
            return f"*{'mut' if to['is_mutable'] else 'const'} {type_(to['type'])}"
        case ("slice", of):
            return f"[{type_(of)}]"
        case ("array", of):
            return f"[{type_(of['type'])}; {of['len']}]"
        case ("tuple", parts):
            return f"({', '.join(map(type_, parts))})"
        case ("impl_trait", listed):
            return f"impl {bounds(listed)}"
        case ("dyn_trait", of):
            return f"dyn {' + '.join(path(each['trait']) for each in of['traits'])}"
        case ("qualified_path", of):
            return f"{type_(of['self_type'])}::{of['name']}"
        case ("function_pointer", of):
            return f"fn{signature(of['sig'])}"
    raise ValueError(f"unknown kind of type: {given}")


def signature(given: Any) -> str:
    inputs = ("self: " * (name == "self") + type_(each) for name, each in given["inputs"])
    return f"({', '.join(inputs)}){result(given['output'])}"


def generics(given: Any) -> str:
    parts = []
    for each in given["params"]:
        kind, detail = only(each["kind"])
        if kind != "type":
            parts.append(each["name"])
        elif not detail["is_synthetic"]:
            parts.append(f"{each['name']}: {bounds(detail['bounds'])}".rstrip(": "))
    for kind, clause in map(only, given["where_predicates"]):
        if kind == "bound_predicate":
            parts.append(f"{type_(clause['type'])}: {bounds(clause['bounds'])}")
    return f"<{', '.join(parts)}>" if parts else ""


class Crate:
    def __init__(self, index: dict[str, Any]) -> None:
        self.index = index

    def get(self, number: int) -> Any:
        return self.index[str(number)]

    def item(self, number: int, name: str) -> Iterator[str]:
        item = self.get(number)
        kind, inner = only(item["inner"])
        if kind == "module":
            for member in inner["items"]:
                own, detail = only(self.get(member)["inner"])
                if own != "use":
                    yield from self.item(member, f"{name}::{self.get(member)['name']}")
                elif str(detail["id"]) in self.index:
                    yield from self.item(detail["id"], f"{name}::{detail['name']}")
                else:
                    yield f"use {name}::{detail['name']} = {detail['source']}"
        elif kind == "function":
            prefix = "".join(f"{w} " for w in ("const", "unsafe") if inner["header"][f"is_{w}"])
            yield f"{prefix}fn {name}{generics(inner['generics'])}{signature(inner['sig'])}"
        elif kind in ("constant", "assoc_const"):
            yield f"const {name}: {type_(inner['type'])}"
        elif kind in ("type_alias", "assoc_type"):
            value = f" = {type_(inner['type'])}" if inner["type"] else ""
            yield f"type {name}{generics(inner['generics'])}{value}"
        elif kind == "trait":
            members = [self.get(member) for member in inner["items"]]
            provided = [m for m in members if only(m["inner"])[1].get("has_body")]
            required = ", ".join(sorted(m["name"] for m in members if m not in provided))
            heading = f"{name}{generics(inner['generics'])}: {bounds(inner['bounds'])}"
            yield f"trait {heading.rstrip(': ')} {{ {required} }}"
            for member in members:
                yield from self.item(member["id"], f"{name}::{member['name']}")
        else:
            yield from self.data(item, name)

    def data(self, item: Any, name: str) -> Iterator[str]:
        """A struct, an enum, a variant or a field."""
        kind, inner = only(item["inner"])
        if kind == "struct_field":
            yield f"field {name}: {type_(inner)}"
            return
        form, detail = only(inner.get("kind", "enum"))
        if kind == "enum":
            members, is_hidden = inner["variants"], inner["has_stripped_variants"]
        elif form == "tuple":
            members, is_hidden = [each for each in detail if each is not None], None in detail
        else:
            members, is_hidden = (
                (detail["fields"], detail["has_stripped_fields"]) if detail else ([], False)
            )
        names = [self.get(member)["name"] for member in members]
        is_open = is_hidden or "non_exhaustive" in item["attrs"]
        listed = " { .. }" if is_open else f" {{ {', '.join(names)} }}" if names else ""
        yield f"{kind} {name}{generics(inner['generics']) if 'generics' in inner else ''}{listed}"
        for member, own in zip(members, names, strict=True):
            yield from self.data(self.get(member), f"{name}::{own}")
        for block in (self.get(each)["inner"]["impl"] for each in inner.get("impls", [])):
            if block["trait"] is None:
                owner = name.rpartition("::")[0] + "::" + type_(block["for"])
                for member in block["items"]:
                    yield from self.item(member, f"{owner}::{self.get(member)['name']}")
            elif not block["blanket_impl"] and not block["is_negative"]:
                trait = path(block["trait"])
                if trait in AUTOMATIC if block["is_synthetic"] else trait != "StructuralPartialEq":
                    yield f"impl {name}: {trait} for {type_(block['for'])}"
