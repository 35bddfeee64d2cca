"""Stage-storage: the water that a pit and its storage pipes hold below a level."""

import math
from dataclasses import dataclass

from .numerics import find_root
from .ranges import require_not_negative, require_positive
from .round_sections import half_chord, segment_area


@dataclass(frozen=True)
class StoragePipe:
    """A round pipe that rises away from the pit at `slope`; `invert` is its elevation at the pit."""

    diameter: float
    length: float
    slope: float
    invert: float

    def __post_init__(self) -> None:
        require_positive(self.diameter, "a storage pipe's diameter")
        require_not_negative(self.length, "a storage pipe's length")
        require_not_negative(self.slope, "a storage pipe's slope")

    def volume_at(self, level: float) -> float:
        """V = (F(y) - F(y - S L)) / S, where F is the integral of the wetted area over depth.

        This is the ungula formula, cut off where the water reaches the far end. Range: mild slopes, at
        which a vertical section is a circle. Source: ConnDOT Drainage Manual figure 12-19.

        >>> round(StoragePipe(1.2192, 158.5, 0.004, 0.0).volume_at(0.3048), 1)
        7.1
        """
        near, far = self.depths_at(level)
        if self.is_evenly_wet(level):
            return self.length * segment_area(self.diameter, (near + far) / 2)
        return (self._area_integral(near) - self._area_integral(far)) / self.slope

    def depths_at(self, level: float) -> tuple[float, float]:
        """Of the water over the invert, at the pit and at the far end."""
        return level - self.invert, level - self.invert - self.slope * self.length

    def is_evenly_wet(self, level: float) -> bool:
        """Whether it lies flat, or is full from end to end."""
        near, far = self.depths_at(level)
        return near - far < 1e-6 * self.diameter or far >= self.diameter

    def _area_integral(self, depth: float) -> float:
        radius = self.diameter / 2
        above_centre = depth - radius
        if depth <= 0:
            return 0.0
        if above_centre >= radius:
            return math.pi * radius**2 * above_centre
        area, chord = segment_area(self.diameter, depth), half_chord(self.diameter, depth)
        return max(0.0, above_centre * area + 2 * chord**3 / 3)


@dataclass(frozen=True)
class Storage:
    """A pit with upright walls, of any plan `area`, and the pipes that drain into it.

    >>> pit = Storage(area=2.0, bottom=10.0)
    >>> pit.volume_at(11.5), pit.level_at(3.0)
    (3.0, 11.5)
    """

    area: float
    bottom: float
    pipes: tuple[StoragePipe, ...] = ()

    def __post_init__(self) -> None:
        require_positive(self.area, "the pit's plan area")

    def pit_volume_at(self, level: float) -> float:
        return self.area * max(0.0, level - self.bottom)

    def pipe_volume_at(self, level: float) -> float:
        return sum((pipe.volume_at(level) for pipe in self.pipes), 0.0)

    def volume_at(self, level: float) -> float:
        return self.pit_volume_at(level) + self.pipe_volume_at(level)

    def level_at(self, volume: float) -> float:
        """The level at which this much is held: the inverse of `volume_at`."""
        without_pipes = self.bottom + volume / self.area
        if not self.pipes:
            return without_pipes
        return find_root(lambda level: self.volume_at(level) - volume, self.bottom, without_pipes)
