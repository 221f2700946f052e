"""Reports as text, for the tests."""

import io
import re
import shutil
from contextlib import contextmanager
from html.parser import HTMLParser

import pytest
from kantava.report import render
from kantava.report.document.boxes import plain
from kantava.report.document.compose import compose
from kantava.report.selection import Selection

NAME = "=1+1 <b>Ä</b> #x*"
ALL = Selection("all")
QUIET = ["--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking"]
QUIET += ["--disable-component-update", "--disable-sync", "--disable-software-rasterizer"]


class Page(HTMLParser):
    def __init__(self, trace, selection=ALL):
        super().__init__()
        self.source, self.tags, self.parts = render(trace, "html", selection).decode(), [], []
        self.feed(re.sub(r"<(style|script)>.*?</\1>", "", self.source, flags=re.S))
        self.text = "".join(self.parts).replace("\xa0", " ")

    def handle_starttag(self, tag, attributes):
        self.tags.append((tag, dict(attributes)))

    def handle_data(self, data):
        self.parts.append(data)

    def all(self, key):
        return [attributes[key] for _, attributes in self.tags if key in attributes]


def pdf_pages(trace, selection=ALL):
    pytest.importorskip("typst")
    pages = pytest.importorskip("pypdfium2").PdfDocument(render(trace, "pdf", selection))
    return [page.get_textpage().get_text_bounded().replace("\r\n", "\n") for page in pages]


def workbook(trace):
    return pytest.importorskip("openpyxl").load_workbook(io.BytesIO(render(trace, "xlsx")))


def lines_of(trace):
    return lines_in(compose(trace, ALL))


def lines_in(document):
    return [line for chapter in (document.basis, *document.chapters) for part in chapter.parts for line in part.lines]


def equations(trace):
    return ["".join(map(plain, filter(None, [line.left, *line.right]))) for line in lines_of(trace)]


def text_of(inline):
    return "".join(part if isinstance(part, str) else plain(part) for part in inline).replace("\xa0", " ")


def rows_of(chapter, title):
    listing = next(section.listing for section in chapter.sections if section.title == title)
    return [[text_of(cell) for cell in row] for row in (listing.heads, *listing.rows)]


def chapter_text(chapter):
    """All of its own page but the drawings."""
    inlines = [[chapter.title], *(note for _, note in chapter.notes)]
    for section in chapter.sections:
        inlines += [[section.title], *(side for pair in section.pairs for side in pair), *(n for _, n in section.notes)]
        inlines += (
            [cell for row in (section.listing.heads, *section.listing.rows) for cell in row] if section.listing else []
        )
    return " | ".join(map(text_of, inlines))


def remarks_of(document):
    """By topic: each remark's heading, text and elements."""
    return {
        topic.anchor: [
            (heading, text_of(own.text), [name for name, _ in own.names])
            for heading, group in topic.groups
            for own in group
        ]
        for topic in document.remarks
    }


@contextmanager
def chromium():
    api = pytest.importorskip("playwright.sync_api")
    program = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if program is None:
        pytest.skip("there is no Chromium")
    with api.sync_playwright() as driver:
        yield driver.chromium.launch(executable_path=program, args=QUIET)
