"""A slow but exact program for the fuzzer. To test your own code, replace `visible`.

    sightline fuzz --run "python3 exact.py"
"""

import json
import sys
from fractions import Fraction
from functools import cmp_to_key


def cross(a, b):
    return a[0] * b[1] - a[1] * b[0]


def by_angle(a, b):
    return (a < (0, 0)) - (b < (0, 0)) or -cross(a, b)


def visible(vertices, point):
    qx, qy = map(Fraction, point)
    ring = [(Fraction(x) - qx, Fraction(y) - qy) for x, y in vertices]
    edges = list(zip(ring, ring[1:] + ring[:1]))
    sense = sum(cross(a, b) for a, b in edges)
    # Between two neighbouring directions to vertices, the same edge is nearest all the way.
    rays = [p for p in ring if any(p)] + [(1, 0), (0, 1), (-1, 0), (0, -1)]
    rays.sort(key=cmp_to_key(by_angle))
    result = []
    for u, v in zip(rays, rays[1:] + rays[:1]):
        if cross(u, v) == 0:
            continue
        middle = (u[0] + v[0], u[1] + v[1])
        reach = lambda ray, a, b: cross(a, b) / (cross(a, ray) + cross(ray, b))
        ahead = [(a, b) for a, b in edges if cross(a, middle) * cross(a, b) > 0 < cross(middle, b) * cross(a, b)]
        nearest = min(ahead, key=lambda edge: reach(middle, *edge), default=None)
        if nearest and cross(*nearest) * sense > 0:
            result += [(x * reach((x, y), *nearest), y * reach((x, y), *nearest)) for x, y in (u, v)]
        else:  # From a viewpoint on the boundary, these directions lead outside.
            result.append((0, 0))
    return [[float(qx + x), float(qy + y)] for x, y in result]


for line in sys.stdin:
    case = json.loads(line)
    print(json.dumps(visible(case["vertices"], case["point"])), flush=True)
