"""The current work of one browser tab, which all pages share."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any

from ecss.examples.catalogue import ready
from ecss.ui import computing
from ecss.ui.jobs import tasks
from ecss.ui.tab import Held, tab, token
from ecss.work import DEFAULT_LESSON, Start, Work


def held() -> Held:
    current = tab().held = tab().held or Held(ready("opening"), own=False)
    return current


def work() -> Work:
    return held().work


def watcher() -> Callable[[], Work]:
    """Gives the tab's work as it is by then, in any thread."""
    mine, now = tab(), held()
    return lambda: (mine.held or now).work


def hold(new: Held, notices: list[str] | None = None) -> None:
    """Replace the work, and have the widgets that show it start afresh."""
    given = new.work
    if (given.positions is None and given.network.drawable) or (given.searched and not given.start):
        positions, start = computing.run(partial(tasks.prepared, given), computing.brief(given.network))
        given = replace(given, positions=positions, start=start)
    tab().held = replace(new, work=given)
    tab().revision += 1
    tab().notices = notices or []
    tab().problem, tab().pending = "", None


def adopt(new: Work, notices: list[str] | None = None, draft: str = "") -> None:
    """Take a graph that the user made or brought. It gets an entry of My graphs: that of `draft`, or a new one."""
    hold(Held(new, own=True, draft=draft or token(), kept=True), notices)


def fresh(work: Work) -> Work:
    """A graph that the user brings: a brief run, from ears that show splices, as long ears seldom do."""
    return replace(work, ears="splices", brief=True) if work.network.drawable else work


def borrow(example: Work) -> None:
    hold(Held(example, own=False))


def varied(new: Work, how: str = "changed") -> Held:
    """The work in hand with other options. An example stays as it is: this is a copy, which My graphs does not take."""
    return replace(held(), work=new if held().own else replace(new, title=f"{new.title}, {how}"), own=True)


def revise(how: str = "changed", **changes: Any) -> None:
    """Change an option. The walkthrough starts over, unless a `place` is given. A given start is only set aside."""
    new = replace(work(), **{"place": "", **changes})
    view: dict[str, Any] = {"place": "", "improve": False, "lesson": DEFAULT_LESSON, "brief": False}
    same_run = replace(new, **view) == replace(work(), **view)
    changed = replace(held(), work=new) if same_run else varied(new, how)
    given = held().given_start or work().given_start
    hold(replace(changed, given_start=None if new.given_start == given else given), tab().notices)


def take_ears(start: Start, place: str) -> None:
    """Ears that the user has built, which My graphs keeps."""
    built = varied(replace(work(), start=start, ears="long", place=place), "with your ears")
    hold(replace(built, kept=True, given_start=None), tab().notices)


def record(**changes: Any) -> None:
    """Keep what a widget reports. It shows that already, so it carries on undisturbed."""
    tab().held = replace(held(), work=replace(work(), **changes))


def complain(problem: str) -> None:
    """Leave a message for the page to show. The work stays as it is."""
    tab().problem = problem


def ask_practice(exercise: str | None, source: dict[str, Any] | None) -> None:
    """Have the Practice page turn to an exercise, to a graph, or to both."""
    tab().practice.opening = {"token": token(), "exercise": exercise, "source": source}
    tab().practice.revision = tab().revision


def note_visit(page: str) -> None:
    if tab().page != page:
        tab().page, tab().problem = page, ""
        tab().practice.revision = tab().revision
        rebuild_widgets()


def rebuild_widgets() -> None:
    tab().visit += 1


def showing() -> str:
    """Changes whenever widgets must be built anew: with new work, and on coming back to a page."""
    return f"{tab().session}.{tab().revision}.{tab().visit}"
