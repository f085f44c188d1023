"""How results show themselves at a prompt and in a notebook."""

from collections.abc import Iterable


class Shown:
    """A notebook asks the object itself, so this is the one way from results up to formatters.

    Nothing is imported until it asks.
    """

    __slots__ = ()

    def _repr_html_(self) -> str:
        from msrel.formatters.notebook import html

        return html(self)


def brief(result: object, names: Iterable[str]) -> str:
    """A repr with those of the named attributes that say something."""
    values = ((name, getattr(result, name)) for name in names)
    shown = (f"{name}={value!r}" for name, value in values if value not in (None, {}))
    return f"<{type(result).__name__} {', '.join(shown)}>"
