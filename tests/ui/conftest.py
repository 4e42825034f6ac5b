"""``drive(view)`` acts on a panel as a user would, through its HTML, without a browser."""

from functools import lru_cache
from html.parser import HTMLParser

import pytest

VOID = {"input", "img", "br"}


class Node:
    def __init__(self, tag, attributes, parent):
        self.tag, self.attributes, self.parent, self.children = tag, dict(attributes), parent, []

    @property
    def text(self):
        return "".join(child if isinstance(child, str) else child.text for child in self.children)

    def walk(self):
        yield self
        for child in self.children:
            if not isinstance(child, str):
                yield from child.walk()

    def find(self, cls):
        """The elements inside this one that have a class."""
        return [node for node in self.walk() if cls in node.attributes.get("class", "").split()]


class Parser(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.root = self.open = Node("", {}, None)
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        node = Node(tag, attrs, self.open)
        self.open.children.append(node)
        if tag not in VOID:
            self.open = node

    def handle_endtag(self, tag):
        assert tag == self.open.tag
        self.open = self.open.parent

    def handle_data(self, data):
        if self.open.tag != "style":
            self.open.children.append(data)


class User:
    def __init__(self, view):
        self.view = view
        self._parse = lru_cache(maxsize=1)(Parser)

    @property
    def page(self):
        return self._parse(self.view.frame["html"]).root

    @property
    def text(self):
        return self.page.text

    def texts(self, cls):
        """The text of each element that has a class, such as "error" or "warning"."""
        return [node.text for node in self.page.find(cls)]

    def named(self, name):
        return [node for node in self.page.walk() if node.attributes.get("name") == name]

    def value(self, name):
        (node,) = self.named(name)
        return node.text[1:] if node.tag == "textarea" else node.attributes["value"]

    def type(self, name, text):
        self._fire(self.named(name)[0], "input", value=text)

    def enter(self, name):
        self._fire(self.named(name)[0], "enter")

    def click(self, name_or_text):
        clickable = [node for node in self.page.walk() if "data-click" in node.attributes]
        found = [node for node in clickable if node.attributes.get("name") == name_or_text]
        found += [node for node in clickable if name_or_text in node.text]
        assert found, f"nothing to click reads {name_or_text}"
        assert "disabled" not in found[0].attributes, f"{name_or_text} is disabled"
        self._fire(found[0], "click")

    def choose(self, name, text):
        """Pick the option of a list or of radio buttons that has this text, or else includes it."""
        nodes = self.named(name)
        options = nodes[0].children if nodes[0].tag == "select" else [node.parent for node in nodes]
        exact = [option for option in options if any(part.text == text for part in option.walk())]
        option = (exact or [option for option in options if text in option.text])[0]
        if option.tag == "option":
            self._fire(nodes[0], "change", value=option.attributes["value"])
        else:
            self._fire(option.children[0], "change")

    def tick(self, name, on=True):
        self._fire(self.named(name)[0], "change", value=on)

    def upload(self, name, file, content):
        self.view.receive(None, {"offset": 0}, [memoryview(content)])
        self._fire(self.named(name)[0], "upload", file=file, size=len(content))

    def _fire(self, node, kind, **content):
        self.view.act([{"id": int(node.attributes[f"data-{kind}"]), **content}])
        assert "The workbench itself failed" not in self.view.frame["html"], self.texts("error")


@pytest.fixture
def drive():
    return User
