"""Names for annotations."""

import os
import sys
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

if sys.version_info >= (3, 11):
    from typing import Self, Unpack
elif TYPE_CHECKING:
    from typing_extensions import Self, Unpack
else:
    Self = Any

    class Unpack:
        def __class_getitem__(cls, _: object) -> object:
            return Any


__all__ = ["Array", "Dtype", "Indices", "PathLike", "Progress", "Reals", "Self", "Shape", "Unpack"]

# Real or complex, in the precision of the data.
Array: TypeAlias = NDArray[Any]
Reals: TypeAlias = NDArray[np.float64]
Indices: TypeAlias = NDArray[np.intp]
Dtype: TypeAlias = np.dtype[Any]
Shape: TypeAlias = tuple[int, ...]
PathLike: TypeAlias = str | bytes | os.PathLike[str] | os.PathLike[bytes]
# Is told how much of a build is done, from 0 to 1.
Progress: TypeAlias = Callable[[float], object]
