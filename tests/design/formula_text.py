"""Evaluates the formula that a limit state prints, as a reader of a calculation sheet would."""

import math

_SIGNS = {"×": "*", "−": "-", "²": "**2", "^": "**", "√": "sqrt", "π": "pi"}


def evaluate(state):
    text = state.formula.format(**{name: f"({value!r})" for name, value in state.terms.items()})
    text = text.replace("√3", "√(3)")
    return eval(text.translate(str.maketrans(_SIGNS)), {"sqrt": math.sqrt, "pi": math.pi})
