// For fit_polynomials.py: reads a law's name and then angles in radians, and prints its terms.
#include <cmath>
#include <cstdio>
#include <iostream>
#include <string>

#include "laws/laws.hpp"
#include "simd/math.hpp"

int main() {
  using namespace weldic;
  std::string name;
  std::cin >> name;
  const Law law{name == "ButlerKulak" ? Law::Kind::butler_kulak : Law::Kind::lesik_kennedy};
  for (double radians = 0; std::cin >> radians;) {
    const Angle<scalar::Pack<double>> theta{radians * degrees_per_radian, std::sin(radians),
                                            std::cos(radians)};
    with_law(law, [&](const auto& type) {
      const auto [strength, rate, exponent] = terms_of(type, theta);
      for (const auto& term : {strength, rate, exponent, type.ductility(theta.degrees)}) {
        std::printf("%.17g %.17g ", term.value.lanes, term.per_degree.lanes);
      }
    });
    std::printf("\n");
  }
}
