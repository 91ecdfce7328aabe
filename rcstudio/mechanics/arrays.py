from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Floats: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.intp]
Flags: TypeAlias = NDArray[np.bool_]


def some(values: Floats | Flags | float) -> bool:
    """`np.any`, which is slow on a plain number."""
    return bool(np.count_nonzero(values) if isinstance(values, np.ndarray) else values)
