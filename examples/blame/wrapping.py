"""Gift wrapping, as textbooks give it. It is right in exact arithmetic."""

import math


def turn(a, b, c):
    abx, aby = b[0] - a[0], b[1] - a[1]
    acx, acy = c[0] - a[0], c[1] - a[1]
    return abx * acy - aby * acx


def hull(case):
    points = case["points"]
    ring = [min(points)]
    while len(ring) <= len(points):
        here, best = ring[-1], None
        for point in points:
            if point == here:
                continue
            side = -1 if best is None else turn(here, best, point)
            if side < 0 or side == 0 and math.dist(here, point) > math.dist(here, best):
                best = point
        if best == ring[0]:
            return ring
        ring.append(best)
    raise RuntimeError("The ring does not close.")
