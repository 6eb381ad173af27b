// Values of real libraries' types, and of a program's own, for a debugger to stop at.

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Polygon_with_holes_2.h>
#include <Eigen/Core>
#include <boost/geometry/geometries/geometries.hpp>
#include <boost/geometry/geometries/point_xy.hpp>
#include <polyclipping/clipper.hpp>
#include <array>
#include <complex>
#include <deque>
#include <list>
#include <map>
#include <tuple>

using K = CGAL::Epick;
using E = CGAL::Epeck;
namespace bg = boost::geometry::model;
using B = bg::d2::point_xy<double>;

struct Point { double x, y; };
struct Segment { Point a, b; };
struct Node { double x, y; Node *prev, *next; };
struct Corner { int id; float u, v; Corner* after; };
struct Outline { int used; Point* store; };

int main() {
  std::vector<Point> ring{{0.1 + 0.2, 1.0 / 3}, {4, 0}, {0, 3}}, many, none;
  for (int i = 0; i < 100000; i++) many.push_back({i / 7.0, 1e6 / (i + 3)});
  std::vector<std::pair<float, int>> pairs{{0.1f, 2}, {3, -4}};
  std::vector<std::pair<long, long>> huge{{9007199254740993, 1}};
  std::vector<Segment> cuts{{{0, 0}, {1, 1}}, {{2, 2}, {3, 5}}};
  std::vector<std::array<double, 2>> arrays{{1, 2}, {3, 4.5}};
  std::list<Point> listed(many.begin(), many.begin() + 400);
  std::deque<Point> queue(many.begin(), many.begin() + 70);
  std::map<int, Point> byId{{1, {5, 6}}, {2, {7, 8}}};
  std::complex<double> z(1.5, -2);
  std::tuple<double, double> both(3, 4);
  std::vector<std::tuple<int, int>> tuples{{1, -2}, {3, 4}};
  Point a[100] = {{0, 0}, {1, 0}, {1, 2}};
  Point* pointer = a;
  int n = 3;
  Node nodes[3] = {{0, 0, nodes + 2, nodes + 1}, {4, 0, nodes, nodes + 2}, {0, 4, nodes + 1, nodes}};
  Node *cycle = nodes, last{5, 5, nullptr, nullptr}, first{1, 1, nullptr, &last}, *head = &first;
  Corner corners[3] = {{7, 0, 0, corners + 1}, {8, 2, 0, corners + 2}, {9, 0, 2, corners}};
  Corner* corner = corners;
  Outline own{3, a};

  K::Point_2 square[] = {{0, 0}, {9, 0}, {9, 9}, {0, 9}}, gap[] = {{1, 1}, {1, 2}, {2, 1}};
  CGAL::Polygon_2<K> cgal(square, square + 4);
  CGAL::Polygon_with_holes_2<K> pierced(cgal);
  pierced.add_hole({gap, gap + 3});
  K::Segment_2 segment(square[0], square[2]);
  K::Triangle_2 triangle(square[0], square[1], square[2]);
  K::Circle_2 circle(gap[1], 6.25);
  K::Iso_rectangle_2 rectangle(gap[1], square[2]);
  K::Line_2 line(1, -1, 2);
  K::Ray_2 ray(gap[0], gap[1]);
  E::Point_2 exact[] = {{0, 0}, {9, 0}, {E::FT(1) / 3, 9}};
  E::Point_2 middle = CGAL::midpoint(exact[1], exact[2]);
  CGAL::Polygon_2<E> lazy(exact, exact + 3);
  E::Segment_2 lazySegment(exact[0], exact[1]);
  E::Circle_2 lazyCircle(exact[1], 4);

  bg::polygon<B> boosted{{{0, 0}, {0, 9}, {9, 9}, {9, 0}, {0, 0}}, {{1, 1}, {2, 1}, {1, 2}, {1, 1}}};
  bg::multi_polygon<bg::polygon<B>> several{boosted, {{{20, 0}, {20, 1}, {21, 0}, {20, 0}}}};
  bg::linestring<B> string{{0, 0}, {1, 2}, {3, 1}};
  bg::box<B> box{{1, 2}, {3, 5}};
  ClipperLib::Paths paths{{{0, 0}, {9, 0}, {9, 9}, {0, 9}}, {{1, 1}, {1, 2}, {2, 1}}};

  Eigen::Matrix<double, 4, 2> fixed;
  fixed << 0, 1, 2, 3, 4, 5, 6, 7.5;
  Eigen::MatrixX2d dynamic = fixed;
  Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor> byRows = fixed;
  Eigen::Matrix2Xd columns = fixed.transpose();
  std::vector<Eigen::Vector2d> vectors{{1, 2}, {3, 4}};
  return n - 3; // stop
}
