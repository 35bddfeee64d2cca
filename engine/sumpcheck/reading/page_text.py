"""Words on a page, gathered into phrases and paragraphs."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from sumpcheck.reading.geometry import Box, around
from sumpcheck.reading.records import Fact

_ITEM = re.compile(r"(\d{1,2}|[A-Za-z])[.)] |[•·▪●*-] ")
_LABELLED = re.compile(r"[^:=]{2,45}[:=] ?\S")
_BAND = 6.0


class Word(NamedTuple):
    """`turn` counts the quarter turns clockwise from upright."""

    text: str
    box: Box
    turn: int = 0

    @property
    def size(self) -> float:
        return self.box.width if self.turn % 2 else self.box.height


class Text:
    """Words in the order in which they are read: a phrase, a paragraph or a table's cell."""

    __slots__ = ("box", "text", "words")

    def __init__(self, words: Sequence[Word]) -> None:
        self.words = words
        self.text = " ".join([word.text for word in words])
        self.box = words[0].box if len(words) == 1 else around([word.box for word in words])

    def __repr__(self) -> str:
        return f"Text({self.text!r})"

    @property
    def size(self) -> float:
        return self.words[0].size

    @property
    def turn(self) -> int:
        return self.words[0].turn

    def part(self, start: int, end: int) -> "Text":
        """The words that these characters touch."""
        words, at = [], 0
        for word in self.words:
            if at < end and at + len(word.text) > start:
                words.append(word)
            at += len(word.text) + 1
        return Text(words or self.words)

    def fact(self, path: str, value: str) -> Fact:
        return Fact(path, value, self.text[:200], self.box)


def joined(texts: Iterable[Text]) -> Text:
    return Text([word for text in texts for word in text.words])


def phrases(words: Iterable[Word]) -> list[Text]:
    """Runs of words on one line with no more than a space between them, from the top down."""
    runs: list[list[Word]] = []
    # The last word of each run so far, as it would lie upright, by its turn and its height on the page.
    ends: defaultdict[tuple[int, int], dict[int, Box]] = defaultdict(dict)
    upright = [(word.box.turned(-word.turn) if word.turn else word.box, word) for word in words]
    for box, word in sorted(upright):
        left, top, _, bottom = box
        size, y = bottom - top, (top + bottom) / 2
        band = int(y // _BAND)
        near = (band, band + 1 if y % _BAND > _BAND / 2 else band - 1)
        for line in (ends[word.turn, it] for it in near):
            for index, last in list(line.items()):
                gap, least = left - last.right, min(size, last.bottom - last.top)
                if gap > 0.7 * (last.bottom - last.top):
                    del line[index]
                elif gap > -0.4 * least and abs(last.y - y) < 0.35 * least and size < 1.8 * least:
                    del line[index]
                    break
            else:
                continue
            run = runs[index]
            if abs(gap) < 0.06 * least:  # One word, printed in pieces.
                run[-1] = Word(run[-1].text + word.text, around((run[-1].box, word.box)), word.turn)
            else:
                run.append(word)
            break
        else:
            index = len(runs)
            runs.append([word])
        ends[word.turn, band][index] = box
    return sorted(map(Text, runs), key=_reading_order)


def _reading_order(phrase: Text) -> tuple[int, float, float]:
    box = phrase.box.turned(-phrase.turn)
    return phrase.turn, round(box.y), box.left


def paragraphs(lines: Iterable[Text]) -> list[Text]:
    """Phrases that are set close under one another, as a note or callout is. They come from the top down."""
    blocks: list[list[Text]] = []
    growing: list[tuple[Box, list[Text]]] = []
    for line in lines:
        box = line.box.turned(-line.turn)
        growing = [it for it in growing if it[1][0].turn == line.turn and box.top - it[0].bottom < box.height]
        above = next((it for it in growing if _runs_on(it[0], it[1][-1], box, line)), None)
        if above:
            growing.remove(above)
            block = above[1]
        else:
            blocks.append(block := [])
        block.append(line)
        growing.append((box, block))
    return list(map(joined, blocks))


def _runs_on(last: Box, above: Text, box: Box, line: Text) -> bool:
    size = box.height
    return (
        -0.5 * size < box.top - last.bottom < 0.45 * size
        and abs(last.height - size) < 0.2 * size
        and box.shares_columns(last)
        and min(abs(last.left - box.left) / 3, abs(last.right - box.right), abs(last.x - box.x)) < size
        and not _ITEM.match(line.text)
        and not (_LABELLED.match(line.text) and re.search(r"\d|[:=]", above.text))
    )


def beside(label: Text, others: Iterable[Text], reach: float) -> list[Text]:
    """The phrases that follow on the same line, nearest first."""
    box = label.box
    on_line = (it for it in others if it.turn == 0 and abs(it.box.y - box.y) < 0.5 * box.height)
    following = (it for it in on_line if it is not label and -1 < it.box.left - box.right < reach)
    return sorted(following, key=lambda it: it.box.left)
