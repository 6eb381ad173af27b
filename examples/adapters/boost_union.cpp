// Boost.Geometry, for the task `union`.
//
//   g++ -std=c++17 -g boost_union.cpp -o boost_union && sightline fuzz --task union --run ./boost_union

#include <boost/geometry.hpp>
#include <boost/geometry/geometries/adapted/std_array.hpp>
#include "lines.hpp"

namespace bg = boost::geometry;
BOOST_GEOMETRY_REGISTER_STD_ARRAY_CS(bg::cs::cartesian)
using Shape = bg::model::multi_polygon<bg::model::polygon<Point>>;

Shape operand(const std::string& line, const char* key) {
  Shape shape;
  for (const Polygon& rings : field<MultiPolygon>(line, key)) {
    shape.emplace_back().outer().assign(rings[0].begin(), rings[0].end());
    for (size_t i = 1; i < rings.size(); i++) shape.back().inners().emplace_back(rings[i].begin(), rings[i].end());
  }
  bg::correct(shape);
  return shape;
}

int main() {
  serve([](const std::string& line) {
    Shape result;
    bg::union_(operand(line, "a"), operand(line, "b"), result);
    MultiPolygon answer;
    for (const auto& part : result) {
      answer.push_back({part.outer()});
      answer.back().insert(answer.back().end(), part.inners().begin(), part.inners().end());
    }
    return answer;
  });
}
