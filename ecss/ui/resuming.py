"""Carrying on after the server has lost a tab's session: by a restart, or by a long loss of the connection.

The page is still on the user's screen, and they may have acted on it already. So the new session takes the old one's
work, and also the identities of its widgets. One run of the page then meets the same widgets again, and after it
`replay` handles what the user did in them meanwhile. assets/web/storage/autosave.js is the browser's side.
"""

from typing import Any

from ecss.ui.tab import tab

KEY = "resume"  # of the browser's report


def identities() -> dict[str, Any]:
    """What the browser keeps, to hand to the next session."""
    mine, editing = tab(), tab().editing
    typed_at, typed = editing.typed
    return {
        "session": mine.session,
        "restored": mine.restored,
        "revision": mine.revision,
        "visit": mine.visit,
        "page": mine.page,
        "home": mine.home,
        "inputs": mine.widgets.mirrors,
        "editor": [editing.shown, editing.epoch, editing.serial, editing.unit],
        "typed": typed if typed_at == mine.revision else None,
    }


def take_over(old: dict[str, Any]) -> None:
    mine, editing = tab(), tab().editing
    mine.session, mine.restored, mine.page, mine.home = old["session"], old["restored"], old["page"], old["home"]
    mine.revision, mine.visit = old["revision"], old["visit"]
    mine.widgets.mirrors = {name: (generation, shown) for name, (generation, shown) in old["inputs"].items()}
    (revision, visit), editing.epoch, editing.serial, editing.unit = old["editor"]
    editing.shown = revision, visit
    if old["typed"] is not None:
        editing.typed = mine.revision, old["typed"]


def replay() -> None:
    """Streamlit calls no callback for a change that came before its input was made, so look at each input's value."""
    for check in list(tab().widgets.missed_changes.values()):
        check()
    tab().widgets.missed_changes.clear()
    tab().widgets.resuming = False
