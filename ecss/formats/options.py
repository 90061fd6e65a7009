"""What a user may say about how to read a file, and what they are shown when they are asked."""

from dataclasses import dataclass, field

from ecss.errors import ReadError


@dataclass(frozen=True)
class Options:
    format: str | None = None
    index: int | None = None  # of the graph or sheet
    encoding: str | None = None
    columns: tuple[str | int, ...] = ()  # the two ends and perhaps the weight, by name or counting from 1
    header: int | None = None  # the line that names the columns; 0 for none
    no_edge: float | None = None  # the entry of a matrix that means the same as 0
    unfinished: bool = False  # the graph is being typed, so loose ends are no cause for doubt

    @property
    def flags(self) -> str:
        given = {
            "graph": self.index and self.index + 1,
            "format": self.format,
            "columns": ",".join(map(str, self.columns)),
            "no-edge": self.no_edge is not None and f"{self.no_edge:.17g}",
        }
        return " ".join(f"--{flag} {value}" for flag, value in given.items() if value)


@dataclass
class Survey:
    rows: dict[int, list[str]] = field(default_factory=dict)  # the first of a table, by line
    choices: list[Options] = field(default_factory=list)  # ways to read it, the likeliest first
    sheets: list[str] = field(default_factory=list)
    index: int = 0  # of the sheet
    marker: float | None = None  # an entry of a matrix that may mean "no edge"


class Doubt(ReadError):
    """No one reading is safe. The message is the cause, and then the flags for each choice."""

    def __init__(self, cause: str, survey: Survey, advice: str = "") -> None:
        super().__init__(cause, survey, advice)
        self.cause, self.survey, self.advice = cause, survey, advice

    def __str__(self) -> str:
        return f"{self.cause} {self.advice}".rstrip()


class SkippedTitle(str):
    """The notice that a title was skipped. The dialog tells readings apart by it."""
