"""A system as frozen data: no reading, no evaluation."""

from msrel.model.errors import LimitError, ModelError
from msrel.model.system import Model

__all__ = ["LimitError", "Model", "ModelError"]
