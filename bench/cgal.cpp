// Times CGAL's exact triangular expansion. Usage: cgal RINGS VIEWPOINTS BATCH whole|list
// With `list`, each query is stopped when CGAL has the view's vertices and would start on its output arrangement.
// Both files are native doubles. RINGS has each ring's size and then its coordinates; VIEWPOINTS has x, y pairs.
// Prints the same JSON as trial.ts.

#include <CGAL/Arr_landmarks_point_location.h>
#include <CGAL/Arr_observer.h>
#include <CGAL/Arr_segment_traits_2.h>
#include <CGAL/Arrangement_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Triangular_expansion_visibility_2.h>
#include <CGAL/version.h>

#include <chrono>
#include <cstdio>
#include <fstream>
#include <memory>
#include <string>
#include <vector>

using Kernel = CGAL::Exact_predicates_exact_constructions_kernel;
using Point = Kernel::Point_2;
using Arrangement = CGAL::Arrangement_2<CGAL::Arr_segment_traits_2<Kernel>>;
// Regularising costs CGAL extra, and random viewpoints have no needles to remove.
using Visibility = CGAL::Triangular_expansion_visibility_2<Arrangement, CGAL::Tag_false>;
using Locator = CGAL::Arr_landmarks_point_location<Arrangement>;
using Clock = std::chrono::steady_clock;

static double msBetween(Clock::time_point start, Clock::time_point end) {
  return std::chrono::duration<double, std::milli>(end - start).count();
}

static double msSince(Clock::time_point start) { return msBetween(start, Clock::now()); }

// Ends a query, with the time, when the first vertex is about to go into the output.
struct StopAtOutput : CGAL::Arr_observer<Arrangement> {
  void before_create_vertex(const Point &) override { throw Clock::now(); }
};

static std::vector<double> readDoubles(const char *path) {
  std::ifstream file(path, std::ios::binary | std::ios::ate);
  std::vector<double> values(static_cast<size_t>(file.tellg()) / sizeof(double));
  file.seekg(0).read(reinterpret_cast<char *>(values.data()), values.size() * sizeof(double));
  return values;
}

static double areaOf(Arrangement::Face_handle face, const Point &eye) {
  const double x = CGAL::to_double(eye.x()), y = CGAL::to_double(eye.y());
  double twice = 0;
  auto edge = face->outer_ccb();
  do {
    const Point &a = edge->source()->point(), &b = edge->target()->point();
    twice += (CGAL::to_double(a.x()) - x) * (CGAL::to_double(b.y()) - y) -
             (CGAL::to_double(a.y()) - y) * (CGAL::to_double(b.x()) - x);
  } while (++edge != face->outer_ccb());
  return twice / 2;
}

static void printList(const char *key, const std::vector<double> &values) {
  std::printf(", \"%s\": [", key);
  for (size_t i = 0; i < values.size(); i++) std::printf(i ? ",%.17g" : "%.17g", values[i]);
  std::printf("]");
}

int main(int count, char **arguments) {
  if (count != 5) return 2;
  const std::vector<double> rings = readDoubles(arguments[1]), viewpoints = readDoubles(arguments[2]);
  const size_t batch = std::stoul(arguments[3]);
  const bool listOnly = std::string(arguments[4]) == "list";
  Kernel::FT::set_relative_precision_of_to_double(1e-13);

  auto start = Clock::now();
  std::vector<Kernel::Segment_2> segments;
  size_t ringCount = 0;
  for (size_t at = 0; at < rings.size(); at += 1 + 2 * static_cast<size_t>(rings[at]), ringCount++) {
    std::vector<Point> ring;
    for (size_t i = 0; i < rings[at]; i++) ring.emplace_back(rings[at + 1 + 2 * i], rings[at + 2 + 2 * i]);
    for (size_t i = 0; i < ring.size(); i++) {
      const Point &next = ring[(i + 1) % ring.size()];
      if (ring[i] != next) segments.emplace_back(ring[i], next);
    }
  }
  Arrangement arrangement;
  // Without holes there is one bounded face, and the only point location is that in CGAL's own triangulation.
  std::unique_ptr<Locator> locator;
  if (ringCount == 1) CGAL::insert_non_intersecting_curves(arrangement, segments.begin(), segments.end());
  else {
    CGAL::insert(arrangement, segments.begin(), segments.end());
    locator = std::make_unique<Locator>(arrangement);
  }
  Arrangement::Face_const_handle face = (*arrangement.unbounded_face()->inner_ccbs_begin())->twin()->face();
  Visibility visibility(arrangement);
  const double buildMs = msSince(start);

  Arrangement output;
  auto see = [&](const Point &eye) {
    if (locator) CGAL::assign(face, CGAL::Object(locator->locate(eye)));
    return visibility.compute_visibility(eye, face, output);
  };
  const size_t total = viewpoints.size() / 2;
  for (size_t i = 0; i < total && i < batch; i++) see(Point(viewpoints[2 * i], viewpoints[2 * i + 1]));
  std::vector<double> batchMs((total + batch - 1) / batch), areas;
  StopAtOutput stop;
  if (listOnly) stop.attach(output);
  for (size_t i = 0; i < total; i++) {
    start = Clock::now();
    const Point eye(viewpoints[2 * i], viewpoints[2 * i + 1]);
    try {
      const auto seen = see(eye);
      batchMs[i / batch] += msSince(start);
      areas.push_back(areaOf(seen, eye));
    } catch (const Clock::time_point stopped) {
      batchMs[i / batch] += msBetween(start, stopped);
    }
  }
  if (listOnly) stop.detach();
  // The stopped queries' answers are checked in a pass of their own, so that no arrangement disturbs their caches.
  for (size_t i = areas.size(); i < total; i++) {
    const Point eye(viewpoints[2 * i], viewpoints[2 * i + 1]);
    areas.push_back(areaOf(see(eye), eye));
  }
  std::printf("{\"used\": \"CGAL %s\", \"buildMs\": %.17g", CGAL_VERSION_STR, buildMs);
  printList("batchMs", batchMs);
  printList("areas", areas);
  std::printf("}\n");
}
