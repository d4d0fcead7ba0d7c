"""A Moodle quiz of plain answer boxes, one for each typed part."""

from __future__ import annotations

import re
from html import escape
from pathlib import Path
from xml.etree import ElementTree as xml

from exgen.course.exports.request import Request
from exgen.sheets import prose
from exgen.sheets.templates import templates
from exgen.sheets.writers import html


def _text(parent: xml.Element, tag: str, text: str, **attributes: str) -> None:
    xml.SubElement(xml.SubElement(parent, tag, attributes), "text").text = re.sub(
        r"[\x00-\x08\x0b-\x1f]", "", text
    )


def moodle_quiz(request: Request) -> dict[Path, bytes]:
    """Each student has a sheet of their own, so a question only names its part, and holds no key."""
    key, words = request.key, templates(request.key.settings.templates)
    quiz = xml.Element("quiz")
    _text(
        xml.SubElement(quiz, "question", type="category"),
        "category",
        f"$course$/top/{request.title.replace('/', '//')}",
    )
    for label in key.typed_labels:
        question = xml.SubElement(quiz, "question", type="essay")
        # Moodle sorts the bank by name, and that order becomes the order of the columns.
        _text(question, "name", f"Part {label:0>3}")
        advice = html.blocks(prose.blocks(words.say("how_to_type"))) if label == key.typed_labels[0] else ""
        _text(
            question,
            "questiontext",
            f"<p>{escape(words.say('quiz_question', label))}</p>{advice}",
            format="html",
        )
        points = max(sheet.parts[label].points for sheet in key.sheets.values() if label in sheet.parts)
        # A question that is worth nothing gets no column in the Responses download.
        settings = {
            "defaultgrade": f"{points or 1:g}",
            "responseformat": "plain",
            "responserequired": "0",
            "responsefieldlines": "2",
            "attachments": "0",
        }
        for tag, value in settings.items():
            xml.SubElement(question, tag).text = value
    xml.indent(quiz)
    return {request.out: xml.tostring(quiz, encoding="UTF-8", xml_declaration=True)}
