"""Boosted trees in portable form."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from pyspark.ml.regression import GBTRegressionModel


def portable_trees(model: GBTRegressionModel, inputs: Sequence[str], unit: float) -> list[Any]:
    """A leaf is the amount that it adds. A split is [input, threshold, tree if at most that, tree if above]."""

    def nested(node: Any, weight: float) -> Any:
        if node.getClass().getSimpleName() == "LeafNode":
            return node.prediction() * weight
        split = node.split()
        branches = [nested(node.leftChild(), weight), nested(node.rightChild(), weight)]
        return [inputs[split.featureIndex()], split.threshold(), *branches]

    # Python's wrapper does not show the nodes.
    trees: Any = model.trees
    return [nested(tree._java_obj.rootNode(), weight * unit) for tree, weight in zip(trees, model.treeWeights)]
