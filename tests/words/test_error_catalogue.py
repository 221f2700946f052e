"""Every cause and hint in the engine's source has a translation, and every translation has a use."""

import ast
from functools import cache
from itertools import product

from kantava.reading import foreign
from kantava.words.errors import PLACEHOLDER, message_in, sections
from support import ROOT

SOURCES = {path: path.read_text(encoding="utf-8") for path in sorted((ROOT / "engine").rglob("*.py"))}
CATALOGUE = sections("fi")
TAKERS = {
    **dict.fromkeys(("Refusal", "Flaw"), (0, 1)),
    **dict.fromkeys(("Problem", "problems.add"), (1, 3)),
    **dict.fromkeys(("ValueError", "message_in", "_complain"), (0,)),
    **{"self.refuse": (1, 2), "refusal": (1,), "spare": (2,), "self._moves": (2,), "check_formula": (3,)},
}
"""What takes messages, and as which arguments, besides `cause=` and `hint=`."""
COMPLETERS = {"one_of": (3, "unknown {}"), "named": (2, "matches no {}")}
"""What takes the end of a message, as which argument, and the message."""


def assignments(nodes):
    """Each name with an expression that it is given. `hint += x` counts as anything, and then x."""
    for node in nodes:
        if isinstance(node, ast.AugAssign):
            yield ast.unparse(node.target), ast.BinOp(ast.Constant("{}"), node.op, node.value)
        elif isinstance(node, ast.Assign):
            target, value = node.targets[0], node.value
            paired = isinstance(target, ast.Tuple) and isinstance(value, ast.Tuple)
            for name, given in zip(target.elts, value.elts, strict=False) if paired else [(target, value)]:
                yield ast.unparse(name), given


def texts(node, names):
    """Every text that an expression can give, with {} for what only a run can tell."""
    match node:
        case ast.Constant(str(text)):
            return {text.replace("{!r}", "{}")}
        case ast.JoinedStr(parts):
            return {"".join(chosen) for chosen in product(*(texts(part, names) for part in parts))}
        case ast.FormattedValue(ast.Name(name), -1) if name.islower():
            return texts(node.value, names)
        case ast.BinOp(left, ast.Add(), right):
            return texts(ast.JoinedStr([left, right]), names) if has_words(node, names) else {"{}"}
        case ast.IfExp(_, first, second) | ast.BoolOp(_, [first, second]):
            return texts(first, names) | texts(second, names)
        case ast.Name(name):
            others = [pair for pair in names if pair[0] != name]
            return {text for own, value in names if own == name for text in texts(value, others)} or {"{}"}
    return {"{}"}


def has_words(addition, names):
    return texts(addition.left, names) | texts(addition.right, names) != {"{}"}


def given(node, names):
    """The messages that one node hands on."""
    if not isinstance(node, ast.Call):
        return
    called = ast.unparse(node.func)
    called = "problems.add" if called.endswith("problems.add") else called
    if called in TAKERS:
        arguments = [argument for index, argument in enumerate(node.args) if index in TAKERS[called]]
        for argument in arguments + [key.value for key in node.keywords if key.arg in ("cause", "hint")]:
            yield from texts(argument, names)
    elif called == "replace":
        yield from (text for key in node.keywords if key.arg == "hint" for text in texts(key.value, names))
    elif called in COMPLETERS and len(node.args) > COMPLETERS[called][0]:
        index, message = COMPLETERS[called]
        yield from map(message.format, texts(node.args[index], names))


@cache
def messages():
    """Each message of the engine, and where it stands."""
    found = {hint: "foreign.py" for *_, hint in foreign._BY_CONTENT}
    trees = {path: ast.parse(source) for path, source in SOURCES.items()}
    constants = [(name, value) for tree in trees.values() for name, value in assignments(tree.body) if name.isupper()]
    for path, tree in trees.items():
        for scope in (s for top in tree.body for s in (top.body if isinstance(top, ast.ClassDef) else [top])):
            nodes = list(ast.walk(scope))
            names = [*assignments(nodes), *constants]
            for node in nodes:
                suggested = isinstance(node, ast.Return) and getattr(scope, "name", "") == "suggest"
                for text in texts(node.value, names) if suggested else given(node, names):
                    found[text] = f"{path.relative_to(ROOT)}:{node.lineno}"
    unfinished = {"", "{}", *(message for _, message in COMPLETERS.values())}
    return {text: where for text, where in found.items() if text not in unfinished}


def test_every_message_has_a_translation():
    lacking = [f"{where}: {text}" for text, where in messages().items() if text not in CATALOGUE["message"]]
    kinds = {kind for _, kind, _ in foreign._BY_CONTENT} | set(foreign._BY_EXTENSION.values())
    lacking += [f"foreign.py: {kind}" for kind in kinds if kind not in CATALOGUE["file"]]
    assert not lacking, "Add to engine/words/errors-fi.yaml:\n" + "\n".join(lacking)


def test_every_translation_has_a_use():
    source = "".join(SOURCES.values())
    unused = [text for text in CATALOGUE["message"] if text not in messages()]
    for section in CATALOGUE.keys() - {"message", "library"}:
        unused += [text for text in CATALOGUE[section] if not all(piece in source for piece in text.split("{}"))]
    assert not unused, "Remove from engine/words/errors-fi.yaml:\n" + "\n".join(unused)


def test_a_translation_shows_each_value_once():
    for english, finnish in (entry for section in CATALOGUE.values() for entry in section.items()):
        found = PLACEHOLDER.findall(finnish)
        numbers = [int(number) for number, _ in found if number] or range(len(found))
        assert len(numbers) == len(found) and sorted(numbers) == list(range(english.count("{}"))), english
        assert all(section in CATALOGUE for _, section in found if section), english


def test_no_template_hides_another():
    for english, finnish in CATALOGUE["message"].items():
        if not any(section in ("formula", "unit") for _, section in PLACEHOLDER.findall(finnish)):
            assert message_in(english.replace("{}", "§"), "fi") == PLACEHOLDER.sub("§", finnish)
