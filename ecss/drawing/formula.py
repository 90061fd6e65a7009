"""Equations and inequalities that are built from their terms, so that what is shown can be evaluated."""

import operator
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from typing import TypeAlias

_RELATIONS: dict[str, Callable[[Fraction, Fraction], bool]] = {
    "=": operator.eq,
    "≤": operator.le,
    "≥": operator.ge,
    "<": operator.lt,
    "≈": lambda a, b: abs(a - b) <= Fraction(1, 200),
}
_SUM, _PRODUCT, _ATOM = range(3)


class FalseFormula(Warning):
    """A lesson made a formula that does not hold."""


def spelled(value: Fraction | int) -> str:
    """Exactly: in decimals if two are enough, and else as a fraction."""
    value = Fraction(value)
    if 100 % value.denominator:
        return str(value)
    return f"{float(value):.2f}".rstrip("0").rstrip(".").replace("-", "−")


@dataclass(frozen=True, slots=True)
class Expression:
    """Its value is `constant` + `factor` · ε, as the optimum ε may be unknown."""

    symbols: str
    numbers: str  # the same with the values filled in
    constant: Fraction
    factor: Fraction = Fraction(0)
    binding: int = _ATOM

    def _within(self, binding: int) -> tuple[str, str]:
        return (self.symbols, self.numbers) if self.binding >= binding else (f"({self.symbols})", f"({self.numbers})")

    def _plus(self, other: "Operand", sign: int) -> "Expression":
        other = _expression(other)
        word, (symbols, numbers) = "+" if sign > 0 else "−", other._within(_SUM if sign > 0 else _PRODUCT)
        value = self.constant + sign * other.constant, self.factor + sign * other.factor
        return Expression(f"{self.symbols} {word} {symbols}", f"{self.numbers} {word} {numbers}", *value, _SUM)

    def __add__(self, other: "Operand") -> "Expression":
        return self._plus(other, 1)

    def __sub__(self, other: "Operand") -> "Expression":
        return self._plus(other, -1)

    def __rmul__(self, times: int) -> "Expression":
        symbols, numbers = self._within(_ATOM)
        dot = " · " if symbols[0].isdigit() or (symbols.isalpha() and len(symbols) > 1) else ""
        value = times * self.constant, times * self.factor
        return Expression(f"{times}{dot}{symbols}", f"{times} · {numbers}", *value, _PRODUCT)

    def __truediv__(self, parts: int) -> "Expression":
        symbols, numbers = self._within(_PRODUCT)
        return Expression(
            f"{symbols}/{parts}", f"{numbers}/{parts}", self.constant / parts, self.factor / parts, _PRODUCT
        )

    def over(self, other: "Expression") -> "Expression":
        """A quotient of two expressions without ε."""
        (symbols, numbers), (below, numbers_below) = self._within(_ATOM), other._within(_ATOM)
        return Expression(
            f"{symbols}/{below}", f"{numbers}/{numbers_below}", self.constant / other.constant, binding=_PRODUCT
        )

    @property
    def bracketed(self) -> "Expression":
        return Expression(*self._within(_ATOM), self.constant, self.factor)

    @property
    def filled(self) -> "Expression":
        return Expression(self.numbers, self.numbers, self.constant, self.factor, self.binding)

    @property
    def worked(self) -> "tuple[Expression | str, ...]":
        """As in "n − 1 = 9 − 1 = 8", leaving out what would repeat. With ε unknown, just the expression."""
        if self.factor:
            return (self,)
        steps: list[Expression | str] = [self, "=", self.filled] if self.numbers != self.symbols else [self]
        if 100 % self.constant.denominator:
            return *steps, "≈", number(Fraction(round(100 * self.constant), 100))
        return (*steps, "=", number(self.constant)) if spelled(self.constant) != self.numbers else tuple(steps)


Operand: TypeAlias = Expression | Fraction | int


def number(value: Fraction | int) -> Expression:
    text = spelled(value)
    return Expression(text, text, Fraction(value), binding=_PRODUCT if "/" in text else _ATOM)


def symbol(name: str, value: Fraction | int) -> Expression:
    return Expression(name, spelled(value), Fraction(value))


def optimum(value: int | None) -> Expression:
    return Expression("ε", "ε", Fraction(0), Fraction(1)) if value is None else symbol("ε", value)


def _expression(operand: Operand) -> Expression:
    return operand if isinstance(operand, Expression) else number(operand)


@dataclass(frozen=True, slots=True)
class Formula:
    """A chain, with a relation between each side and the next."""

    sides: tuple[Expression, ...]
    relations: tuple[str, ...]

    def __str__(self) -> str:
        rest = (f" {relation} {side.symbols}" for relation, side in zip(self.relations, self.sides[1:], strict=True))
        return self.sides[0].symbols + "".join(rest)

    def is_possible(self) -> bool:
        """Whether the relations hold between those sides in which ε cancels or does not occur."""
        pairs = zip(self.relations, self.sides, self.sides[1:], strict=False)
        return all(_RELATIONS[each](a.constant, b.constant) for each, a, b in pairs if a.factor == b.factor)

    def holds(self, epsilon: int) -> bool:
        values = [side.constant + side.factor * epsilon for side in self.sides]
        return all(_RELATIONS[each](a, b) for each, a, b in zip(self.relations, values, values[1:], strict=False))


def formula(*parts: Operand | str) -> Formula:
    """Sides and relations in turn, as in `formula(kept, "≤", *limit.worked)`."""
    sides = tuple(_expression(part) for part in parts if not isinstance(part, str))
    return Formula(sides, tuple(part for part in parts if isinstance(part, str)))
