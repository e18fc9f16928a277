"""Bad input: the one error that users are meant to see."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches


class InputError(ValueError):
    """Messages by the dotted path of their field. The empty path is the value that was being read."""

    sketch = ""  # A picture of the fault, where words alone would not find it.

    def __init__(self, message: str | dict[str, str], field: str = "") -> None:
        self.errors = {field: message} if isinstance(message, str) else message
        super().__init__(" ".join(self.errors.values()))

    def under(self, parent: str) -> dict[str, str]:
        return {join_path(parent, path): message for path, message in self.errors.items()}

    def moved_to(self, field: str) -> "InputError":
        """The same words at one field. What was only uncovered stays so."""
        is_uncovered = all(isinstance(message, Uncovered) for message in self.errors.values())
        return InputError(Uncovered(self) if is_uncovered else str(self), field)


class Uncovered(str):
    """The message of an input that is sound, but for which no strength is known. A check is then not covered."""

    __slots__ = ()


def join_path(parent: str, name: str) -> str:
    return f"{parent}.{name}" if parent and name else parent or name


@contextmanager
def at_field(path: str) -> Iterator[None]:
    """Put any bad input found inside at this field."""
    try:
        yield
    except InputError as error:
        raise InputError(error.under(path)) from None


def quoted(typed: object) -> str:
    """What the user typed, short and printable enough for a message."""
    text = "".join(letter if letter.isprintable() else " " for letter in str(typed)[:61])
    return f"“{text[:60]}…”" if len(text) > 60 else f"“{text}”"


def listed(names: Iterable[str], conjunction: str = "or") -> str:
    *first, last = names
    return f"{', '.join(first)} {conjunction} {last}" if first else last


def did_you_mean(typed: str, known: Iterable[str], most: int = 3) -> str:
    """A sentence, with a leading space, that offers the nearest names. Empty if none is near."""
    by_folded = {name.casefold(): name for name in known}
    nearest = get_close_matches(typed[:60].casefold(), by_folded, n=most, cutoff=0.5)
    return f" Did you mean {listed(by_folded[name] for name in nearest)}?" if nearest else ""
