"""One way of changing a design, and its steps for a given system, nearest first."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property

from sumpcheck.prose import listed, with_article
from sumpcheck.remedies.standards import Scale
from sumpcheck.remedies.trials import Changes, Trial, stated
from sumpcheck.units import compare

UP, DOWN = 1, -1

# What must change along with the adjustment's own figures, and the words for it.
Follower = Callable[[Trial, Changes], tuple[Changes, str]]


@dataclass(frozen=True, eq=False)
class Adjustment:
    """Moves the stated figures at `paths` one way along a scale.

    `words` takes the new value as {0}; without them, the fields' labels are used. Figures already past the
    new value stay, unless they move `together` and keep their gaps, or are `apart` with a choices each.
    `onward` words, such as "or below", are added where every further step passes too.
    """

    paths: tuple[str, ...]
    sign: int
    scale: Callable[[Trial], Scale]
    words: str = ""
    _: KW_ONLY
    follower: Follower | None = None
    together: bool = False
    apart: bool = False
    onward: str = ""

    def ranges(self, trial: Trial) -> Iterator["Range"]:
        figures = stated(trial.resolved, *self.paths)
        groups = [{path: it} for path, it in figures.items()] if self.apart else [figures]
        ranges = (Range(self, trial, group) for group in groups if len(group) > self.together)
        return (choices for choices in ranges if choices.values)


class Range:
    """A step is an index of `values`."""

    def __init__(self, adjustment: Adjustment, trial: Trial, figures: dict[str, float]) -> None:
        self.adjustment, self.trial, self.figures = adjustment, trial, figures
        self.scale = adjustment.scale(trial)
        # Moving together, the foremost meets the end of the scale first; otherwise the hindmost moves first.
        self.start = (max if (adjustment.sign > 0) == adjustment.together else min)(figures.values())

    @cached_property
    def values(self) -> Sequence[float]:
        return self.scale.beyond(self.start, self.adjustment.sign)

    def near(self, value: float) -> int:
        """On an even scale, the step at about this value."""
        return round((value / self.scale.step - self.values[0]) * self.adjustment.sign)

    def changes(self, step: int) -> Changes:
        own = self._own(step)
        return self.trial.as_typed(
            own | self.adjustment.follower(self.trial, own)[0] if self.adjustment.follower else own
        )

    def words(self, step: int, onward: bool = False) -> str:
        adjustment, own = self.adjustment, self._own(step)
        if adjustment.words:
            size = self.scale.spell(self.values[step])
            text = adjustment.words.replace(" a {0}", " {1}").format(size, with_article(size))
            if len(own) < len(self.figures):
                text += f" ({listed(dict.fromkeys(map(self._title, own)))})"
        else:
            moves = (
                f"the {self.trial.place(path).label} to {typed}"
                for path, typed in self.trial.as_typed(own).items()
            )
            text = f"{'raise' if adjustment.sign > 0 else 'lower'} {listed(moves)}"
        if onward:
            # Not "2 in below inlet or below".
            is_relative = " above " in text or " below " in text
            text += (
                f", or {'higher' if adjustment.sign > 0 else 'lower'}"
                if is_relative
                else f" {adjustment.onward}"
            )
        return text + adjustment.follower(self.trial, own)[1] if adjustment.follower else text

    def _title(self, path: str) -> str:
        place = self.trial.place(path)
        return listed(place.titles) or place.label.removesuffix(" size")

    def _own(self, step: int) -> Changes:
        value, (_, size, spell) = self.values[step], self.scale
        if self.adjustment.together:
            return {path: spell(value + round((it - self.start) / size)) for path, it in self.figures.items()}
        behind = (
            path for path, it in self.figures.items() if compare(value * size, it) == self.adjustment.sign
        )
        return dict.fromkeys(behind, spell(value))
