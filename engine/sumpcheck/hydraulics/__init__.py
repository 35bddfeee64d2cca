"""The engineering, as pure functions on SI floats: metres, seconds, m³/s, watts.

Nothing here reads a file or knows a submission or a city. An input outside a method's range raises
`ranges.OutOfRange`, whose message names the cause in words that a sheet can print.
"""
