"""Shapely, for the booleans. Its shapes can be returned as they are.

sightline fuzz --task union --call shapely_booleans.py#union
"""

from shapely.geometry import shape


def operands(case):
    return [shape({"type": "MultiPolygon", "coordinates": case[name]}) for name in "ab"]


def union(case):
    a, b = operands(case)
    return a.union(b)


def intersection(case):
    a, b = operands(case)
    return a.intersection(b)


def difference(case):
    a, b = operands(case)
    return a.difference(b)


def xor(case):
    a, b = operands(case)
    return a.symmetric_difference(b)
