"""The calculation report as one HTML file that needs nothing else."""

from functools import cache, lru_cache

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape

from ...characters import printable
from ...trace import RANKED, Trace
from ..selection import Selection
from .boxes import BOXES_KEPT, Box, is_tall
from .compose import compose
from .font import embedded_font
from .layout import Document

_TAGS = {"number": "mn", "row": "mrow", "fraction": "mfrac", "power": "msup", "root": "msqrt"}


def _tag(name: str, content: str, more: str = "") -> str:
    return f"<{name}{more}>{content}</{name}>"


def _href(box: Box) -> str:
    """The page's script follows these in browsers whose MathML has no links."""
    return f' href="#{box.link}" tabindex="0"' if box.link else ""


def _symbol(box: Box, power: str = "") -> str:
    letters, style = str(escape(printable(box.text))), ' class="letters"' * (len(box.text) > 1)
    if not (box.subscript or power):
        return _tag("mi", letters, style + _href(box))
    subscript = box.subscript and _tag("mtext", str(escape(printable(box.subscript))))
    name = "m" + "sub" * bool(subscript) + "sup" * bool(power)
    return _tag(name, _tag("mi", letters, style) + subscript + power, _href(box))


@lru_cache(BOXES_KEPT)
def mathml(box: Box) -> str:
    if box.kind == "power" and box.parts[0].kind == "symbol":
        return _symbol(box.parts[0], mathml(box.parts[1]))
    parts, content = [mathml(part) for part in box.parts], str(escape(printable(box.text)))
    match box.kind:
        case "symbol":
            return _symbol(box)
        case "text":
            return _tag("mi", content, ' mathvariant="normal"' + _href(box))
        case "operator":
            return _tag("mo", content, ' form="infix"')
        case "gap":
            return _tag("mspace", "", f' width="{box.text}em"')
        case "fence":
            left, right = (_tag("mo" if is_tall(box) else "mn", bracket) for bracket in box.text)
            return _tag("mrow", left + parts[0] + right)
        case "cases" | "column":
            style = f' class="{box.kind}{" tall" * any(map(is_tall, box.parts))}"'
            table = _tag("mtable", "".join(_tag("mtr", _tag("mtd", part)) for part in parts), style)
            return _tag("mrow", "<mo>{</mo>" + table if box.kind == "cases" else f"<mo>[</mo>{table}<mo>]</mo>")
    return _tag(_TAGS[box.kind], "".join(parts) or content)


def _shown(value: object) -> object:
    if isinstance(value, Box):
        return Markup(f"<math>{mathml(value)}</math>")
    return printable(value) if isinstance(value, str) and not isinstance(value, Markup) else value


def _css_text(text: str) -> Markup:
    """As a string of CSS, in which nothing but letters and digits stands for itself."""
    return Markup('"' + "".join(c if c.isalnum() and c.isascii() else f"\\{ord(c):06x}" for c in printable(text)) + '"')


@cache
def templates() -> Environment:
    environment = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        finalize=_shown,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["css_text"] = _css_text
    return environment


def html_of(document: Document) -> bytes:
    page = templates().get_template("report.html")
    return page.render(doc=document, words=document.words, ranked=RANKED, font=embedded_font()).encode()


def as_html(trace: Trace, selection: Selection) -> bytes:
    return html_of(compose(trace, selection, opens=True))
