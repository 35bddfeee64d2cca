"""One module for each part of the app, each with the routes of its pages."""
