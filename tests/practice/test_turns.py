import json
import random

import pytest
from zoo import zoo_maps

from ecss.drawing.prose import plain
from ecss.examples.catalogue import EXAMPLES, ready
from ecss.exercises.catalogue import EXERCISES, first_mistake, fresh_task, task_on
from ecss.exercises.ears import to_do_badly
from ecss.exercises.framework import NothingToDo, Size
from ecss.graph_types import silent
from ecss.lessons.catalogue import LESSONS, slideshow_of
from ecss.practice import replies
from ecss.practice.model_answer import model_answer
from ecss.practice.try_it import with_try_it
from ecss.practice.turns import Turns
from ecss.work import Work


def wander(turns, rng, inputs):
    network = turns.task.work.network
    for _ in range(inputs):
        given = rng.choice(
            [
                {"pick": [rng.choice(network.nodes)]},
                {"pick": [rng.choice(network.nodes)]},
                {"pick": list(rng.choice(network.named_edges))},
                {"pick": list(rng.choice(network.named_edges))},
                {"type": rng.choice(["holds", "P2", "q3", "1", "2 3 4", "0", "?", "1½"])},
                {"do": rng.choice(["undo", "hint", "hint"])},
            ]
        )
        reply = replies.standing(turns, [given])
        state = json.loads(json.dumps(reply["standing"]["state"]))
        assert Turns(turns.task, state).attempt.picks == turns.attempt.picks
        assert Turns(turns.task, state).attempt.moves == state["moves"]


def finish(turns):
    for _ in range(1000):
        if turns.is_solved:
            return
        turns.follow(turns.attempt.advice())


@pytest.mark.parametrize("key", EXERCISES)
def test_the_hints_lead_to_a_right_answer_from_anywhere(key):
    rng = random.Random(0)
    for seed in range(6):
        turns = Turns(fresh_task(key, Size(seed % 3), seed))
        wander(turns, rng, 40)
        answer = model_answer(turns.task, turns.state)
        finish(turns)
        assert first_mistake(turns.task, json.loads(json.dumps(turns.attempt.moves))) is None
        assert answer.scenes[-1].text.endswith(turns.attempt.outcome()) or len(answer.scenes) == 1


@pytest.mark.parametrize("key", EXERCISES)
def test_every_example_and_some_maps_can_be_solved_or_say_why_not(key):
    maps = [Work(network) for network in list(zoo_maps(25).values())[::12]]
    solved = 0
    for work in (*map(ready, EXAMPLES), *maps):
        try:
            task = replies.task_of(replies.code_of(task_on(key, work)))
        except NothingToDo:
            assert replies.on_graph(key, work, silent)["picture"]
            continue
        turns = Turns(task)
        assert not turns.is_solved
        wander(turns, random.Random(0), 4)
        finish(turns)
        solved += replies.standing(turns, [])["standing"]["solved"]
        assert turns.is_solved and turns.attempt.written()
    assert solved > 5


def test_hints_come_in_steps_and_begin_again_after_a_move():
    turns, said = Turns(task_on("splice", ready("opening"))), []
    for given in [{"do": "hint"}] * 3 + [{"type": "p3"}, {"do": "hint"}]:
        turns.take(given)
        said.append(plain(turns.verdict.text))
    assert "P3" not in said[0] + said[1] and "P2" in said[1] and said[2] == "P3 = 7–8–1 comes next."
    assert turns.hints == 1


def test_an_ear_is_entered_by_nodes_by_edges_or_by_typing():
    for inputs in (
        [{"type": "4 6 7 5"}],
        [{"pick": [v]} for v in "4675"],
        [{"pick": list(edge)} for edge in ("64", "76", "57")],
        [{"pick": ["4"]}, {"type": "6 7"}, {"type": "5"}],
        [{"pick": ["3"]}, {"type": "4-6-7-5"}],
    ):
        turns = Turns(task_on("ears", ready("opening")))
        replies.standing(turns, [{"type": "1 2 3 4 5 1"}, *inputs])
        assert turns.attempt.moves[1:] == [tuple("4675")], inputs


def test_phi_is_not_shown_before_the_end():
    reply = replies.standing(Turns(task_on("ears", ready("opening"))), [])
    assert "φ" not in json.dumps(reply, ensure_ascii=False) and "needs 19 or more" in json.dumps(reply)


def test_a_hamiltonian_cycle_is_traced_node_by_node():
    task = task_on("thin", ready("tight-two", 1))
    turns, graph = Turns(task), task.work.solve_exactly(10).subgraph
    cycle = [next(iter(graph))]
    while len(cycle) < len(graph):
        cycle.append(next(v for v in graph[cycle[-1]] if v not in cycle))
    reply = replies.standing(turns, [{"pick": [v]} for v in (*cycle, cycle[0])])["standing"]
    assert reply["solved"] and "The 17/12 algorithm keeps 20, and the optimum is 15" in reply["verdict"]["text"]


def test_the_second_aim_can_be_reached():
    turns = Turns(to_do_badly(task_on("ears", ready("opening"))))
    turns.take({"type": "16 17 11 9 16"})
    finish(turns)
    assert turns.is_solved and turns.task.target == 25


def test_every_chapter_of_the_lesson_ends_with_try_it_and_each_exercise_has_a_chapter():
    for name in ("opening", "blocks"):
        scenes = with_try_it(slideshow_of(ready(name)), "css").scenes
        ends = {(scene.section, scene.chapter): scene for scene in scenes}
        assert all(scene.actions[-1].label.startswith("Try it") for scene in ends.values())
    for exercise in EXERCISES.values():
        lesson, chapter = exercise.chapters[0].split("/")
        assert chapter in LESSONS[lesson].chapters
