#!/usr/bin/env python3
"""Writes crates/shopify/schema.graphql: the part of Shopify's Admin schema that fields.toml names.

The full schema ships in an npm package, which is unpacked and never run. Needs npm.
"""

import gzip
import json
import subprocess
import tarfile
import tempfile
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

PACKAGE = "@shopify/dev-mcp@1.16.0"
API_VERSION = "2026-10"
HERE = Path(__file__).parent
OUTPUT = HERE.parent.parent / "crates/shopify/schema.graphql"
BUILT_IN = {"Boolean", "Float", "ID", "Int", "String"}

Node = dict[str, Any]


def full_schema() -> dict[str, Node]:
    with tempfile.TemporaryDirectory() as folder:
        subprocess.run(["npm", "pack", "--silent", "--ignore-scripts", PACKAGE], cwd=folder, check=True)
        with tarfile.open(next(Path(folder).glob("*.tgz"))) as archive:
            packed = archive.extractfile(f"package/dist/data/admin_{API_VERSION}.json.gz")
            introspection = json.loads(gzip.decompress(packed.read()))
    return {node["name"]: node for node in introspection["data"]["__schema"]["types"]}


def spelled(reference: Node) -> str:
    match reference["kind"]:
        case "NON_NULL":
            return f"{spelled(reference['ofType'])}!"
        case "LIST":
            return f"[{spelled(reference['ofType'])}]"
    return reference["name"]


def declaration(node: Node) -> str:
    arguments = ", ".join(map(declaration, node.get("args", [])))
    default = f" = {node['defaultValue']}" if node.get("defaultValue") is not None else ""
    deprecated = " @deprecated" if node.get("isDeprecated") else ""
    signature = f"{node['name']}({arguments})" if arguments else node["name"]
    return f"{signature}: {spelled(node['type'])}{default}{deprecated}"


def members(node: Node, kept: dict[str, list[str]]) -> list[Node]:
    if node["kind"] not in ("OBJECT", "INTERFACE"):
        return node["inputFields"] or []
    fields = {field["name"]: field for field in node["fields"]}
    return [fields[name] for name in kept[node["name"]]]


def mentioned(member: Node) -> Iterator[str]:
    for typed in [member, *member.get("args", [])]:
        yield spelled(typed["type"]).strip("[]!")


def alternatives(node: Node) -> list[str]:
    return [other["name"] for other in node["possibleTypes"] or []]


def definition(node: Node, kept: dict[str, list[str]]) -> str:
    if node["kind"] == "SCALAR":
        return f"scalar {node['name']}"
    if node["kind"] == "UNION":
        return f"union {node['name']} = " + " | ".join(alternatives(node))
    keyword = {"OBJECT": "type", "INTERFACE": "interface", "INPUT_OBJECT": "input", "ENUM": "enum"}[node["kind"]]
    lines = [value["name"] for value in node["enumValues"] or []] or map(declaration, members(node, kept))
    interfaces = " & ".join(other["name"] for other in node["interfaces"] or [] if other["name"] in kept)
    name = f"{node['name']} implements {interfaces}" if interfaces else node["name"]
    return f"{keyword} {name} {{\n" + "".join(f"  {line}\n" for line in lines) + "}"


def main() -> None:
    schema, kept = full_schema(), tomllib.loads((HERE / "fields.toml").read_text())
    reached: set[str] = set()
    pending = ["QueryRoot", "Mutation"]
    while pending:
        name = pending.pop()
        if name not in reached | BUILT_IN:
            reached.add(name)
            pending += [other for member in members(schema[name], kept) for other in mentioned(member)]
            pending += alternatives(schema[name])
    parts = [
        f"# Shopify's Admin API {API_VERSION}, cut by tools/shopify-schema from {PACKAGE} (ISC licence).",
        "schema {\n  query: QueryRoot\n  mutation: Mutation\n}",
        *(definition(schema[name], kept) for name in sorted(reached)),
    ]
    OUTPUT.write_text("\n\n".join(parts) + "\n")


if __name__ == "__main__":
    main()
