// Several threads call the C API at once, from its very first use, on the same inputs. Whatever the
// batch's size and its threads, each row must have the bits that a call of its own gives.
#include <atomic>
#include <thread>

#include "check.h"
#include "random_cases.hpp"

namespace {

// Enough for two threads or more in each kind of batch.
constexpr int rows = 3200;
constexpr int solved_rows = 130;
constexpr int first_designed = solved_rows;
constexpr int designed_rows = 16;
constexpr int callers = 3;

struct Inputs {
  Inputs() {
    RandomCases random(7);
    for (int i = 0; i < rows; ++i) connections.push_back(random.next());
    // A batch judges the size of its chunks from the first group.
    connections[0].lines.resize(20);
    connections[first_designed].lines.resize(150);
    for (const Connection& c : connections) {
      groups.push_back(c.group());
      loads.push_back(c.load);
      joints.push_back(c.joint);
      eccentricities.push_back(c.eccentricity);
    }
    for (int i = 0; i < designed_rows; ++i) {
      parts.push_back({plate_on_flange, i % 3});
      combinations.push_back({&loads[first_designed + i], i % 4 < 3 ? 1 : 2});
    }
  }

  std::vector<Connection> connections;
  std::vector<weldic_group> groups;
  std::vector<weldic_load> loads;
  std::vector<weldic_joint> joints;
  std::vector<double> eccentricities;
  std::vector<weldic_parts> parts;
  std::vector<weldic_combinations> combinations;
};

struct Results {
  void fill(const Inputs& in, int threads) {
    weldic_options options = usual_options();
    options.threads = threads;
    CHECK(weldic_solve_batch(in.groups.data(), solved_rows, in.loads.data(), solved_rows, &options,
                             solved.data(), nullptr, solved_rows) == WELDIC_OK);
    CHECK(weldic_elastic_batch(in.groups.data(), rows, in.loads.data(), rows, &options,
                               elastic.data(), rows) == WELDIC_OK);
    CHECK(weldic_bearing_batch(in.joints.data(), rows, in.eccentricities.data(), rows, &options,
                               bearing.data(), rows) == WELDIC_OK);
    CHECK(weldic_find_fracture(in.groups.data(), solved.data(), nullptr, &fracture) == WELDIC_OK);
    CHECK(*weldic_instruction_set() != 0);

    weldic_design design = lrfd;
    design.threads = threads;
    constexpr int n = designed_rows;
    const weldic_group* groups = &in.groups[first_designed];
    CHECK(weldic_check_batch(groups, n, &in.loads[first_designed], n, in.parts.data(), n, &design,
                             verdicts.data(), nullptr, n) == WELDIC_OK);
    // No size passes in some rows, so each row's status is compared instead.
    weldic_size_batch(groups, n, in.combinations.data(), n, in.parts.data(), n, &design,
                      sizings.data(), n);
  }

  std::vector<weldic_solution> solved{solved_rows};
  std::vector<weldic_elastic_solution> elastic{rows};
  std::vector<weldic_bearing_solution> bearing{rows};
  weldic_fracture fracture{};
  std::vector<weldic_verdict> verdicts{designed_rows};
  std::vector<weldic_sizing> sizings{designed_rows};
};

void compare_row(const Inputs& in, const std::vector<Results>& all, int i) {
  weldic_solution solved{};
  weldic_elastic_solution elastic;
  weldic_bearing_solution bearing;
  if (i < solved_rows) weldic_solve(&in.groups[i], &in.loads[i], nullptr, &solved, nullptr);
  weldic_elastic(&in.groups[i], &in.loads[i], nullptr, &elastic);
  weldic_bearing(&in.joints[i], in.eccentricities[i], nullptr, &bearing);
  for (const Results& results : all) {
    CHECK(i >= solved_rows || same_bits(results.solved[i].capacity, solved.capacity));
    CHECK(same_bits(results.elastic[i].peak_stress, elastic.peak_stress));
    CHECK(same_bits(results.bearing[i].capacity, bearing.capacity));
  }
}

// Returns whether the row has a size.
bool compare_design(const Inputs& in, const std::vector<Results>& all, int i) {
  const auto [parts, part_count] = in.parts[i];
  const auto [loads, load_count] = in.combinations[i];
  const weldic_group* group = &in.groups[first_designed + i];
  weldic_verdict verdict;
  weldic_sizing sizing;
  weldic_check(group, loads, parts, part_count, &lrfd, &verdict, nullptr);
  weldic_size(group, loads, load_count, parts, part_count, &lrfd, &sizing);
  for (const Results& results : all) {
    CHECK(same_bits(results.verdicts[i].utilization, verdict.utilization));
    CHECK(results.sizings[i].status == sizing.status);
    CHECK(same_bits(results.sizings[i].required_leg, sizing.required_leg));
    CHECK(same_bits(results.sizings[i].obstacle.demand, sizing.obstacle.demand));
  }
  return sizing.found == 1;
}

}  // namespace

int main() {
  const Inputs inputs;
  std::vector<Results> results(callers);
  std::atomic<int> ready{0};
  std::vector<std::thread> threads;
  threads.reserve(callers);
  for (int i = 0; i < callers; ++i) {
    threads.emplace_back([&, i] {
      ++ready;
      while (ready < callers) std::this_thread::yield();
      results[i].fill(inputs, i + 1);
    });
  }
  for (std::thread& thread : threads) thread.join();
  for (int i = 0; i < rows; i += i < solved_rows ? 1 : 17) compare_row(inputs, results, i);
  int sized = 0;
  for (int i = 0; i < designed_rows; ++i) sized += compare_design(inputs, results, i) ? 1 : 0;
  CHECK(sized > designed_rows / 2);
}
