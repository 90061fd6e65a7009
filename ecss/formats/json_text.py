"""JSON, read within the limits and with messages that name the damage."""

import json
from typing import Any

from ecss.errors import ReadError
from ecss.formats import limits


def parse_json(text: str) -> Any:
    limits.require(text.count("[") + text.count("{"), limits.RECORDS, "JSON lists and objects")
    limits.require(text.count(","), limits.CELLS, "JSON values")
    try:
        return json.loads(text)
    except json.JSONDecodeError as error:
        raise ReadError(f"Line {error.lineno}: the JSON is damaged at column {error.colno} ({error.msg}).") from None
    except RecursionError:
        raise ReadError("The JSON is nested too deeply.") from None
    except ValueError:
        raise ReadError("The JSON holds a number that is too long.") from None


def is_saved(data: Any) -> bool:
    return isinstance(data, dict) and data.get("format") == "ecss"


SHEET, HAND_IN = "ecss-sheet", "ecss-hand-in"


class HomeworkFile(ReadError):
    """A sheet or a hand-in, where a graph was expected. The app opens it under Practice."""


def refuse_homework(data: Any) -> None:
    if isinstance(data, dict) and data.get("format") in (SHEET, HAND_IN):
        raise HomeworkFile("This is a homework sheet or a hand-in, not a graph. Open it in the app, under Practice.")
