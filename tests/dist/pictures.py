"""Reads a screenshot of the window."""

from PIL import Image

# The colour of a remainder's cell in the light theme.
REMAINDER = (0xEE, 0xB9, 0x99)


def pixels_like(path, colour):
    picture = Image.open(path).convert("RGB")
    counts = picture.getcolors(picture.width * picture.height)
    return sum(
        n for n, own in counts if all(abs(a - b) <= 2 for a, b in zip(own, colour, strict=True))
    )


def shows_a_grid(path):
    return pixels_like(path, REMAINDER) > 10_000
