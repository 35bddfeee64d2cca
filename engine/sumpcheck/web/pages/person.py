"""Who is at this machine."""

from starlette.responses import Response

from sumpcheck.errors import InputError
from sumpcheck.web.current_user import Person, save_person
from sumpcheck.web.pages.handling import Call, get, go_to, post


def me(call: Call) -> Response:
    try:
        person = call.store.person()
    except InputError:
        person = Person()  # Saving the page mends the file.
    return call.page("person.html", person=person, saved=bool(call.text("saved")))


def save(call: Call) -> Response:
    save_person(call.text("name"), call.text("title"), call.store.person_file)
    return go_to("/me?saved=yes")


ROUTES = [get("/me", me), post("/me/save", save)]
