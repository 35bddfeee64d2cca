"""Why the app will not do something, in words for the person who asked."""

from typing import TypeVar

from pydantic import BaseModel, ValidationError

GARBLED = "What was sent cannot be read. Reload the page."

Model = TypeVar("Model", bound=BaseModel)


class Refused(Exception):
    status = 400
    heading = "That was not done"


class NotHere(Refused):
    status = 404
    heading = "Not found"


class Conflict(Refused):
    """A file is no longer as it was when the page was drawn."""

    status = 409
    heading = "Changed elsewhere"


def read_posted(model: type[Model], content: bytes) -> Model:
    try:
        return model.model_validate_json(content)
    except ValidationError:
        raise Refused(GARBLED) from None
