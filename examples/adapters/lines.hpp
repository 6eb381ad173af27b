// Reads a field of a case's line into nested vectors and arrays of numbers, and writes such values as JSON.
// It is all that an adapter needs, so there is no JSON library to install.

#pragma once
#include <array>
#include <iomanip>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

using Point = std::array<double, 2>;
using Ring = std::vector<Point>;
using Polygon = std::vector<Ring>;
using MultiPolygon = std::vector<Polygon>;

inline void read(std::istream& in, Point& point) {
  char mark;
  in >> mark >> point[0] >> mark >> point[1] >> mark;
}

template <class T> void read(std::istream& in, std::vector<T>& list) {
  char mark;
  in >> mark >> std::ws;
  if (in.peek() == ']') in >> mark;
  while (in && mark != ']') {
    read(in, list.emplace_back());
    in >> mark;
  }
}

// Empty if the line has no such key.
template <class T> T field(const std::string& line, const std::string& key) {
  T value{};
  size_t at = line.find('"' + key + '"');
  if (at == std::string::npos) return value;
  std::istringstream in(line.substr(line.find(':', at) + 1));
  read(in, value);
  return value;
}

template <class T> void write(const T& value) {
  if constexpr (std::is_arithmetic_v<T>) {
    std::cout << std::boolalpha << std::setprecision(17) << value;
  } else {
    std::cout << '[';
    for (size_t i = 0; i < value.size(); i++) std::cout << (i ? "," : ""), write(value[i]);
    std::cout << ']';
  }
}

// Answers each line with what `solve` makes of it.
template <class Solve> void serve(Solve solve) {
  for (std::string line; std::getline(std::cin, line); std::cout << std::endl) write(solve(line));
}
