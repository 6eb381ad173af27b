// Andrew's monotone chain, for the task `hull`. To test your own code, replace `hull`.
//
//   g++ -std=c++17 -g hull.cpp -o hull && sightline fuzz --task hull --run ./hull

#include <algorithm>
#include "lines.hpp"

Ring hull(Ring points) {
  auto turnsLeft = [](Point a, Point b, Point c) { return (b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0]); };
  std::sort(points.begin(), points.end());
  Ring ring;
  for (int half = 0; half < 2 && !points.empty(); half++) {
    size_t start = ring.size();
    for (Point point : points) {
      while (ring.size() > start + 1 && !turnsLeft(ring[ring.size() - 2], ring.back(), point)) ring.pop_back();
      ring.push_back(point);
    }
    ring.pop_back();
    std::reverse(points.begin(), points.end());
  }
  return ring;
}

int main() {
  serve([](const std::string& line) { return hull(field<Ring>(line, "points")); });
}
