"""One student at one task: what each input does, and the scene that follows."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from ecss.drawing.prose import plain
from ecss.drawing.scene import Scene
from ecss.exercises.catalogue import EXERCISES, begin
from ecss.exercises.framework import Advice, Mistake, NothingToDo, Task, Verdict
from ecss.exercises.framework.attempt import lit

HINTS = 3  # the rule, where to look, and the move


class Turns:
    """The browser keeps `state`, and hands it back with each request. Moves that it cannot replay are left out."""

    def __init__(self, task: Task, state: Mapping[str, Any] | None = None) -> None:
        self.task, self.verdict = task, Verdict("note", "")
        state = state or {}
        self.hints = int(state.get("hints", 0))  # given since the last move
        self._replay(state.get("moves", []), state.get("picks", []))

    @property
    def state(self) -> dict[str, Any]:
        return {"moves": list(self.attempt.moves), "picks": list(self.attempt.picks), "hints": self.hints}

    @property
    def is_solved(self) -> bool:
        return self.attempt.is_finished and self.attempt.shortfall() is None

    def _replay(self, moves: list[object], picks: list[Any]) -> None:
        self.attempt = begin(self.task)
        with suppress(Mistake):
            for move in moves:
                self.verdict = self.attempt.play(move)
            for path in picks:
                self.verdict = self.attempt.pick(self.attempt.path(path))

    def take(self, given: Mapping[str, Any]) -> None:
        """An input is {"pick": nodes}, {"type": text}, or {"do": "undo", "restart", "hint" or "rule"}."""
        before = self.attempt.moves[:], self.attempt.picks[:]
        try:
            if "do" in given:
                {"undo": self.undo, "restart": self._restart, "hint": self._hint, "rule": self._rule}[given["do"]]()
            elif self.is_solved:
                return
            elif "pick" in given:
                self.verdict = self.attempt.pick(self.attempt.path(given["pick"]))
            else:
                self.verdict = self.attempt.enter(str(given["type"])[:5000])
        except Mistake as mistake:
            self.verdict = mistake.verdict
        if before != (self.attempt.moves, self.attempt.picks):
            self.hints = 0

    def undo(self) -> None:
        moves, picks = self.attempt.moves, self.attempt.picks
        self._replay(moves if picks else moves[:-1], picks[:-1])
        self.verdict = Verdict("note", "Undone." if moves or picks else "There is nothing to undo.")

    def _restart(self) -> None:
        self.verdict = Verdict("note", "Back at the start.")
        self._replay([], [])

    def _rule(self) -> None:
        """On a homework sheet, the first hint is the only one."""
        self.hints = 0
        self._hint()
        self.hints = 0

    def _hint(self) -> None:
        if self.is_solved:
            return
        try:
            advice = self.attempt.advice()
        except NothingToDo as error:
            self.verdict = Verdict("note", str(error))
            return
        self.hints = min(HINTS, self.hints + 1)
        move = lit(advice.pick, advice.pick) if isinstance(advice.pick, tuple) else lit(nodes=advice.region)
        self.verdict = (
            Verdict("hint", advice.rule),
            Verdict("hint", advice.where, lit(nodes=advice.region)),
            Verdict("hint", advice.move, move),
        )[self.hints - 1]

    def follow(self, advice: Advice) -> None:
        if advice.pick is None:
            self.undo()
            self.verdict = Verdict("note", f"{advice.where} {advice.move}")
        else:
            self.verdict = self.attempt.follow(advice)

    def shown(self) -> Verdict:
        """The latest verdict, or that on the whole answer once there is no move left."""
        verdict = self.verdict
        if not self.attempt.is_finished or verdict.kind in ("hint", "wrong"):
            return verdict
        if mistake := self.attempt.shortfall():
            return mistake.verdict
        return Verdict("right", f"{verdict.text} {self.attempt.outcome()}".strip(), verdict.paint)

    def scene(self, verdict: Verdict, *, steady: bool) -> Scene:
        """A `steady` picture keeps its camera, so that the next click finds its node in the same place."""
        painter, title = self.attempt.painter(), EXERCISES[self.task.exercise].title
        if verdict.paint:
            verdict.paint(painter)
        alt = f"The graph of the exercise “{title}”. {plain(verdict.text)}".strip()
        picture = painter.picture(alt, sentence=verdict.text, whole=steady)
        return Scene((picture,), title, verdict.text, panels=tuple(self.attempt.panels()))
