"""Values of real libraries' types, for a debugger to stop at."""

import numpy
import sympy
from scipy.spatial import ConvexHull, Delaunay, Voronoi
from shapely.geometry import Polygon


class Node:
    def __init__(self, x, y):
        self.x, self.y, self.next = x, y, None


pts = numpy.array([[0, 0], [4, 0], [4, 4], [0, 4], [2, 2.5]])
tri, vor, outer = Delaunay(pts), Voronoi(pts), ConvexHull(pts)
plot = Polygon([(0, 0), (9, 0), (9, 9), (0, 9)], [[(1, 1), (2, 1), (1, 2)]])
# As cv2.findContours gives them.
found = (numpy.array([[[0, 0]], [[5, 0]], [[0, 5]]], dtype="int32"),)
exact = sympy.Polygon((0, 0), (sympy.sqrt(2), 0), (3, 3), (0, sympy.Rational(1, 3)))
head = Node(0, 0)
head.next = Node(4, 0)
head.next.next = Node(0, 4)
head.next.next.next = head
breakpoint()
pass
