"""Fails if a relative link in these Markdown or HTML files leads to no file, or to no anchor in it."""

import re
import sys
from pathlib import Path


def prose(page: Path) -> str:
    return re.sub(r"(?ms)^```.*?^```", "", page.read_text())


def targets(page: Path) -> list[str]:
    if page.suffix == ".html":
        return re.findall(r'<a [^>]*?href="([^"]*)"', page.read_text())
    text = re.sub(r"`[^`\n]*`", "code", prose(page))
    defined = dict(re.findall(r"(?m)^\[(.+?)\]: (\S+)", text))
    labels = re.findall(r"\[([^]]+)\](?![(\[:])", text)
    # A label with no definition stands for itself, and so leads to no file.
    return re.findall(r"\]\((.+?)\)", text) + [defined.get(label, f"[{label}]") for label in labels]


def anchors(page: Path) -> list[str]:
    if page.suffix == ".html":
        return re.findall(r' id="([^"]*)"', page.read_text())
    headings = re.findall(r"(?m)^#+ (.*)", prose(page))
    return [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings]


def is_broken(page: Path, target: str) -> bool:
    path, _, anchor = target.partition("#")
    # rustdoc's own links to the source name a range of lines, which is no anchor.
    if "://" in path or path.endswith(".rs.html"):
        return False
    linked = page.parent / path if path else page
    return not linked.exists() or (anchor != "" and anchor not in anchors(linked))


pages = map(Path, sys.argv[1:])
broken = [f"{page}: broken link: {to}" for page in pages for to in targets(page) if is_broken(page, to)]
sys.exit("\n".join(broken) or None)
