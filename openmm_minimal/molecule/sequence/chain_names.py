"""Names for any number of chains."""

import string

CHARACTERS = string.ascii_uppercase + string.ascii_lowercase + string.digits


def chain_name(index: int) -> str:
    """A to Z, a to z and 0 to 9, and then AA, AB and so on."""
    if index < len(CHARACTERS):
        return CHARACTERS[index]
    name, rest = "", index - len(CHARACTERS) + 27  # as spreadsheets count their columns, in which AA is the 27th
    while rest:
        rest, letter = divmod(rest - 1, 26)
        name = string.ascii_uppercase[letter] + name
    return name
