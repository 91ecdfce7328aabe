"""A fixed job, timed beside those that have no contestant, to show how fast the machine was just then."""

import time


def yardstick():
    """In ms."""
    start = time.perf_counter()
    sorted({f"{index / 7:.3f}": (index, index * 0.5) for index in range(2000)}.items())
    return (time.perf_counter() - start) * 1e3
