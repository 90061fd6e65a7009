"""The Practice page. A move runs only the fragment below, not the whole page, so that a class can share one server."""

import json
from dataclasses import replace
from functools import partial
from typing import Any

import streamlit as st

from ecss.errors import EcssError
from ecss.examples.catalogue import ready
from ecss.exercises.catalogue import EXERCISES, exercise_for
from ecss.export.packing import to_json
from ecss.export.web import asset
from ecss.graphs.blocks import find_blocks
from ecss.lessons.catalogue import LESSONS
from ecss.lessons.framework.glossary import GLOSSARY
from ecss.practice import replies
from ecss.practice.replies import Reply
from ecss.practice.turns import Turns
from ecss.saving import saved
from ecss.ui import address, computing, results, state, widgets
from ecss.ui.jobs.queues import BRIEF
from ecss.ui.tab import Held, tab

_ASKING = "ecss_asking"


def show() -> None:
    mine = tab().practice
    if mine.revision != tab().revision:  # a graph was picked or brought on this page
        state.ask_practice((mine.opening or {}).get("exercise") if mine.addressed else None, {"current": True})
    _exercise()


@st.fragment
def _exercise() -> None:
    mine = tab().practice
    asking = st.components.v2.component(_ASKING, js=asset("practice/asking.js"), isolate_styles=False)
    request = asking(key=_ASKING, on_request_change=lambda: None).get("request")
    with computing.progress_shown("progress-of-practice"):
        if request and request["serial"] != mine.reply.get("serial"):
            try:
                mine.reply = {"serial": request["serial"], **_answer(request)}
            except EcssError as error:
                mine.reply = {"serial": request["serial"], "error": str(error)}
    content = {
        "exercises": [{"key": key, "title": each.title} for key, each in EXERCISES.items()],
        "glossary": GLOSSARY,
        "current": state.work().title,
        "opening": mine.opening,
        "reply": mine.reply,
    }
    widgets.mount("practice", "practice", tab().session, to_json(content), _leave)


def _answer(request: dict[str, Any]) -> Reply:
    address.forget_exercise()
    if "homework" in request:
        return computing.run(partial(replies.homework, request["homework"]), BRIEF)
    if "source" in request:
        return _opened(exercise_for(request["exercise"]).key, request["source"])
    task = computing.remembered("task", request["code"], lambda _: replies.task_of(request["code"]))
    if request["want"] == "aim":
        return computing.run(partial(replies.second_aim, task), BRIEF)
    if request["want"] == "worksheet":
        return computing.run(partial(replies.worksheet, task), BRIEF)
    if request["want"] == "model":
        return computing.run(partial(replies.model, task, request["state"]), BRIEF)
    if {"do": "hint"} in request["inputs"] and computing.search(task.work.network):
        return computing.run(partial(replies.standing_anew, task, request["state"], request["inputs"]), BRIEF)
    turns = tab().practice.turns
    if turns is None or turns.task is not task or json.loads(to_json(turns.state)) != request["state"]:
        turns = tab().practice.turns = Turns(task, request["state"])
    return replies.standing(turns, request["inputs"])


def _opened(key: str, source: dict[str, Any]) -> Reply:
    if "fresh" in source:
        return computing.run(partial(replies.fresh, key, source["fresh"], source["seed"]), BRIEF)
    if "work" in source:  # from a tab of an earlier release
        return computing.run(partial(replies.on_graph, key, saved.from_link(source["work"])), BRIEF)
    work = replace(state.work(), place="")
    task = partial(replies.on_graph, key, work)
    reply = computing.remembered("exercise", (key, work), task, BRIEF, share=not state.held().own)
    if "task" in reply and (example := address.example_parts()):
        return {"task": {**reply["task"], "address": address.query({"exercise": key, **example})}}
    return reply


def _leave(reported: dict[str, Any]) -> None:
    """For the lesson: to watch the student's own ears, or else at the exercise's chapter."""
    computing.soon(partial(_watch if "ears" in reported else _to_chapter, reported))


def _watch(reported: dict[str, Any]) -> None:
    work = replies.task_of(reported["code"]).work
    if work.network != state.work().network:
        state.hold(Held(work, own=True))
    bridges = state.work().keep_bridges or not find_blocks(work.network.graph).two_edge_connected
    state.record(lesson="css", keep_bridges=bridges)
    state.take_ears(tuple(map(tuple, reported["ears"])), "splicing/")
    tab().destination = "walkthrough"


def _to_chapter(reported: dict[str, Any]) -> None:
    lesson, chapter = exercise_for(reported["exercise"]).chapters[0].split("/")
    if not (state.work().network.drawable and results.solvable() and results.structure().blocks):
        state.borrow(ready(LESSONS[lesson].example))
    state.revise(lesson=lesson, brief=False, place=f"{chapter}/")
    tab().destination = "walkthrough"
