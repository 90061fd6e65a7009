"""A story as the data that assets/web/player.js plays."""

import dataclasses
import json
from typing import Any

from ecss.export.web import picture
from ecss.story.glossary import GLOSSARY
from ecss.story.steps import GAUGE_MARKS, Line, Story
from ecss.work import Work

_LINES = {line: i for i, line in enumerate(Line)}


def to_json(content: object) -> str:
    def plain(value: Any) -> object:
        if isinstance(value, Line):
            return _LINES[value]
        return {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}

    return json.dumps(content, default=plain, separators=(",", ":"))


def glossary() -> list[dict[str, str]]:
    return [term._asdict() for term in GLOSSARY]


def player_json(work: Work, story: Story) -> str:
    return to_json(
        {
            "picture": picture(work.network, work.positions or ()),
            "steps": story.steps,
            "step": work.step,
            "detours": story.detours,
            "outline": [{"chapter": line.chapter, "text": line.text, "skippable": line is Line.FRANK} for line in Line],
            "alpha": story.alpha_parts,
            "scale": {"end": story.gauge_end, "marks": GAUGE_MARKS},
            "glossary": glossary(),
        }
    )
