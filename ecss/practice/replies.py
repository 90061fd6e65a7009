"""What the browser is told. It keeps all of the student's work, so each request says where they stand.

assets/web/practice/messages.js describes the requests and the replies.
"""

from base64 import b64decode, b64encode
from collections.abc import Mapping
from typing import Any

from ecss.drawing import prose
from ecss.drawing.graph_painter import GraphPainter
from ecss.drawing.scene import Scene
from ecss.errors import ReadError
from ecss.exercises.catalogue import EXERCISES, fresh_task, from_data, task_on, to_data
from ecss.exercises.framework import NothingToDo, Size, Task
from ecss.export.packing import packed_slideshow, scene_data
from ecss.formats.json_text import SHEET
from ecss.graph_types import Progress
from ecss.homework.sheet import hand_in_from, is_marked, parsed, sheet_from
from ecss.practice.model_answer import model_answer
from ecss.practice.turns import Turns
from ecss.saving import saved
from ecss.work import Work

Reply = dict[str, Any]

_MOST_DESCRIBED = 300  # edges


def code_of(task: Task) -> str:
    return saved.packed(to_data(task))


def task_of(code: str) -> Task:
    return from_data(saved.unpacked(code))


def described(task: Task) -> Reply:
    """All that stays the same while the student works on it."""
    work, graph = task.work, task.work.network.graph
    lines = [f"{prose.name(v)} is joined to {', '.join(map(prose.name, graph[v]))}." for v in graph]
    return {
        "exercise": task.exercise,
        "id": task.id,
        "code": code_of(task),
        "title": work.title,
        "credit": work.note,
        "address": f"?exercise={task.exercise}#work={saved.to_link(work)}",
        "edges": lines if len(work.network.edges) <= _MOST_DESCRIBED else [],
    }


def fresh(key: str, size: str, seed: int, _: Progress) -> Reply:
    return {"task": described(fresh_task(key, Size[size.upper()], seed))}


def on_graph(key: str, work: Work, progress: Progress) -> Reply:
    progress("Setting the exercise", 0)
    try:
        return {"task": described(task_on(key, work))}
    except NothingToDo as reason:
        drawn = work.network.drawable and work.network.nodes
        picture = GraphPainter(Task(key, work).geometry).picture(work.title) if drawn else None
        return {"nothing": str(reason), "picture": picture and scene_data(Scene((picture,)))}


def second_aim(task: Task, _: Progress) -> Reply:
    aim = EXERCISES[task.exercise].second_aim
    return {"task": described(aim[1](task) if aim else task)}


def standing(turns: Turns, inputs: list[Mapping[str, Any]]) -> Reply:
    for given in inputs:
        turns.take(given)
    attempt, verdict, solved = turns.attempt, turns.shown(), turns.is_solved
    aim = EXERCISES[turns.task.exercise].second_aim
    return {
        "standing": {
            "state": turns.state,
            "solved": solved,
            "question": attempt.question(),
            "prompt": "" if solved else attempt.prompt(),
            "verdict": {"kind": verdict.kind, "text": verdict.text},
            "example": attempt.example,
            "buttons": attempt.buttons,
            "numbers": attempt.takes_numbers,
            "given": attempt.given(),
            "watch": attempt.is_finished and attempt.gives_start,
            "aim": aim[0] if aim and turns.task.target is None else "",
        },
        "picture": scene_data(turns.scene(verdict, steady=verdict.kind != "hint")),
    }


def standing_anew(task: Task, state: Mapping[str, Any], inputs: list[Mapping[str, Any]], _: Progress) -> Reply:
    """For a child process, where a hint may search."""
    return standing(Turns(task, state), inputs)


def model(task: Task, state: Mapping[str, Any], progress: Progress) -> Reply:
    progress("Working out an answer", 0)
    return {"model": packed_slideshow(model_answer(task, state))}


def worksheet(task: Task, progress: Progress) -> Reply:
    from ecss.homework.printing import worksheet  # slow to load

    progress("Drawing the worksheet", 0)
    return {"file": b64encode(worksheet(task)).decode()}


def homework(given: Mapping[str, str], _: Progress) -> Reply:
    """From a sheet's `link`, or a `file` in base 64. A hand-in that lacks its tasks takes the `known` sheet's."""
    if "file" in given and not is_marked(b64decode(given["file"])):
        raise ReadError("This file is neither a homework sheet nor a hand-in. For a graph, use Upload.")
    data = saved.unpacked(given["link"]) if "link" in given else parsed(b64decode(given["file"]))
    hand_in = hand_in_from(data)
    if hand_in and (packed := hand_in.sheet or given.get("known")):
        data = saved.unpacked(packed)
    if hand_in and not (isinstance(data, dict) and data.get("format") == SHEET and data.get("sheet") == hand_in.code):
        raise ReadError(
            f"This hand-in does not hold its graphs. Open sheet {hand_in.code} first, and then the hand-in."
        )
    sheet, answers = sheet_from(data), hand_in.answers if hand_in else {}
    moves = {key: answer for key, answer in answers.items() if isinstance(answer, list)}
    tasks = [{**described(task), "id": f"sheet {sheet.code} {task.id}"} for task in sheet.tasks]
    states = {
        task.exercise: Turns(task, {"moves": moves[task.exercise]}) for task in sheet.tasks if task.exercise in moves
    }
    return {
        "sheet": {"name": sheet.code, "code": saved.packed(sheet.to_data()), "tasks": tasks},
        "answers": {key: {"state": turns.state, "solved": turns.is_solved} for key, turns in states.items()},
    }
