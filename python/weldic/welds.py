"""The kinds of weld that a `Line`, an `Arc`, a preset or a member's end may have.

Give one wherever a leg is asked for. Its sizes are in the group's units, and a bad one raises
`InputError` when the group is made or analysed. Any weld but an equal fillet is checked by the
elastic method, and `solve` refuses it. AISC 360 covers every kind; the manual's page
"Kinds of weld" says which the other codes do.
"""

from weldic._base.public import publish as _publish
from weldic._model.weld_kinds import Cjp, Fillet, Flare, Pjp, Plugs, Weld

__all__ = ["Cjp", "Fillet", "Flare", "Pjp", "Plugs", "Weld"]

_publish(__name__)
